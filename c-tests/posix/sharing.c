/* Contexts on two threads use the same objects in every pair of ways. A deadlock runs into the harness's time limit. */
#define _GNU_SOURCE
#include "harness.h"

#include <pthread.h>
#include <signal.h>
#include <time.h>
#include <unistd.h>

/* The names of the shared objects. Every image stays green, whichever use comes first. */
enum { TEXTURE = 1, COMPRESSED = 2, PIXELS = 1, BLOCKS = 2, CORNERS = 3, INDICES = 4, LIST = 1, RENDERBUFFER = 1 };
enum { ON_TEXTURE = 1, ON_RENDERBUFFER = 2 };
enum { SIZE = 4, BLOCK_BYTES = 8, INTERRUPTIONS = 60 };

static uint32_t green[SIZE * SIZE];
static const GLubyte green_block[BLOCK_BYTES] = {0xe0, 0x07, 0xe0, 0x07};
static const GLfloat corners[] = {-1, -1, 3, -1, -1, 3};
static const GLubyte indices[] = {0, 1, 2};

#define WITH_BUFFER(target, name, call) (glBindBuffer(target, name), call, glBindBuffer(target, 0))
#define WITH_FRAMEBUFFER(name, call)                                                                                   \
    (glBindFramebuffer(GL_FRAMEBUFFER, name), call, glBindFramebuffer(GL_FRAMEBUFFER, 0))
#define WITH_COMPRESSED(call) (glBindTexture(GL_TEXTURE_2D, COMPRESSED), call, glBindTexture(GL_TEXTURE_2D, TEXTURE))
#define RGBA_BYTES GL_RGBA, GL_UNSIGNED_BYTE
#define DXT1 GL_COMPRESSED_RGB_S3TC_DXT1_EXT

static void define_texture(void) { glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIZE, SIZE, 0, RGBA_BYTES, green); }

static void upload_texture(void) {
    WITH_BUFFER(GL_PIXEL_UNPACK_BUFFER, PIXELS, glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, SIZE, SIZE, RGBA_BYTES, NULL));
}

static void read_texture(void) {
    WITH_BUFFER(GL_PIXEL_PACK_BUFFER, PIXELS, glGetTexImage(GL_TEXTURE_2D, 0, RGBA_BYTES, NULL));
}

static void upload_blocks(void) {
    WITH_COMPRESSED(WITH_BUFFER(GL_PIXEL_UNPACK_BUFFER, BLOCKS,
                                glCompressedTexImage2D(GL_TEXTURE_2D, 0, DXT1, SIZE, SIZE, 0, BLOCK_BYTES, NULL)));
}

static void read_blocks(void) {
    WITH_COMPRESSED(WITH_BUFFER(GL_PIXEL_PACK_BUFFER, BLOCKS, glGetCompressedTexImage(GL_TEXTURE_2D, 0, NULL)));
}

static void make_mipmaps(void) { glGenerateMipmap(GL_TEXTURE_2D); }

static void define_buffers(void) {
    WITH_BUFFER(GL_ARRAY_BUFFER, PIXELS, glBufferData(GL_ARRAY_BUFFER, sizeof green, green, GL_STREAM_COPY));
    WITH_BUFFER(GL_ARRAY_BUFFER, BLOCKS, glBufferData(GL_ARRAY_BUFFER, BLOCK_BYTES, green_block, GL_STREAM_COPY));
    WITH_BUFFER(GL_ARRAY_BUFFER, CORNERS, glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STREAM_DRAW));
    WITH_BUFFER(GL_ARRAY_BUFFER, INDICES, glBufferData(GL_ARRAY_BUFFER, sizeof indices, indices, GL_STREAM_DRAW));
}

static void draw_from_buffers(void) { glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, NULL); }

static void draw_to_texture(void) { WITH_FRAMEBUFFER(ON_TEXTURE, draw_from_buffers()); }

static void draw_pixels_to_texture(void) {
    WITH_FRAMEBUFFER(ON_TEXTURE,
                     WITH_BUFFER(GL_PIXEL_UNPACK_BUFFER, PIXELS, glDrawPixels(SIZE, SIZE, RGBA_BYTES, NULL)));
}

static void read_pixels_of_texture(void) {
    WITH_FRAMEBUFFER(ON_TEXTURE,
                     WITH_BUFFER(GL_PIXEL_PACK_BUFFER, PIXELS, glReadPixels(0, 0, SIZE, SIZE, RGBA_BYTES, NULL)));
}

static void copy_renderbuffer_to_texture(void) {
    WITH_FRAMEBUFFER(ON_RENDERBUFFER, glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, SIZE, SIZE));
}

static void blit(GLuint from, GLuint to) {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, from);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, to);
    glBlitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

static void blit_to_renderbuffer(void) { blit(ON_TEXTURE, ON_RENDERBUFFER); }

static void blit_to_texture(void) { blit(ON_RENDERBUFFER, ON_TEXTURE); }

