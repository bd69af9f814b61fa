/* Lighting, against the equation of section 2.14.1. */
#include "harness.h"

typedef struct {
    double x, y, z;
} Vector;

static Vector vector(const GLfloat *v) { return (Vector){v[0], v[1], v[2]}; }
static double dot(Vector a, Vector b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
static Vector add_scaled(Vector a, Vector b, double k) { return (Vector){a.x + k * b.x, a.y + k * b.y, a.z + k * b.z}; }
static Vector unit(Vector a) { return add_scaled((Vector){0}, a, 1 / sqrt(dot(a, a))); }

static void randomize(GLfloat *values, int count, double low, double high) {
    for (int i = 0; i < count; i++) values[i] = low + (high - low) * next_random() / 0x1p32;
}

typedef struct {
    GLfloat colors[3][4]; /* ambient, diffuse, specular */
    GLfloat position[4], direction[3], attenuation[3], exponent, cutoff;
} Light;

static Light use_random_light(GLenum name) {
    Light light = {.position[3] = next_random() % 3 > 0, .exponent = next_random() % 4};
    light.cutoff = light.position[3] && next_random() % 2 ? 70 : 180;
    randomize(light.position, 3, -2, 3);
    randomize(light.direction, 3, -1, 0.5);
    randomize(light.attenuation, 3, 0.1, 0.4);
    for (int i = 0; i < 3; i++) {
        randomize(light.colors[i], 4, 0, i ? 0.8 : 0.1);
        glLightfv(name, GL_AMBIENT + i, light.colors[i]);
        glLightf(name, GL_CONSTANT_ATTENUATION + i, light.attenuation[i]);
    }
    glLightfv(name, GL_POSITION, light.position);
    glLightfv(name, GL_SPOT_DIRECTION, light.direction);
    glLightf(name, GL_SPOT_EXPONENT, light.exponent);
    glLightf(name, GL_SPOT_CUTOFF, light.cutoff);
    glEnable(name);
    return light;
}

/* How much of the light's ambient, diffuse and specular colour reaches the eye. */
static void weigh(const Light *light, Vector at, Vector normal, Vector to_eye, double shininess, double weights[3]) {
    Vector offset = add_scaled(vector(light->position), at, -light->position[3]), to_light = unit(offset);
    const GLfloat *k = light->attenuation;
    double distance = sqrt(dot(offset, offset)), along = -dot(to_light, unit(vector(light->direction)));
    double strength = light->position[3] ? 1 / (k[0] + k[1] * distance + k[2] * distance * distance) : 1;
    if (light->cutoff != 180) strength *= along < cos(light->cutoff * M_PI / 180) ? 0 : pow(along, light->exponent);
    double diffuse = fmax(dot(normal, to_light), 0),
           highlight = fmax(dot(normal, unit(add_scaled(to_light, to_eye, 1))), 0);
    weights[0] = strength;
    weights[1] = strength * diffuse;
    weights[2] = diffuse > 0 ? strength * pow(highlight, shininess) : 0;
}

TEST(random_lights_and_materials_follow_the_equation) {
    glEnable(GL_LIGHTING);
    glEnable(GL_NORMALIZE);
    for (int round = 0; round < 100; round++) {
        GLfloat material[3][4], position[3], normal[3], raster[4], shininess = next_random() % 20;
        bool local_viewer = round % 2;
        describe_case("round %d", round);
        randomize(position, 3, -0.9, 0.9);
        /* On a pixel's centre: near its edge, rounding to subpixels may choose the neighbour. */
        for (int i = 0; i < 2; i++) position[i] = (floor(position[i] * SIDE / 2) + 0.5) * 2 / SIDE;
        randomize(normal, 3, -0.3, 2);
        for (int i = 0; i < 3; i++)
            randomize(material[i], 4, 0, 1), glMaterialfv(GL_FRONT, GL_AMBIENT + i, material[i]);
        glMaterialfv(GL_FRONT, GL_EMISSION, FLOATS(0.1f, 0.1f, 0.1f, 0));
        glMaterialf(GL_FRONT, GL_SHININESS, shininess);
        glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, local_viewer);
        Vector to_eye = local_viewer ? unit(add_scaled((Vector){0}, vector(position), -1)) : (Vector){0, 0, 1};
        double color[4] = {0, 0, 0, material[1][3]}, weights[3];
        for (int c = 0; c < 3; c++) color[c] = 0.1 + 0.2 * material[0][c];
        for (GLenum name = GL_LIGHT0; name <= GL_LIGHT7; name++) {
            glDisable(name);
            if (next_random() % 3) continue;
            Light light = use_random_light(name);
            weigh(&light, vector(position), unit(vector(normal)), to_eye, shininess, weights);
            for (int i = 0; i < 9; i++)
                color[i % 3] += weights[i / 3] * light.colors[i / 3][i % 3] * material[i / 3][i % 3];
        }
        glNormal3fv(normal);
        glRasterPos3fv(position);
        glGetFloatv(GL_CURRENT_RASTER_COLOR, raster);
        for (int c = 0; c < 4; c++) CHECK_NEAR(raster[c], clamp_unit(color[c]), 2e-3);
        glBegin(GL_POINTS);
        glVertex3fv(position);
        glEnd();
        CHECK_COLOR((position[0] + 1) * SIDE / 2, (position[1] + 1) * SIDE / 2, color[0], color[1], color[2], color[3]);
    }
}

