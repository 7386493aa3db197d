/* Hosts with another floating-point mode, as Delphi and Free Pascal have, and values that are no numbers. */
#include "host.h"

#include <math.h>
#include <xmmintrin.h>

enum { SSE_CONTROL = 0xFFC0 };

/* The control words of the two units. */
struct mode {
    unsigned sse;
    unsigned short x87;
};

static const struct mode delphi = { 0x1900, 0x1372 }, all_unmasked = { 0, 0x0340 }, toward_zero_in_single_precision = { 0x7F80, 0x0C7F };
static const struct mode upward_without_denormals = { 0xDFC0, 0x0B7F };

static const float extremes[] = { NAN, INFINITY, -INFINITY, 3e38f, -3e38f, 1e-44f, 0, 1e9f, -1, 0.5f };

static struct mode get_mode(void)
{
    struct mode mode = { _mm_getcsr() & SSE_CONTROL };
    __asm__ volatile("fnstcw %0" : "=m"(mode.x87));
    return mode;
}

static void set_mode(struct mode mode)
{
    _mm_setcsr(mode.sse);
    __asm__ volatile("fnclex; fldcw %0" : : "m"(mode.x87));
}

static int has_mode(struct mode mode) { return get_mode().sse == mode.sse && get_mode().x87 == mode.x87; }

static unsigned random_below(unsigned limit)
{
    static unsigned seed = 1;
    return ((seed = seed * 1103515245 + 12345) >> 16) % limit;
}

/* Lit, fogged, mipmapped, clipped and shaded. The host computes in integers, so that its mode changes no argument. */
static void draw_scene(GLuint *pixels)
{
    static GLubyte texels[32 * 32 * 3];
    for (size_t at = 0; at < sizeof texels; at++)
        texels[at] = at * 37;
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 32, 32, 0, GL_RGB, GL_UNSIGNED_BYTE, texels);
    const GLenum enabled[] = { GL_TEXTURE_2D, GL_LIGHTING, GL_LIGHT0, GL_COLOR_MATERIAL, GL_NORMALIZE, GL_FOG, GL_DEPTH_TEST };
    for (size_t at = 0; at < sizeof enabled / sizeof *enabled; at++)
        glEnable(enabled[at]);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glFrustum(-1, 1, -1, 1, 0.7, 90);
    glScaled(0.01, 0.01, 0.003);
    glRotated(11, 1, 2, 3);
    glBegin(GL_TRIANGLES);
    for (int vertex = 0; vertex < 30000; vertex++) {
        glColor3ub(vertex * 3, vertex * 5, vertex * 7);
        glNormal3b(vertex % 3 * 50, vertex % 5 * 20, vertex % 2 * 100);
        glTexCoord2i(vertex % 3, vertex % 2);
        glVertex3i(vertex / 3 * 13 % 400 - 200 + vertex % 3 * 9, vertex / 3 * 7 % 390 - 200 + vertex % 2 * 11, -(vertex % 900));
    }
    glEnd();
    use_program();
    glPushMatrix();
    glLoadIdentity();
    glDisable(GL_DEPTH_TEST);
    glRecti(-1, -1, 1, 0);
    glPopMatrix();
    glUseProgram(0);
    glAccum(GL_LOAD, 0.3f);
    glAccum(GL_RETURN, 3);
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
}

