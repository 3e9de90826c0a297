/* How a program is compiled. Wherever options are taken, NULL means the defaults, and nothing
 * refers to them after the call returns. */
#ifndef IMP_OPTIONS_H
#define IMP_OPTIONS_H

#include <imp/base.h>

IMP_BEGIN_DECLARATIONS

typedef struct imp_options imp_options;
typedef struct imp_run imp_run;

typedef enum imp_dialect {
    IMP_DIALECT_AUTO = 0, /* decide from the source's name and text */
    IMP_DIALECT_IMP = 1,
    IMP_DIALECT_FORTR_S = 2,
    IMP_DIALECT_BRACE = 3,
    IMP_DIALECT_IMPX = 4,
} imp_dialect;

typedef enum imp_overflow {
    IMP_OVERFLOW_ERROR = 0,
    IMP_OVERFLOW_WRAP = 1,
} imp_overflow;

typedef enum imp_for_end {
    IMP_FOR_END_INCLUSIVE = 0,
    IMP_FOR_END_EXCLUSIVE = 1,
} imp_for_end;

typedef enum imp_engine {
    IMP_ENGINE_AUTO = 0, /* tiered, but compiling never fails a run, even by its time limit */
    IMP_ENGINE_JIT = 1,  /* compiles everything first, so a run never pauses */
    IMP_ENGINE_INTERPRETER = 2,
    IMP_ENGINE_TIERED = 3, /* interprets, and pauses to compile each loop or function that is hot */
} imp_engine;

/* "imp", "fortr-s", "brace" or "impx"; and back, with IMP_DIALECT_AUTO for any other name. */
IMP_API const char *imp_dialect_name(imp_dialect dialect);
IMP_API imp_dialect imp_dialect_from_name(const char *name);

/* NULL if there is no memory. */
IMP_API imp_options *imp_options_new(const imp_allocator *allocator);
IMP_API void imp_options_free(imp_options *options);

/* Meaning. The first value of each enum is the default. A setter that returns a status answers
 * IMP_MISUSE to a value outside its range, and changes nothing. */

IMP_API imp_status imp_options_set_dialect(imp_options *options, imp_dialect dialect);
IMP_API imp_dialect imp_options_dialect(const imp_options *options);
IMP_API imp_status imp_options_set_overflow(imp_options *options, imp_overflow overflow);
IMP_API imp_status imp_options_set_for_end(imp_options *options, imp_for_end for_end);

/* Print the final state after a run that succeeds, as a brace program always does. */
IMP_API void imp_options_set_print_state(imp_options *options, bool print_state);

/* Speed. None of these changes what a program does. */

IMP_API imp_status imp_options_set_engine(imp_options *options, imp_engine engine);

/* LLVM's level, 0 to 3; 2 by default. */
IMP_API imp_status imp_options_set_optimization(imp_options *options, uint32_t level);

/* Whether the constant folder rewrites the program; it does by default. */
IMP_API void imp_options_set_fold(imp_options *options, bool fold);

/* The iterations or calls after which the tiered engine compiles a loop or a function, counted over
 * all runs. With 0, the default, it weighs each one's size against the time that compiling takes.
 */
IMP_API void imp_options_set_tier_threshold(imp_options *options, uint32_t count);

/* Promise only to run the main block: imp_run_get then finds nothing and imp_run_call refuses.
 * The compiler can drop what they would need, and a run may read ahead in standard input. */
IMP_API void imp_options_set_standalone(imp_options *options, bool standalone);

/* Limits. These are where each run starts; <imp/run.h> can change them for one run. */

#define IMP_UNLIMITED UINT64_MAX

/* Make the code count its steps, which a step limit, a time limit and imp_run_interrupt need.
 * Setting either limit here implies it. Code that is not metered pays nothing. */
IMP_API void imp_options_set_metered(imp_options *options, bool metered);

/* A step is one loop iteration or one call. IMP_UNLIMITED by default. */
IMP_API void imp_options_set_max_steps(imp_options *options, uint64_t steps);

/* Wall-clock time; 0, the default, means no limit. */
IMP_API imp_status imp_options_set_timeout(imp_options *options, double seconds);

/* For the elements of all live arrays, 8 bytes each; 1 GiB by default. */
IMP_API void imp_options_set_max_memory(imp_options *options, uint64_t bytes);

/* For the rest of a run's memory that can grow: the frames of calls, and 64 bytes for each live
 * array. 1 GiB by default. Engines differ in what a frame takes; native code takes 4 MiB at a time.
 */
IMP_API void imp_options_set_max_stack(imp_options *options, uint64_t bytes);

/* The host. Names are copied, and a later call for the same name replaces the earlier one. */

/* Say that the host will set this variable, so that reading it draws no warning. */
IMP_API imp_status imp_options_declare(imp_options *options, const char *name);

/* Also give it the value that each run starts with. Compiling answers IMP_MISUSE if the main
 * block has no integer variable of this name. */
IMP_API imp_status imp_options_define(imp_options *options, const char *name, int64_t value);

/* Stores the result and returns true, or returns false to fail the run (see imp_run_fail). */
typedef bool (*imp_extern_callback)(void *data, imp_run *run, const int64_t *arguments,
                                    int64_t *result);

/* Supply an `extern func`, which must declare `parameter_count` parameters. A program can call
 * nothing else of its host. `data` must outlive the programs that are compiled with it. */
IMP_API imp_status imp_options_bind(imp_options *options, const char *name, size_t parameter_count,
                                    imp_extern_callback callback, void *data);

/* Hear how long each stage took ("scan", "parse", ...) as it ends. */
typedef void (*imp_stage_callback)(void *data, const char *stage, double seconds);
IMP_API void imp_options_on_stage(imp_options *options, imp_stage_callback callback, void *data);

IMP_END_DECLARATIONS

#endif
