/* By GlSoft.Generator: run ./build.sh generate. */
glGenProgramsARB = glGenProgramsNV;
glIsProgramARB = glIsProgramNV;
glDeleteProgramsARB = glDeleteProgramsNV;
glBindProgramARB = glBindProgramNV;
