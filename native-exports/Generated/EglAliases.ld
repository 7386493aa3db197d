/* By GlSoft.Generator: run ./build.sh generate. */
eglReleaseTexImage = eglBindTexImage;
eglWaitGL = eglWaitClient;
eglDestroySyncKHR = eglDestroySync;
eglClientWaitSyncKHR = eglClientWaitSync;
eglWaitSyncKHR = eglWaitSync;
