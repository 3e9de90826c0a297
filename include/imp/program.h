/* A compiled program. It is immutable: any number of threads may run it at once. */
#ifndef IMP_PROGRAM_H
#define IMP_PROGRAM_H

#include <imp/ast.h>

IMP_BEGIN_DECLARATIONS

typedef struct imp_program imp_program;
typedef struct imp_function imp_function;
typedef struct imp_variable imp_variable;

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

typedef struct imp_formula_input {
    const char *name; /* one that a variable could have, so no keyword */
    imp_type type;
} imp_formula_input;

/* Compiles one impx expression, for imp_run_evaluate. It may use the inputs, the options' constants
 * and whatever they bind. The program's first function is the formula. */
IMP_API imp_status imp_compile_formula(const char *text, size_t length,
                                       const imp_formula_input *inputs, size_t count,
                                       const imp_options *options, imp_diagnostics *diagnostics,
                                       imp_program **program);

IMP_API void imp_program_free(imp_program *program);

/* Whether this process can use the engine in full. The JIT and the tiered engine need LLVM, which
 * this loads, and the right to make memory executable. The other two are always available. */
IMP_API bool imp_engine_is_available(imp_engine engine);

/* The engine that runs it, never IMP_ENGINE_AUTO. */
IMP_API imp_engine imp_program_engine(const imp_program *program);

/* False for a library, which has only functions. */
IMP_API bool imp_program_has_main(const imp_program *program);

/* What a program holds. All is borrowed from it, and each list is NULL past its last entry. */

/* A function to call; NULL if the program defines none of that name. */
IMP_API const imp_function *imp_program_function(const imp_program *program, const char *name);
/* The functions and the externs, in the order of the text. */
IMP_API const imp_function *imp_program_function_at(const imp_program *program, size_t index);
IMP_API const imp_variable *imp_program_var_at(const imp_program *program, size_t index);
/* A formula's inputs, or the variables that the main block may read before it assigns them. */
IMP_API const imp_variable *imp_program_input_at(const imp_program *program, size_t index);

IMP_API const char *imp_function_name(const imp_function *function);
IMP_API bool imp_function_is_extern(const imp_function *function);
IMP_API size_t imp_function_parameter_count(const imp_function *function);
IMP_API const imp_variable *imp_function_parameter_at(const imp_function *function, size_t index);
IMP_API bool imp_function_takes_array(const imp_function *function, size_t parameter);
IMP_API imp_type imp_function_result_type(const imp_function *function);
IMP_API bool imp_function_returns_value(const imp_function *function);

IMP_API const char *imp_variable_name(const imp_variable *variable);
IMP_API imp_type imp_variable_type(const imp_variable *variable);
/* Whether it is an array whose elements the program may change, here or in a call. An extern is
 * taken to change every array that it gets. */
IMP_API bool imp_variable_is_written(const imp_variable *variable);

IMP_END_DECLARATIONS

#endif
