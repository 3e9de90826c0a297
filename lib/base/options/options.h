#ifndef IMP_BASE_OPTIONS_OPTIONS_H
#define IMP_BASE_OPTIONS_OPTIONS_H

#include "base/semantics/type_table.h"
#include "base/semantics/types.h"
#include "base/support/names.h"

#include <imp/language.h>
#include <imp/object.h>

typedef struct imp_limits {
    uint64_t steps;
    uint64_t memory;
    uint64_t stack;
    int64_t nanoseconds; /* 0 for none */
} imp_limits;

/* Of a function of the host's. */
typedef struct imp_host_parameter {
    const char *name;     /* may be NULL */
    const char *spelling; /* of its type, as impx writes it, with no spaces */
    bool is_read_only;
} imp_host_parameter;

/* What the host supplies for an extern: one of the two callbacks, or none. */
typedef struct imp_host_function {
    imp_extern_callback on_ints;
    imp_value_callback on_values;
    void *data;
    size_t parameter_count;
    const imp_host_parameter *parameters; /* NULL if all are ints */
    const char *result;                   /* NULL for none, which the program sees as the int 0 */
} imp_host_function;

static inline bool imp_is_bound(const imp_host_function *function)
{
    return function->on_ints || function->on_values;
}

static inline imp_host_parameter imp_bound_parameter(const imp_host_function *function,
                                                     size_t index)
{
    return function->parameters ? function->parameters[index]
                                : (imp_host_parameter){.spelling = IMP_INT->name};
}

static inline const char *imp_bound_result(const imp_host_function *function)
{
    return function->result ? function->result : IMP_INT->name;
}

/* What the host said about one name. Variables and functions do not share their names' meaning. */
typedef struct imp_host_name {
    const imp_name *name;
    bool declared;
    const imp_datatype *type; /* of the variable; IMP_NO_TYPE leaves it to the program */
    imp_value definition;     /* these two have IMP_TYPE_NONE if there is none */
    imp_value constant;
    imp_host_function function;
} imp_host_name;

/* The part of the options that owns no memory, and that a program can keep by value. */
typedef struct imp_settings {
    imp_dialect dialect;
    imp_overflow overflow;
    imp_for_end for_end;
    imp_engine engine;
    uint32_t optimization;
    uint32_t tier_threshold;
    uint16_t vector_bits; /* 0 for the processor's */
    bool compiles_in_background;
    bool fold;
    bool print_state;
    bool standalone;
    bool metered;
    imp_limits limits;
    imp_stage_callback on_stage;
    void *stage_data;
} imp_settings;

struct imp_options {
    imp_allocator allocator;
    imp_settings settings;
    imp_language *language;
    imp_names names;
    IMP_VECTOR(imp_host_name) host_names; /* by the id of the name */
    imp_type_table structs;               /* the host's, in the order that they were added */
    imp_import_callback on_import;
    void *import_data;
    char *entry;
    char *target;
    char *cpu;
    char *debug_directory; /* NULL for no debug information */
    bool omits_runtime;
};

const imp_options *imp_options_or_default(const imp_options *options);

/* NULL if the host never mentioned the name. */
const imp_host_name *imp_options_host_name(const imp_options *options, const imp_name *name);

/* For the ways of binding a function. The first gives NULL if there is no memory. */
imp_host_parameter *imp_options_new_parameters(imp_options *options, size_t count);
imp_status imp_options_add_function(imp_options *options, const char *name,
                                    imp_host_function function);

bool imp_limits_need_metering(const imp_limits *limits);
imp_status imp_limits_set_timeout(imp_limits *limits, double seconds);
bool imp_settings_metered(const imp_settings *settings);

/* Times stages for imp_options_on_stage: each lap ends one stage and starts the next. */
typedef struct imp_stopwatch {
    const imp_settings *settings;
    int64_t started;
} imp_stopwatch;

imp_stopwatch imp_stopwatch_start(const imp_settings *settings);
void imp_stopwatch_lap(imp_stopwatch *stopwatch, const char *stage);

#endif
