/* Turns an object into an executable with the system's C compiler. */
#ifndef CLI_BUILD_LINKER_H
#define CLI_BUILD_LINKER_H

#include "common/output.h"

#include <imp/ast.h>

/* Compiles the program, links it with $CC or cc, and writes the executable to `output`. */
cli_exit build_executable(cli_session *session, const imp_ast *ast, cli_output *output);

#endif