/* Each extreme in each place, under each kind of primitive. */
static void draw_extremes(void)
{
    enum { COUNT = sizeof extremes / sizeof *extremes };
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    for (int round = 0; round < 3000 / SLOWNESS; round++) {
        static const float zero_or_one[] = { 0, 1 };
        float values[16];
        for (int at = 0; at < 16; at++)
            values[at] = random_below(4) == 0 ? extremes[random_below(COUNT)] : zero_or_one[at % 5 == 0];
        glMatrixMode(round % 3 == 0 ? GL_TEXTURE : GL_MODELVIEW);
        (round % 2 ? glLoadIdentity() : glLoadMatrixf(values));
        glViewport(round % 7 ? 0 : -0x7FFFFFFF + round, 0, round % 5 ? SIDE : 0x7FFFFFFF, SIDE);
        glLineWidth(round % 11 ? 1 : extremes[round % 4]);
        glPointSize(round % 13 ? 1 : extremes[round % 4]);
        glBegin(round % (GL_POLYGON + 1));
        for (int vertex = 0; vertex < 6; vertex++) {
            glTexCoord4fv(&values[random_below(12)]);
            glColor4fv(&values[random_below(12)]);
            glNormal3fv(&values[random_below(12)]);
            glVertex4fv(&values[random_below(12)]);
            glVertex3d(1e300, 1e-300, 0);
            glVertex2i(vertex % 2, vertex % 3 - 1);
        }
        glEnd();
        glRasterPos4fv(values);
        glDrawPixels(2, 2, GL_RGBA, GL_FLOAT, values);
    }
    glMatrixMode(GL_TEXTURE);
    glLoadIdentity();
    glPopAttrib();
    glLoadIdentity();
    glFinish();
    while (glGetError() != GL_NO_ERROR) { }
}

/* The mode is set before the first call, so that the driver starts in it too. */
static void compare_in_mode(struct mode mode)
{
    static GLuint altered[SIDE * SIDE], plain[SIDE * SIDE];
    struct mode initial = get_mode();
    set_mode(mode);
    open_context(NULL);
    draw_scene(altered);
    draw_extremes();
    cause_collections();
    REQUIRE(has_mode(mode));

    set_mode(initial);
    open_context(NULL);
    draw_scene(plain);
    int drawn = 0;
    for (int at = 0; at < SIDE * SIDE; at++)
        drawn += plain[at] != 0;
    REQUIRE(drawn > SIDE * SIDE / 4 && memcmp(altered, plain, sizeof plain) == 0);
}

static void unmasked_exceptions(void) { compare_in_mode(delphi); }

static void rounding_toward_zero(void) { compare_in_mode(toward_zero_in_single_precision); }

static void rounding_up_without_denormals(void) { compare_in_mode(upward_without_denormals); }

static void a_window_keeps_the_mode(void)
{
    set_mode(delphi);
    struct window window = open_window();
    require_drawing();
    swap_window(window);
    destroy_window_context(window);
    REQUIRE(has_mode(delphi));
}

/* No other call has shown the driver that this host alters its mode. There are more vertices than a batch holds. */
static void the_mode_changes_between_begin_and_end(void)
{
    struct mode initial = get_mode();
    GLfloat normal[3], coordinates[4];
    open_context(NULL);
    glEnable(GL_LIGHTING);
    glBegin(GL_TRIANGLES);
    set_mode(all_unmasked);
    for (int vertex = 0; vertex < 30000; vertex++) {
        glColor3ub(vertex, 1, 77);
        glColor3us(vertex, 1, 77);
        glNormal3b(1, 2, 3);
        glNormal3d(0.1, 1e-300, 1e300);
        glTexCoord2i(0x7FFFFFFF, 16777217);
        glMaterialf(GL_FRONT, GL_SHININESS, 0.3f);
        glVertex3fv(&extremes[vertex % 7]);
        glVertex2i(0x7FFFFFFF, vertex);
        glVertex2d(0.1, 1e300);
    }
    REQUIRE(has_mode(all_unmasked));
    set_mode(toward_zero_in_single_precision);
    glNormal3d(0.1, 0, 0);
    glTexCoord1i(0x7FFFFFFF);
    set_mode(initial);
    glEnd();
    glGetFloatv(GL_CURRENT_NORMAL, normal);
    glGetFloatv(GL_CURRENT_TEXTURE_COORDS, coordinates);
    REQUIRE(normal[0] == 0.1f && coordinates[0] == 0x1p31f);
}

static void the_draw_after_extremes(void)
{
    static GLuint pixels[SIDE * SIDE];
    open_context(NULL);
    draw_extremes();
    require_drawing();
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    draw_scene(pixels);
    draw_extremes();
    glPopAttrib();
    require_drawing();
}

int main(int argc, char **argv)
{
    CASE(unmasked_exceptions);
    CASE(rounding_toward_zero);
    CASE(rounding_up_without_denormals);
    CASE(a_window_keeps_the_mode);
    CASE(the_mode_changes_between_begin_and_end);
    CASE(the_draw_after_extremes);
    return 2;
}
