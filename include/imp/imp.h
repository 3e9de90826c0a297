/* libimp: compile a program and run it.
 *
 *     imp_program *program;
 *     if (imp_compile(text, strlen(text), NULL, NULL, &program) == IMP_OK) {
 *         imp_run *run = imp_run_new(program);
 *         imp_run_main(run, NULL);
 *         imp_run_free(run);
 *         imp_program_free(program);
 *     }
 *
 * Each stage also has a header of its own, and can be called alone. */
#ifndef IMP_IMP_H
#define IMP_IMP_H

#include <imp/frontend.h>
#include <imp/program.h>
#include <imp/run.h>

#endif
