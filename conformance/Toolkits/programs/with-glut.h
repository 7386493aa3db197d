/* Runs a function that draws one frame in a window of freeglut's. Include GL/freeglut.h first. */
#include "quadrants.h"

static void (*draw_frame)(void);

static void display_once(void)
{
    draw_frame();
    glutSwapBuffers();
    check_screen();
    glutLeaveMainLoop();
}

static int run_with_glut(int argc, char **argv, void (*draw)(void))
{
    glutInit(&argc, argv);
    glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS);
    glutInitDisplayMode(GLUT_RGB | GLUT_DEPTH | (getenv("SINGLE_BUFFERED") ? GLUT_SINGLE : GLUT_DOUBLE));
    glutInitWindowPosition(0, 0);
    glutInitWindowSize(SIZE, SIZE);
    glutCreateWindow(argv[0]);
    draw_frame = draw;
    glutDisplayFunc(display_once);
    glutMainLoop();
    return 0;
}
