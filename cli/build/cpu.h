#ifndef CLI_BUILD_CPU_H
#define CLI_BUILD_CPU_H

#include "common/cli.h"

/* Reports a usage error if LLVM does not know the CPU. Either name may be NULL. */
cli_exit check_cpu(const cli_session *session, const char *target, const char *cpu);

#endif
