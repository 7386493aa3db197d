#include <GL/freeglut.h>

#include "with-glut.h"

int main(int argc, char **argv)
{
    return run_with_glut(argc, argv, draw_quadrants);
}
