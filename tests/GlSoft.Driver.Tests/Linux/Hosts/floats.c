/* Hosts with another floating-point mode, as Delphi and Free Pascal have, and values that are no numbers. */
#include "host.h"

#include <fenv.h>
#include <fpu_control.h>
#include <math.h>
#include <xmmintrin.h>

enum { SSE_CONTROL = 0xFFC0, FLUSH_DENORMALS = 0x8040 };

static const float extremes[] = { NAN, INFINITY, -INFINITY, 3e38f, -3e38f, 1e-44f, 0, 1e9f, -1, 0.5f };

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
    glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
}

/* Each extreme in each place, under each kind of primitive. */
static void draw_extremes(void)
{
    enum { COUNT = sizeof extremes / sizeof *extremes };
    unsigned seed = 1;
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    for (int round = 0; round < 3000; round++) {
        float values[16];
        for (int at = 0; at < 16; at++)
            values[at] = rand_r(&seed) % 4 == 0 ? extremes[rand_r(&seed) % COUNT] : at % 5 == 0;
        glMatrixMode(round % 3 == 0 ? GL_TEXTURE : GL_MODELVIEW);
        (round % 2 ? glLoadIdentity() : glLoadMatrixf(values));
        glViewport(round % 7 ? 0 : -0x7FFFFFFF + round, 0, round % 5 ? SIZE : 0x7FFFFFFF, SIZE);
        glLineWidth(round % 11 ? 1 : extremes[round % 4]);
        glPointSize(round % 13 ? 1 : extremes[round % 4]);
        glBegin(round % (GL_POLYGON + 1));
        for (int vertex = 0; vertex < 6; vertex++) {
            glTexCoord4fv(&values[rand_r(&seed) % 12]);
            glColor4fv(&values[rand_r(&seed) % 12]);
            glNormal3fv(&values[rand_r(&seed) % 12]);
            glVertex4fv(&values[rand_r(&seed) % 12]);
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
static void compare_in_mode(int exceptions, int rounding, unsigned more)
{
    static GLuint altered[SIZE * SIZE], plain[SIZE * SIZE];
    fpu_control_t x87, x87_after;
    feenableexcept(exceptions);
    fesetround(rounding);
    _mm_setcsr(_mm_getcsr() | more);
    unsigned sse = _mm_getcsr() & SSE_CONTROL;
    _FPU_GETCW(x87);

    open_context(NULL);
    draw_scene(altered);
    draw_extremes();
    cause_collections();
    _FPU_GETCW(x87_after);
    REQUIRE((_mm_getcsr() & SSE_CONTROL) == sse && x87_after == x87);

    fesetenv(FE_DFL_ENV);
    open_context(NULL);
    draw_scene(plain);
    int drawn = 0;
    for (int at = 0; at < SIZE * SIZE; at++)
        drawn += plain[at] != 0;
    REQUIRE(drawn > SIZE * SIZE / 4 && memcmp(altered, plain, sizeof plain) == 0);
}

static void unmasked_exceptions(void) { compare_in_mode(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW, FE_TONEAREST, 0); }

static void rounding_toward_zero(void) { compare_in_mode(0, FE_TOWARDZERO, 0); }

static void rounding_up_without_denormals(void) { compare_in_mode(0, FE_UPWARD, FLUSH_DENORMALS); }

static void the_draw_after_extremes(void)
{
    static GLuint pixels[SIZE * SIZE];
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
    CASE(the_draw_after_extremes);
    return 2;
}
