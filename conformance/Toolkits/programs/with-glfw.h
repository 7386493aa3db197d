/* Runs a function that draws one frame in a window of GLFW's, on GLX or on EGL. Include GLFW/glfw3.h first. */
#include "quadrants.h"

static int run_with_glfw(void (*draw)(void))
{
    require(glfwInit(), "glfwInit");
    glfwWindowHint(GLFW_CONTEXT_CREATION_API, getenv("USE_EGL") ? GLFW_EGL_CONTEXT_API : GLFW_NATIVE_CONTEXT_API);
    GLFWwindow *window = glfwCreateWindow(SIZE, SIZE, "GLFW", NULL, NULL);
    require(window != NULL, "glfwCreateWindow");
    glfwMakeContextCurrent(window);
    glfwSwapInterval(1);
    glfwPollEvents();
    draw();
    glfwSwapBuffers(window);
    check_screen();
    glfwDestroyWindow(window);
    glfwTerminate();
    return 0;
}
