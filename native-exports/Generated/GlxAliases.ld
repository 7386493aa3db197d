/* By GlSoft.Generator: run ./build.sh generate. */
glXChooseFBConfigSGIX = glXChooseFBConfig;
glXGetFBConfigAttribSGIX = glXGetFBConfigAttrib;
glXGetVisualFromFBConfigSGIX = glXGetVisualFromFBConfig;
glXCreateContextWithConfigSGIX = glXCreateNewContext;
glXMakeCurrentReadSGI = glXMakeContextCurrent;
glXGetCurrentReadDrawableSGI = glXGetCurrentReadDrawable;
glXDestroyGLXPixmap = glXDestroyPixmap;
glXDestroyGLXPbufferSGIX = glXDestroyPbuffer;
glXQueryGLXPbufferSGIX = glXQueryDrawable;
glXSelectEventSGIX = glXSelectEvent;
glXGetSelectedEventSGIX = glXGetSelectedEvent;
glXGetProcAddressARB = glXGetProcAddress;