static void use_head_light(void) {
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, FLOATS(0, 0, 0, 1));
}

TEST(normals_take_the_inverse_transpose_and_are_rescaled_or_normalised_on_request) {
    use_head_light();
    glScalef(2, 2, 2);
    glNormal3f(0, 0, 0.5f);
    glRecti(-1, -1, 1, 1);
    CHECK_COLOR(9, 9, 0.2, 0.2, 0.2, 1);
    glEnable(GL_RESCALE_NORMAL);
    glRecti(-1, -1, 1, 1);
    CHECK_COLOR(9, 9, 0.4, 0.4, 0.4, 1);
    glEnable(GL_NORMALIZE);
    glScalef(3, 1, 4);
    glNormal3f(12, 0, 12);
    glRecti(-1, -1, 1, 1);
    CHECK_COLOR(9, 9, 0.48, 0.48, 0.48, 1);
}

TEST(lights_are_fixed_in_eye_space_when_they_are_specified) {
    GLfloat values[4];
    glTranslatef(1, 2, 3);
    glRotatef(90, 0, 0, 1);
    glLightfv(GL_LIGHT3, GL_POSITION, FLOATS(1, 0, 0, 1));
    glLightfv(GL_LIGHT3, GL_SPOT_DIRECTION, FLOATS(1, 0, 0));
    glLoadIdentity();
    glGetLightfv(GL_LIGHT3, GL_POSITION, values);
    CHECK_VALUES_NEAR(values, 1e-6, 1, 3, 3, 1);
    glGetLightfv(GL_LIGHT3, GL_SPOT_DIRECTION, values);
    CHECK_VALUES_NEAR(values, 1e-6, 0, 1, 0);
}

TEST(two_sided_lighting_gives_back_faces_their_material_and_the_opposite_normal) {
    use_head_light();
    glMaterialfv(GL_BACK, GL_DIFFUSE, FLOATS(0, 1, 0, 0.2f));
    glNormal3f(0, 0.8f, -0.6f);
    glRecti(1, -1, -1, 1);
    CHECK_PIXEL(9, 9, BLACK);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glRecti(1, -1, -1, 1);
    CHECK_COLOR(9, 9, 0, 0.6, 0, 0.2);
    draw_point(0.01f, 0.01f);
    CHECK_PIXEL(SIDE / 2, SIDE / 2, BLACK);
}

TEST(colour_material_tracks_at_once_and_leaves_its_last_value) {
    GLfloat values[4];
    use_head_light();
    glColorMaterial(GL_FRONT, GL_DIFFUSE);
    set_color(RED);
    glEnable(GL_COLOR_MATERIAL);
    fill_viewport(0);
    CHECK_PIXEL(9, 9, RED);
    set_color(BLUE);
    glDisable(GL_COLOR_MATERIAL);
    set_color(GREEN);
    fill_viewport(0);
    CHECK_PIXEL(9, 9, BLUE);
    glGetMaterialfv(GL_BACK, GL_DIFFUSE, values);
    CHECK_VALUES_NEAR(values, 1e-6, 0.8, 0.8, 0.8, 1);
}

static void draw_two_materials(void) {
    glBegin(GL_TRIANGLES);
    glMaterialfv(GL_FRONT, GL_EMISSION, FLOATS(0.5f, 0, 0, 1));
    glVertex2f(-1, -1), glVertex2f(-1, 3);
    glMaterialfv(GL_FRONT, GL_EMISSION, FLOATS(0, 1, 0, 1));
    glVertex2f(3, -1);
    glEnd();
}

TEST(materials_change_from_vertex_to_vertex_in_a_list_too) {
    glEnable(GL_LIGHTING);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, FLOATS(0, 0, 0, 1));
    draw_two_materials();
    CHECK_COLOR(32, 9, 0.373, 0.254, 0, 1);
    glNewList(1, GL_COMPILE);
    draw_two_materials();
    glEndList();
    clear_all();
    glCallList(1);
    CHECK_COLOR(32, 9, 0.373, 0.254, 0, 1);
}

TEST(a_separate_highlight_survives_the_texture) {
    use_head_light();
    use_solid_texture(GL_RGB, FLOATS(0.5f, 0, 0, 1));
    glMaterialfv(GL_FRONT, GL_SPECULAR, FLOATS(0, 0.6f, 0, 1));
    fill_viewport(0);
    CHECK_COLOR(9, 9, 0.4, 0, 0, 1);
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    fill_viewport(0);
    CHECK_COLOR(9, 9, 0.4, 0.6, 0, 1);
}

TEST(lighting_errors) {
    CHECK_ERROR(GL_INVALID_VALUE, glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 129));
    CHECK_ERROR(GL_INVALID_VALUE, glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 91));
    CHECK_ERROR(GL_INVALID_VALUE, glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, -1));
    CHECK_ERROR(GL_INVALID_ENUM, glLightf(GL_LIGHT0 + get_integer(GL_MAX_LIGHTS), GL_SPOT_CUTOFF, 9));
    CHECK_ERROR(GL_INVALID_VALUE, glMaterialf(GL_FRONT, GL_SHININESS, -1));
    CHECK_ERROR(GL_INVALID_ENUM, glMaterialf(GL_LEFT, GL_SHININESS, 1));
    CHECK_ERROR(GL_INVALID_ENUM, glColorMaterial(GL_FRONT, GL_SHININESS));
    CHECK_ERROR(GL_INVALID_ENUM, glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SPECULAR));
}
