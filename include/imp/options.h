/* How a program is compiled. Wherever options are taken, NULL means the defaults, and nothing
 * refers to them after the call returns. */
#ifndef IMP_OPTIONS_H
#define IMP_OPTIONS_H

#include <imp/source.h>
#include <imp/value.h>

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
    IMP_ENGINE_AUTO = 0, /* tiered, but it compiles in the background, and that fails no run */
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

/* The width of the vectors that loops are planned for: 128, 256 or 512 bits. With 0, the default,
 * it is the processor's. Any width runs on any processor that has vectors, since LLVM splits a wide
 * one. */
IMP_API imp_status imp_options_set_vector_bits(imp_options *options, uint32_t bits);

/* Whether the constant folder rewrites the program; it does by default. */
IMP_API void imp_options_set_fold(imp_options *options, bool fold);

/* The iterations or calls after which the default or the tiered engine compiles a loop or a
 * function, counted over all runs. With 0, the default, it weighs each one's size against the time
 * that compiling takes.
 */
IMP_API void imp_options_set_tier_threshold(imp_options *options, uint32_t count);

/* Whether IMP_ENGINE_AUTO may compile on a thread of libimp's own, while the run goes on; it may by
 * default. That thread calls no allocator or callback of the host's, and takes no signal. Without
 * it, as with one processor, a run pauses to compile. */
IMP_API void imp_options_set_background_compilation(imp_options *options, bool in_background);

/* Promise only to run the main block: imp_run_get then finds only `var`s and imp_run_call refuses.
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

/* For all that live values own, a `var`'s too; 1 GiB by default. */
IMP_API void imp_options_set_max_memory(imp_options *options, uint64_t bytes);

/* For the rest of a run's memory that can grow: the frames of calls and, in a program that owns
 * only arrays of numbers of fixed lengths, 64 bytes for each. 1 GiB by default. Engines differ in
 * what a frame takes; native code takes 4 MiB at a time. */
IMP_API void imp_options_set_max_stack(imp_options *options, uint64_t bytes);

/* The host. Names are copied, and a later call for the same name replaces the earlier one. */

/* Say that the host will set this variable of the main block, so that reading it draws no warning.
 * In impx the second also fixes its type; an array is then the host's, as a parameter's is. */
IMP_API imp_status imp_options_declare(imp_options *options, const char *name);
IMP_API imp_status imp_options_declare_type(imp_options *options, const char *name, imp_type type);
/* Also give it, or a `var`, the value that each run starts with: a number, a bool or a text. A text
 * is copied. Compiling answers IMP_MISUSE if no variable of this name can hold the value. */
IMP_API imp_status imp_options_define(imp_options *options, const char *name, int64_t value);
IMP_API imp_status imp_options_define_value(imp_options *options, const char *name,
                                            imp_value value);
/* Offer a constant, a number, a bool or a text, that an impx program may use or ignore. Its own
 * `const`, `var` or parameter of that name hides it. A text is copied. `name` is an identifier. */
IMP_API imp_status imp_options_set_constant(imp_options *options, const char *name,
                                            imp_value value);

/* Returns true, or false to fail the run (see imp_run_fail). The arguments last until it returns.
 * `result` starts as a zero of the right type. What it points to is copied after the callback has
 * returned; for a value in the callback's own buffers, use imp_run_return. */
typedef bool (*imp_value_callback)(void *data, imp_run *run, const imp_value *arguments,
                                   imp_value *result);
/* Supply a function. A script needs no `extern func` line for it, but one with other types is a
 * compile error. `result` may be IMP_TYPE_NONE, for the int 0. A program can call nothing else of
 * its host. `data` must outlive the programs that are compiled with it. A name that no script can
 * call is accepted, and draws a warning when compiling. */
IMP_API imp_status imp_options_bind_values(imp_options *options, const char *name,
                                           const imp_type *parameters, size_t parameter_count,
                                           imp_type result, imp_value_callback callback,
                                           void *data);

/* The same for any types, written as in impx: "nearest(points: const Vec[], target: Vec): int". The
 * types may be the host's structs and the script's records, and the names may be left out. `const`
 * says that the callback only reads that argument. It may write to the numbers and bools in any
 * other, but resizes nothing. IMP_MISUSE, with the reason in `diagnostics`, if that is malformed.
 */
IMP_API imp_status imp_options_bind_signature(imp_options *options, const char *signature,
                                              imp_value_callback callback, void *data,
                                              imp_diagnostics *diagnostics);

/* The same for an extern that takes and returns only ints. */
typedef bool (*imp_extern_callback)(void *data, imp_run *run, const int64_t *arguments,
                                    int64_t *result);
IMP_API imp_status imp_options_bind(imp_options *options, const char *name, size_t parameter_count,
                                    imp_extern_callback callback, void *data);

typedef struct imp_field {
    const char *name;
    /* "int" for an int64_t, "int32", "uint32", "int16", "uint16", "byte", "real" for a double,
     * "real32", "bool", an array such as "real[3]", or the name of a struct that was added
     * earlier. A C string is such as "char[16]", or "text" for a `const char *`, which may be NULL
     * and is always read-only. */
    const char *type;
    size_t offset;
    size_t size; /* of the member; it must be that of the type */
    bool is_read_only;
} imp_field;

/* These fill one in from a member of a struct: IMP_FIELD(struct entity, health, "int32"). */
/* clang-format off */
#define IMP_FIELD(whole, member, type) \
    {#member, (type), offsetof(whole, member), sizeof(((whole *)0)->member), false}
#define IMP_READ_ONLY_FIELD(whole, member, type) \
    {#member, (type), offsetof(whole, member), sizeof(((whole *)0)->member), true}
/* clang-format on */

/* Describe a struct of the host's, which a script can then name as the type of a parameter. It
 * reaches these fields in place, and can never make, copy or overwrite the struct whole. `type` is
 * from IMP_TYPE_STRUCT. IMP_MISUSE, with the reason in `diagnostics`, if the description cannot be
 * right, if two fields overlap, or if `type` or `name` is taken. */
IMP_API imp_status imp_options_add_struct(imp_options *options, imp_type type, const char *name,
                                          size_t size, const imp_field *fields, size_t count,
                                          imp_diagnostics *diagnostics);

/* Gives a new source for an `import`, which the library frees. `path` has been joined to the folder
 * of the importing source's name, and has no "." and, except at its start, no "..". Any status but
 * IMP_OK and IMP_NO_MEMORY is a compile error at the import, with the first message in
 * `diagnostics` as its reason. */
typedef imp_status (*imp_import_callback)(void *data, const char *path,
                                          imp_diagnostics *diagnostics, imp_source **source);
/* Without one a script can import nothing: the library reads no file by itself. */
IMP_API void imp_options_on_import(imp_options *options, imp_import_callback callback, void *data);

/* Hear how long each stage took ("scan", "parse", ...) as it ends. */
typedef void (*imp_stage_callback)(void *data, const char *stage, double seconds);
IMP_API void imp_options_on_stage(imp_options *options, imp_stage_callback callback, void *data);

IMP_END_DECLARATIONS

#endif
