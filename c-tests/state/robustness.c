/* ARB_robustness: each bounded query takes a buffer of exactly its size, and refuses one a byte shorter. */
#include "harness.h"

#define CHECK_BOUNDED(needed, call)                                                                                    \
    for (GLsizei size = (needed)-1; size <= (needed); size++) {                                                        \
        void *out = memset(allocate_guarded(size, GUARD_AFTER), 7, size);                                              \
        CHECK_ERROR(size < (needed) ? GL_INVALID_OPERATION : GL_NO_ERROR, call);                                       \
        CHECK_EQUAL(*(GLubyte *)out == 7, size < (needed));                                                            \
    }

TEST(image_queries_are_bounded) {
    static const GLubyte zeros[16];
    CHECK_BOUNDED(7, glReadnPixelsARB(0, 0, 1, 2, GL_RGB, GL_UNSIGNED_BYTE, size, out));
    CHECK_BOUNDED(128, glGetnPolygonStippleARB(size, out));
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 1, 2, 0);
    CHECK_BOUNDED(7, glGetnTexImageARB(GL_TEXTURE_2D, 0, GL_RGB, GL_UNSIGNED_BYTE, size, out));
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, 4, 4, 0, 16, zeros);
    CHECK_BOUNDED(16, glGetnCompressedTexImageARB(GL_TEXTURE_2D, 0, size, out));
}

TEST(map_queries_are_bounded) {
    CHECK_BOUNDED(4, glGetnPixelMapfvARB(GL_PIXEL_MAP_R_TO_R, size, out));
    CHECK_BOUNDED(4, glGetnPixelMapuivARB(GL_PIXEL_MAP_R_TO_R, size, out));
    CHECK_BOUNDED(2, glGetnPixelMapusvARB(GL_PIXEL_MAP_R_TO_R, size, out));
    CHECK_BOUNDED(32, glGetnMapdvARB(GL_MAP2_NORMAL, GL_DOMAIN, size, out));
    CHECK_BOUNDED(12, glGetnMapfvARB(GL_MAP1_NORMAL, GL_COEFF, size, out));
    CHECK_BOUNDED(8, glGetnMapivARB(GL_MAP2_NORMAL, GL_ORDER, size, out));
}

TEST(imaging_queries_are_bounded) {
    GLubyte other[8] = {0};
    glCopyColorTable(GL_COLOR_TABLE, GL_RGB, 0, 0, 2);
    glCopyConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, 0, 0, 1, 2);
    glSeparableFilter2D(GL_SEPARABLE_2D, GL_RGB, 2, 1, GL_RGB, GL_UNSIGNED_BYTE, other, other);
    glHistogram(GL_HISTOGRAM, 2, GL_RGB, GL_FALSE);
    CHECK_BOUNDED(6, glGetnColorTableARB(GL_COLOR_TABLE, GL_RGB, GL_UNSIGNED_BYTE, size, out));
    CHECK_BOUNDED(7, glGetnConvolutionFilterARB(GL_CONVOLUTION_2D, GL_RGB, GL_UNSIGNED_BYTE, size, out));
    CHECK_BOUNDED(6, glGetnSeparableFilterARB(GL_SEPARABLE_2D, GL_RGB, GL_UNSIGNED_BYTE, size, out, 8, other, NULL));
    CHECK_BOUNDED(3, glGetnSeparableFilterARB(GL_SEPARABLE_2D, GL_RGB, GL_UNSIGNED_BYTE, 8, other, size, out, NULL));
    CHECK_BOUNDED(6, glGetnHistogramARB(GL_HISTOGRAM, GL_FALSE, GL_RGB, GL_UNSIGNED_BYTE, size, out));
    CHECK_BOUNDED(6, glGetnMinmaxARB(GL_MINMAX, GL_FALSE, GL_RGB, GL_UNSIGNED_BYTE, size, out));
}

TEST(a_software_renderer_is_never_reset) {
    CHECK_EQUAL(glGetGraphicsResetStatusARB(), GL_NO_ERROR);
    CHECK_STATE(GL_RESET_NOTIFICATION_STRATEGY_ARB, GL_NO_RESET_NOTIFICATION_ARB);
}
