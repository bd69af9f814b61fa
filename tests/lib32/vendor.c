/* Prints the vendor of whichever libGL it is run with. */
#include <GL/gl.h>
#include <stdio.h>

int main(void) {
    const GLubyte *vendor = glGetString(GL_VENDOR);
    puts(vendor ? (const char *)vendor : "none");
    return 0;
}
