/* Boolean and timer queries, and conditional rendering (OpenGL 3.3, sections 2.17, 2.18 and 5.4). */
#include "harness.h"

static GLuint64 result_of(GLuint query) {
    GLuint64 result = 99;
    glGetQueryObjectui64v(query, GL_QUERY_RESULT, &result);
    return result;
}

/* Query 1 sees samples pass, and query 2 none. */
static void make_queries(void) {
    glColorMask(0, 0, 0, 0);
    for (GLuint query = 1; query <= 2; query++) {
        glBeginQuery(GL_ANY_SAMPLES_PASSED, query);
        fill_viewport(query == 1 ? 0 : 5);
        glEndQuery(GL_ANY_SAMPLES_PASSED);
    }
    glColorMask(1, 1, 1, 1);
}

TEST(a_boolean_query_excludes_a_counting_one_and_keeps_its_target) {
    make_queries();
    CHECK(result_of(1) == 1 && result_of(2) == 0);
    CHECK_ERROR(GL_INVALID_OPERATION, glBeginQuery(GL_SAMPLES_PASSED, 1));
    glBeginQuery(GL_SAMPLES_PASSED, 3);
    CHECK_ERROR(GL_INVALID_OPERATION, glBeginQuery(GL_ANY_SAMPLES_PASSED, 1));
    CHECK_ERROR(GL_INVALID_OPERATION, glEndQuery(GL_ANY_SAMPLES_PASSED));
    glEndQuery(GL_SAMPLES_PASSED);
}

TEST(a_failed_condition_stops_primitives_clears_rectangles_and_blits) {
    make_queries();
    glBeginConditionalRender(2, GL_QUERY_NO_WAIT);
    fill_viewport(0);
    clear_to(RED);
    DRAW_PICTURE(0, 0, "g");
    glEndConditionalRender();
    CHECK_EQUAL(count_drawn(), 0);
    DRAW_PICTURE(0, 0, "b");
    glBeginConditionalRender(2, GL_QUERY_WAIT);
    glBlitFramebuffer(0, 0, 1, 1, 1, 0, 2, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glEndConditionalRender();
    glBeginConditionalRender(1, GL_QUERY_WAIT);
    CHECK_ERROR(GL_INVALID_OPERATION, glBeginConditionalRender(1, GL_QUERY_WAIT));
    DRAW_PICTURE(0, 0, "g");
    glEndConditionalRender();
    CHECK_PICTURE(0, 0, "g.");
    CHECK_ERROR(GL_INVALID_VALUE, glBeginConditionalRender(7, GL_QUERY_WAIT));
}

TEST(an_elapsed_time_lies_between_the_timestamps_around_it) {
    GLint64 now;
    glQueryCounter(1, GL_TIMESTAMP);
    glBeginQuery(GL_TIME_ELAPSED, 2);
    fill_viewport(0);
    glEndQuery(GL_TIME_ELAPSED);
    glQueryCounter(3, GL_TIMESTAMP);
    glGetInteger64v(GL_TIMESTAMP, &now);
    CHECK(result_of(1) + result_of(2) <= result_of(3) && result_of(3) <= (GLuint64)now);
    CHECK_ERROR(GL_INVALID_ENUM, glBeginQuery(GL_TIMESTAMP, 4));
}
