#include <GL/freeglut.h>
#include <GL/glu.h>

#include "with-glut.h"

/* Debian's GLU links libOpenGL.so.0 and freeglut links libGL.so.1, so this works only where both names give one driver. */
static void draw(void)
{
    GLuint texels[4];
    for (int quadrant = 0; quadrant < 4; quadrant++)
        texels[quadrant] = quadrant_colors[quadrant];
    require(gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, 2, 2, GL_BGRA, GL_UNSIGNED_BYTE, texels) == 0, "gluBuild2DMipmaps");
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glEnable(GL_TEXTURE_2D);
    glMatrixMode(GL_PROJECTION);
    gluPerspective(45, 1, 0.1, 10);
    glMatrixMode(GL_MODELVIEW);
    gluLookAt(0, 0, 1, 0, 0, 0, 0, 1, 0);

    GLUquadric *disk = gluNewQuadric();
    gluQuadricTexture(disk, GL_TRUE);
    gluDisk(disk, 0, 1, 16, 2);
    gluDeleteQuadric(disk);
}

int main(int argc, char **argv)
{
    return run_with_glut(argc, argv, draw);
}
