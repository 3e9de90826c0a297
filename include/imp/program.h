/* A compiled program. It is immutable: any number of threads may run it at once. */
#ifndef IMP_PROGRAM_H
#define IMP_PROGRAM_H

#include <imp/ast.h>

IMP_BEGIN_DECLARATIONS

typedef struct imp_program imp_program;
typedef struct imp_function imp_function;

/* Compiles text, with the options' allocator. For impx, set the dialect in the options. */
IMP_API imp_status imp_compile(const char *text, size_t length, const imp_options *options,
                               imp_diagnostics *diagnostics, imp_program **program);

/* Compiles a source, whose name then appears in the diagnostics. */
IMP_API imp_status imp_compile_source(const imp_source *source, const imp_options *options,
                                      imp_diagnostics *diagnostics, imp_program **program);

/* Compiles a checked AST, which imp_fold refuses to change while the program lives. */
IMP_API imp_status imp_compile_ast(const imp_ast *ast, const imp_options *options,
                                   imp_diagnostics *diagnostics, imp_program **program);

/* The same for the interpreter, whatever engine the options name. A host that compiles only
 * through this function links no LLVM code from the static library. */
IMP_API imp_status imp_compile_for_interpreter(const imp_ast *ast, const imp_options *options,
                                               imp_diagnostics *diagnostics, imp_program **program);

IMP_API void imp_program_free(imp_program *program);

/* The engine that runs it, never IMP_ENGINE_AUTO. */
IMP_API imp_engine imp_program_engine(const imp_program *program);

/* False for a library, which has only functions. */
IMP_API bool imp_program_has_main(const imp_program *program);

/* A function for imp_run_call, borrowed from the program; NULL if it defines none of that name. */
IMP_API const imp_function *imp_program_function(const imp_program *program, const char *name);

IMP_API size_t imp_function_parameter_count(const imp_function *function);
IMP_API bool imp_function_takes_array(const imp_function *function, size_t parameter);
IMP_API bool imp_function_returns_value(const imp_function *function);

IMP_END_DECLARATIONS

#endif