/* The depth buffer is redefined, since new colours would not be green. */
static void define_renderbuffer(void) {
    glBindRenderbuffer(GL_RENDERBUFFER, RENDERBUFFER + 1);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT24, SIZE, SIZE);
}

static void attach(void) {
    WITH_FRAMEBUFFER(ON_TEXTURE,
                     glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, TEXTURE, 0));
    WITH_FRAMEBUFFER(ON_TEXTURE,
                     glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, RENDERBUFFER + 1));
    WITH_FRAMEBUFFER(ON_RENDERBUFFER,
                     glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, RENDERBUFFER));
}

static void define_list(void) {
    glNewList(LIST, GL_COMPILE_AND_EXECUTE);
    upload_texture();
    draw_from_buffers();
    glEndList();
}

static void call_list(void) { WITH_FRAMEBUFFER(ON_TEXTURE, glCallList(LIST)); }

static void make_and_delete_names(void) {
    GLuint name;
    glGenTextures(1, &name), glDeleteTextures(1, &name);
    glGenBuffers(1, &name), glDeleteBuffers(1, &name);
    glGenRenderbuffers(1, &name), glDeleteRenderbuffers(1, &name);
    glGenFramebuffers(1, &name), glDeleteFramebuffers(1, &name);
    glDeleteLists(glGenLists(1), 1);
}

static void (*const USES[])(void) = {
    define_texture,
    upload_texture,
    read_texture,
    upload_blocks,
    read_blocks,
    make_mipmaps,
    define_buffers,
    draw_from_buffers,
    draw_to_texture,
    draw_pixels_to_texture,
    read_pixels_of_texture,
    copy_renderbuffer_to_texture,
    blit_to_renderbuffer,
    blit_to_texture,
    define_renderbuffer,
    attach,
    define_list,
    call_list,
    make_and_delete_names,
};

static void bind_objects(void) {
    glBindTexture(GL_TEXTURE_2D, TEXTURE);
    glEnable(GL_TEXTURE_2D);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, INDICES);
    WITH_BUFFER(GL_ARRAY_BUFFER, CORNERS, glVertexPointer(2, GL_FLOAT, 0, NULL));
    glEnableClientState(GL_VERTEX_ARRAY);
    glViewport(0, 0, SIZE, SIZE);
    set_color(GREEN);
}

static Context *owner;
static pthread_barrier_t barrier;
static _Thread_local volatile sig_atomic_t was_interrupted;

static void give_way(__attribute__((unused)) int signal) {
    nanosleep(&(struct timespec){.tv_nsec = 1}, NULL);
    was_interrupted = true;
}

/* A timer stops the thread at arbitrary points, so that the other meets it holding locks even on a single core. */
static void repeat_under_interruptions(void (*use)(void)) {
    timer_t timer;
    struct sigevent event = {.sigev_notify = SIGEV_THREAD_ID, .sigev_signo = SIGUSR1, ._sigev_un._tid = gettid()};
    if (!CHECK(timer_create(CLOCK_MONOTONIC, &event, &timer) == 0)) return;
    for (int i = 0; i < INTERRUPTIONS; i++) {
        was_interrupted = false;
        timer_settime(timer, 0, &(struct itimerspec){.it_value.tv_nsec = 40000}, NULL);
        do use();
        while (!was_interrupted);
    }
    timer_delete(timer);
}

static void use_in_pairs(int index) {
    Context *context = context_create(owner);
    context_make_current(context);
    bind_objects();
    for (int first = 0; first < COUNT(USES); first++)
        for (int second = first; second < COUNT(USES); second++) {
            pthread_barrier_wait(&barrier);
            repeat_under_interruptions(USES[index ? second : first]);
            check(HERE, glGetError() == GL_NO_ERROR, "an error among uses %d and %d", first, second);
        }
    context_destroy(context);
}

TEST(every_pair_of_uses_of_shared_objects_gets_along) {
    FOR_EACH(texel, green) memcpy(texel, BYTES(0, 255, 0, 255), 4);
    owner = context_current();
    bind_objects();
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glBindRenderbuffer(GL_RENDERBUFFER, RENDERBUFFER);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, SIZE, SIZE);
    define_texture(), define_buffers(), upload_blocks(), define_renderbuffer(), attach(), blit_to_renderbuffer(),
        define_list();
    glFinish();

    CHECK(pthread_barrier_init(&barrier, NULL, 2) == 0);
    signal(SIGUSR1, give_way);
    run_on_threads(2, use_in_pairs);

    uint32_t found[SIZE * SIZE];
    glGetTexImage(GL_TEXTURE_2D, 0, RGBA_BYTES, found);
    CHECK_SAME_BYTES(found, green, sizeof green);
    WITH_BUFFER(GL_ARRAY_BUFFER, PIXELS, glGetBufferSubData(GL_ARRAY_BUFFER, 0, sizeof found, found));
    CHECK_SAME_BYTES(found, green, sizeof green);
}
