/* Uses extension functions through the system's libEGL and libGLX. The argument picks a case. */
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/glx.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define REQUIRE(condition) ((condition) ? (void)0 : (fprintf(stderr, "line %d: %s\n", __LINE__, #condition), exit(1)))
#define EGL_FUNCTION(type, name) type name = (type)eglGetProcAddress(#name)
#define GLX_FUNCTION(type, name) type name = (type)glXGetProcAddress((const GLubyte *)#name)

static int last_x_error;

static int note_x_error(Display *display, XErrorEvent *error)
{
    last_x_error = error->error_code;
    return 0;
}

static void egl_errors(void)
{
    EGL_FUNCTION(PFNEGLCREATESYNCKHRPROC, eglCreateSyncKHR);
    EGL_FUNCTION(PFNEGLDESTROYSYNCKHRPROC, eglDestroySyncKHR);
    EGL_FUNCTION(PFNEGLCLIENTWAITSYNCKHRPROC, eglClientWaitSyncKHR);
    EGL_FUNCTION(PFNEGLWAITSYNCKHRPROC, eglWaitSyncKHR);
    EGL_FUNCTION(PFNEGLGETSYNCATTRIBKHRPROC, eglGetSyncAttribKHR);
    EGL_FUNCTION(PFNEGLQUERYDEVICESEXTPROC, eglQueryDevicesEXT);
    EGL_FUNCTION(PFNEGLQUERYDEVICESTRINGEXTPROC, eglQueryDeviceStringEXT);
    EGL_FUNCTION(PFNEGLQUERYDEVICEATTRIBEXTPROC, eglQueryDeviceAttribEXT);
    EGL_FUNCTION(PFNEGLQUERYDISPLAYATTRIBEXTPROC, eglQueryDisplayAttribEXT);
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    EGLSyncKHR stray = &display;
    EGLDeviceEXT device;
    EGLAttrib attribute;
    EGLint value;
    REQUIRE(eglInitialize(display, NULL, NULL) && strcmp(eglQueryString(display, EGL_VENDOR), "GlSoft") == 0);
    REQUIRE(eglQueryDevicesEXT(1, &device, &value) && eglGetError() == EGL_SUCCESS);

    REQUIRE(!eglCreateSyncKHR(display, EGL_SYNC_FENCE_KHR, NULL) && eglGetError() == EGL_BAD_MATCH);
    REQUIRE(eglGetError() == EGL_SUCCESS);
    REQUIRE(!eglCreateSyncKHR(stray, EGL_SYNC_FENCE_KHR, NULL) && eglGetError() == EGL_BAD_DISPLAY);
    REQUIRE(!eglDestroySyncKHR(display, stray) && eglGetError() == EGL_BAD_PARAMETER);
    REQUIRE(!eglClientWaitSyncKHR(display, stray, 0, 0) && eglGetError() == EGL_BAD_PARAMETER);
    REQUIRE(!eglWaitSyncKHR(display, stray, 0) && eglGetError() == EGL_BAD_PARAMETER);
    REQUIRE(!eglGetSyncAttribKHR(display, stray, EGL_SYNC_TYPE_KHR, &value) && eglGetError() == EGL_BAD_PARAMETER);
    REQUIRE(!eglQueryDeviceStringEXT(device, EGL_HEIGHT) && eglGetError() == EGL_BAD_PARAMETER);
    REQUIRE(!eglQueryDeviceStringEXT(stray, EGL_EXTENSIONS) && eglGetError() == EGL_BAD_DEVICE_EXT);
    REQUIRE(!eglQueryDeviceAttribEXT(device, EGL_HEIGHT, &attribute) && eglGetError() == EGL_BAD_ATTRIBUTE);
    REQUIRE(!eglQueryDisplayAttribEXT(display, EGL_HEIGHT, &attribute) && eglGetError() == EGL_BAD_ATTRIBUTE);

    /* A success wipes out an error that libglvnd itself has set. */
    REQUIRE(!eglInitialize(stray, NULL, NULL));
    REQUIRE(eglQueryDeviceStringEXT(device, EGL_EXTENSIONS) && eglGetError() == EGL_SUCCESS);

    REQUIRE(eglBindAPI(EGL_OPENGL_API));
    REQUIRE(eglMakeCurrent(display, NULL, NULL, eglCreateContext(display, EGL_NO_CONFIG_KHR, NULL, NULL)));
    EGLSyncKHR fence = eglCreateSyncKHR(display, EGL_SYNC_FENCE_KHR, NULL);
    REQUIRE(eglClientWaitSyncKHR(display, fence, 0, EGL_FOREVER_KHR) == EGL_CONDITION_SATISFIED_KHR);
    REQUIRE(eglDestroySyncKHR(display, fence) && eglGetError() == EGL_SUCCESS);
}

static void draw_and_terminate(void)
{
    EGL_FUNCTION(PFNEGLCREATESYNCKHRPROC, eglCreateSyncKHR);
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    EGLint count, wishes[] = { EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_NONE }, size[] = { EGL_WIDTH, 4, EGL_HEIGHT, 4, EGL_NONE };
    EGLConfig config;
    GLubyte pixel[3] = { 0 };
    REQUIRE(eglInitialize(display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API) && eglChooseConfig(display, wishes, &config, 1, &count));
    EGLSurface surface = eglCreatePbufferSurface(display, config, size);
    REQUIRE(eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, NULL, NULL)));
    glColor3ub(10, 20, 30);
    glRecti(-1, -1, 1, 1);
    glReadPixels(1, 1, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, pixel);
    REQUIRE(pixel[0] == 10 && pixel[1] == 20 && pixel[2] == 30);
    REQUIRE(eglCreateSyncKHR(display, EGL_SYNC_FENCE_KHR, NULL));
    REQUIRE(eglMakeCurrent(display, NULL, NULL, NULL) && eglTerminate(display));
}

/* libglvnd does not introduce itself to the child's driver again. */
static void egl_in_a_child(void)
{
    int status = -1;
    draw_and_terminate();
    if (fork() == 0) {
        draw_and_terminate();
        _exit(0);
    }
    wait(&status);
    REQUIRE(status == 0);
}

/* Our stubs, as those of the first vendor, get the calls for Mesa's device too. */
static void egl_beside_mesa(void)
{
    EGL_FUNCTION(PFNEGLQUERYDEVICESEXTPROC, eglQueryDevicesEXT);
    EGL_FUNCTION(PFNEGLQUERYDEVICESTRINGEXTPROC, eglQueryDeviceStringEXT);
    EGLDeviceEXT devices[16];
    EGLint count;
    REQUIRE(eglQueryDevicesEXT(16, devices, &count) && count >= 2);
    REQUIRE(strstr(eglQueryDeviceStringEXT(devices[0], EGL_EXTENSIONS), "EGL_MESA_device_software") == NULL);
    REQUIRE(strstr(eglQueryDeviceStringEXT(devices[count - 1], EGL_EXTENSIONS), "EGL_"));
    REQUIRE(!eglQueryDeviceStringEXT(devices[count - 1], EGL_HEIGHT) && eglGetError() == EGL_BAD_PARAMETER);
}

/* libglvnd must hear of what the extensions make, make current and destroy. */
static void glx_objects(void)
{
    GLX_FUNCTION(PFNGLXCHOOSEFBCONFIGSGIXPROC, glXChooseFBConfigSGIX);
    GLX_FUNCTION(PFNGLXGETFBCONFIGFROMVISUALSGIXPROC, glXGetFBConfigFromVisualSGIX);
    GLX_FUNCTION(PFNGLXCREATEGLXPBUFFERSGIXPROC, glXCreateGLXPbufferSGIX);
    GLX_FUNCTION(PFNGLXDESTROYGLXPBUFFERSGIXPROC, glXDestroyGLXPbufferSGIX);
    GLX_FUNCTION(PFNGLXCREATECONTEXTWITHCONFIGSGIXPROC, glXCreateContextWithConfigSGIX);
    GLX_FUNCTION(PFNGLXCREATECONTEXTATTRIBSARBPROC, glXCreateContextAttribsARB);
    GLX_FUNCTION(PFNGLXMAKECURRENTREADSGIPROC, glXMakeCurrentReadSGI);
    GLX_FUNCTION(PFNGLXSWAPINTERVALSGIPROC, glXSwapIntervalSGI);
    GLX_FUNCTION(PFNGLXSWAPINTERVALEXTPROC, glXSwapIntervalEXT);
    Display *display = XOpenDisplay(NULL);
    int count, wishes[] = { GLX_RGBA, None };
    unsigned width = 0;
    XSetErrorHandler(note_x_error);
    GLXFBConfig config = glXGetFBConfigFromVisualSGIX(display, glXChooseVisual(display, 0, wishes));
    REQUIRE(glXGetVisualFromFBConfig(display, config));
    REQUIRE(glXChooseFBConfigSGIX(display, 0, NULL, &count) && count > 0);
    GLXPbuffer pbuffer = glXCreateGLXPbufferSGIX(display, config, 7, 5, NULL);
    glXQueryDrawable(display, pbuffer, GLX_WIDTH, &width);
    REQUIRE(width == 7);

    REQUIRE(glXSwapIntervalSGI(1) == GLX_BAD_CONTEXT);
    GLXContext context = glXCreateContextWithConfigSGIX(display, config, GLX_RGBA_TYPE, NULL, True);
    REQUIRE(glXMakeCurrentReadSGI(display, pbuffer, pbuffer, context) && glXGetCurrentContext() == context);
    REQUIRE(strcmp((const char *)glGetString(GL_VENDOR), "GlSoft") == 0);
    REQUIRE(glXSwapIntervalSGI(-1) == GLX_BAD_VALUE);
    REQUIRE(glXIsDirect(display, glXCreateContextAttribsARB(display, config, context, True, NULL)));
    REQUIRE(glXMakeCurrentReadSGI(display, None, None, NULL));
    glXDestroyGLXPbufferSGIX(display, pbuffer);
    XSync(display, False);
    REQUIRE(last_x_error == 0);

    glXSwapIntervalEXT(display, pbuffer, 1);
    XSync(display, False);
    REQUIRE(last_x_error == BadWindow);
}

/* Screen 0 is ours and screen 1 is Mesa's. Ours is loaded first, so the stub is ours. */
static void glx_beside_mesa(void)
{
    Display *display = XOpenDisplay(NULL);
    REQUIRE(strcmp(glXQueryServerString(display, 0, GLX_VENDOR), "GlSoft") == 0);
    GLX_FUNCTION(PFNGLXQUERYRENDERERSTRINGMESAPROC, glXQueryRendererStringMESA);
    REQUIRE(strcmp(glXQueryRendererStringMESA(display, 0, 0, GLX_RENDERER_VENDOR_ID_MESA), "GlSoft") == 0);
    REQUIRE(glXQueryExtensionsString(display, 1));
    REQUIRE(strstr(glXQueryRendererStringMESA(display, 1, 0, GLX_RENDERER_VENDOR_ID_MESA), "Mesa"));
}

#define CASE(name) if (strcmp(argv[1], #name) == 0) return name(), 0

int main(int argc, char **argv)
{
    CASE(egl_errors);
    CASE(egl_in_a_child);
    CASE(egl_beside_mesa);
    CASE(glx_objects);
    CASE(glx_beside_mesa);
    return 2;
}
