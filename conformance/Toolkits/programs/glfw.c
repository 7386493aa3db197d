#include <GLFW/glfw3.h>

#include "with-glfw.h"

int main(void)
{
    return run_with_glfw(draw_quadrants);
}
