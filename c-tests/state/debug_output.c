/* KHR_debug and ARB_debug_output. */
#include "harness.h"

static struct {
    int count;
    GLenum source, type, severity;
    GLuint id;
    char text[256];
} last;

static void APIENTRY remember(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                              const GLchar *text, const void *user) {
    CHECK(user == &last && length == (GLsizei)strlen(text));
    last.count++, last.source = source, last.type = type, last.id = id, last.severity = severity;
    snprintf(last.text, sizeof last.text, "%s", text);
}

static void listen_to_messages(void) {
    last.count = 0;
    glEnable(GL_DEBUG_OUTPUT);
    glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    glDebugMessageCallback(remember, &last);
}

static void say(GLuint id, GLenum severity, const char *text) {
    glDebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, id, severity, -1, text);
}

TEST(an_error_reaches_the_callback_with_its_reason) {
    listen_to_messages();
    CHECK_ERROR(GL_INVALID_VALUE, glPixelStorei(GL_UNPACK_ALIGNMENT, 3));
    CHECK(last.count == 1 && last.source == GL_DEBUG_SOURCE_API && last.type == GL_DEBUG_TYPE_ERROR);
    CHECK_EQUAL(last.severity, GL_DEBUG_SEVERITY_HIGH);
    CHECK(strstr(last.text, "glPixelStorei") && strstr(last.text, "GL_UNPACK_ALIGNMENT must be 1, 2, 4 or 8, not 3"));
    glDisable(GL_DEBUG_OUTPUT);
    CHECK_ERROR(GL_INVALID_VALUE, glPixelStorei(GL_UNPACK_ALIGNMENT, 3));
    CHECK_EQUAL(last.count, 1);
}

TEST(commands_that_share_their_checks_are_named_apart) {
    listen_to_messages();
    CHECK_ERROR(GL_INVALID_VALUE, glTexImage1D(GL_TEXTURE_1D, -1, GL_RGBA, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL));
    CHECK(strstr(last.text, "glTexImage1D"));
    CHECK_ERROR(GL_INVALID_VALUE, glTexImage2D(GL_TEXTURE_2D, -1, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL));
    CHECK(strstr(last.text, "glTexImage2D"));
}

TEST(without_a_callback_messages_wait_in_order) {
    GLchar text[16];
    GLuint ids[2];
    GLsizei lengths[2];
    glEnable(GL_DEBUG_OUTPUT);
    say(1, GL_DEBUG_SEVERITY_HIGH, "one");
    say(2, GL_DEBUG_SEVERITY_MEDIUM, "three");
    CHECK_STATE(GL_DEBUG_LOGGED_MESSAGES, 2);
    CHECK_STATE(GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH, 4);
    CHECK_EQUAL(glGetDebugMessageLog(2, 3, NULL, NULL, NULL, NULL, NULL, text), 0);
    CHECK_EQUAL(glGetDebugMessageLog(2, sizeof text, NULL, NULL, ids, NULL, lengths, text), 2);
    CHECK_VALUES(ids, 1, 2);
    CHECK_VALUES(lengths, 4, 6);
    CHECK_SAME_BYTES(text, "one\0three", 10);
    for (int i = 0; i <= get_integer(GL_MAX_DEBUG_LOGGED_MESSAGES); i++) say(i, GL_DEBUG_SEVERITY_HIGH, "");
    CHECK_STATE(GL_DEBUG_LOGGED_MESSAGES, get_integer(GL_MAX_DEBUG_LOGGED_MESSAGES));
}

TEST(messages_are_filtered_and_a_group_restores_the_filter) {
    listen_to_messages();
    say(1, GL_DEBUG_SEVERITY_LOW, "quiet from the start");
    CHECK_EQUAL(last.count, 0);
    glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 9, 5, "group of five");
    CHECK(last.type == GL_DEBUG_TYPE_PUSH_GROUP && strcmp(last.text, "group") == 0);
    CHECK_STATE(GL_DEBUG_GROUP_STACK_DEPTH, 2);
    glDebugMessageControl(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, GL_DONT_CARE, 1, (const GLuint[]){2},
                          GL_FALSE);
    say(3, GL_DEBUG_SEVERITY_HIGH, "heard");
    say(2, GL_DEBUG_SEVERITY_HIGH, "silenced");
    CHECK_EQUAL(last.id, 3);
    glPopDebugGroup();
    CHECK(last.type == GL_DEBUG_TYPE_POP_GROUP && last.id == 9);
    say(2, GL_DEBUG_SEVERITY_HIGH, "heard again");
    CHECK_EQUAL(last.id, 2);
}

TEST(objects_carry_labels) {
    GLchar label[8];
    GLsizei length;
    GLuint texture = new_texture(GL_TEXTURE_2D);
    glObjectLabel(GL_TEXTURE, texture, -1, "brickwork");
    glGetObjectLabel(GL_TEXTURE, texture, 6, &length, label);
    CHECK(length == 5 && strcmp(label, "brick") == 0);
    glDeleteTextures(1, &texture);
    CHECK_ERROR(GL_INVALID_VALUE, glObjectLabel(GL_TEXTURE, texture, -1, "gone"));
    glBindTexture(GL_TEXTURE_2D, texture);
    glGetObjectLabel(GL_TEXTURE, texture, 6, &length, label);
    CHECK_EQUAL(length, 0);
}

TEST(debug_errors) {
    CHECK_ERROR(GL_STACK_UNDERFLOW, glPopDebugGroup());
    CHECK_ERROR(GL_INVALID_ENUM, glPushDebugGroup(GL_DEBUG_SOURCE_API, 1, -1, ""));
    CHECK_ERROR(GL_INVALID_ENUM, say(1, GL_DONT_CARE, ""));
    CHECK_ERROR(GL_INVALID_OPERATION,
                glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 1, &last.id, GL_TRUE));
    CHECK_ERROR(GL_INVALID_ENUM, glObjectLabel(NOT_AN_ENUM, 1, -1, ""));
}
