// FLTK, with its text drawing.
#include <FL/Fl.H>
#include <FL/Fl_Gl_Window.H>
#include <FL/gl.h>
#include <FL/x.H>

#include "scene.h"

struct SceneWindow : Fl_Gl_Window {
    bool was_drawn = false;

    SceneWindow() : Fl_Gl_Window(SIZE, SIZE, "FLTK") { mode(FL_RGB | FL_DOUBLE | FL_DEPTH); }

    void draw() override {
        draw_scene();
        gl_color(FL_WHITE);
        gl_font(FL_HELVETICA, 14);
        gl_draw("HH", 0.1f, 0.1f);
        int ink = 0;
        for (int x = SIZE / 2; x < SIZE; x++) ink += gl_pixel(x, SIZE / 2 + 6) != BLUE;
        CHECK(ink > 0);
        check_drawn_scene();
        was_drawn = true;
    }
};

int main() {
    SceneWindow window;
    window.end();
    window.show();
    while (!window.was_drawn) Fl::wait(0.01);
    Fl::flush();
    check_shown_scene(fl_xid(&window));
    return 0;
}
