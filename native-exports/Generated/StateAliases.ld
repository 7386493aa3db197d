/* By GlSoft.Generator: run ./build.sh generate. */
glGetPointervEXT = glGetPointerv;
glDebugMessageCallbackARB = glDebugMessageCallback;
glDebugMessageControlARB = glDebugMessageControl;
glDebugMessageInsertARB = glDebugMessageInsert;
glGetDebugMessageLogARB = glGetDebugMessageLog;
