/* Ahead-of-time compilation: object files, assembly, textual IR and C headers.
 *
 * The code carries its own runtime, is position-independent and needs only libc, and libm if
 * imp_ast_needs_libm says so. The same input gives the same bytes. */
#ifndef IMP_OBJECT_H
#define IMP_OBJECT_H

#include <imp/ast.h>

IMP_BEGIN_DECLARATIONS

typedef enum imp_artifact {
    IMP_ARTIFACT_OBJECT = 0,
    IMP_ARTIFACT_ASSEMBLY = 1,
    IMP_ARTIFACT_LLVM_IR = 2,
    IMP_ARTIFACT_C_HEADER = 3, /* needs an entry name */
} imp_artifact;

/* Each of these setters copies its text, and NULL restores the default. */

/* Define `int NAME(void)` in place of `main`, and `int NAME_f(...)` for each function f. They
 * return 0, or 3 after a run-time error, and never exit. A library needs an entry name, and gets
 * only its functions. With a `var`, each first takes a `struct NAME_state *`, which comes from
 * NAME_state_new() and goes to NAME_state_free(). IMP_MISUSE unless `name` is a C identifier. */
IMP_API imp_status imp_options_set_entry(imp_options *options, const char *name);

/* A 64-bit target such as "aarch64-linux-gnu"; by default the host. Compiling answers IMP_MISUSE
 * to a processor or a system that libimp does not know. */
IMP_API imp_status imp_options_set_target(imp_options *options, const char *triple);

/* One of LLVM's CPU names, or "native"; by default the target's generic CPU. */
IMP_API imp_status imp_options_set_cpu(imp_options *options, const char *cpu);

/* Emit DWARF. `directory` is where a debugger finds a source with a relative name. */
IMP_API imp_status imp_options_set_debug_info(imp_options *options, const char *directory);

/* With false, IR and assembly hold the program alone, for reading: the runtime's functions are only
 * declared. An object is then IMP_MISUSE. True by default. */
IMP_API void imp_options_set_emit_runtime(imp_options *options, bool emit_runtime);

/* Whether the code of a checked AST may call into libm, so that it must be linked with -lm. */
IMP_API bool imp_ast_needs_libm(const imp_ast *ast);

/* Compiles a checked AST. The limits of steps, memory and stack, and the defined variables are
 * built in; a time limit is IMP_MISUSE. The linker supplies the externs. */
IMP_API imp_status imp_emit(const imp_ast *ast, const imp_options *options, imp_artifact artifact,
                            imp_diagnostics *diagnostics, imp_writer writer);

IMP_END_DECLARATIONS

#endif
