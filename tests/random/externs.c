#include "random/externs.h"

#include "random/host.h"

#include <imp/run.h>

#include <string.h>

const host_function host_functions[] = {
    {"mix", IMP_TYPE_INT, 2, {IMP_TYPE_INT, IMP_TYPE_INT}},
    {"tick", IMP_TYPE_INT, 0, {0}},
    {"vet", IMP_TYPE_INT, 1, {IMP_TYPE_INT}},
    {"poke", IMP_TYPE_INT, 1, {IMP_TYPE_INT}},
    {"blend", IMP_TYPE_REAL, 4, {IMP_TYPE_REAL, IMP_TYPE_INT, IMP_TYPE_BOOL, IMP_TYPE_REAL}},
    {"is_above", IMP_TYPE_BOOL, 2, {IMP_TYPE_REAL, IMP_TYPE_REAL}},
    {"weigh",
     IMP_TYPE_INT,
     7,
     {IMP_TYPE_TEXT, IMP_TYPE_BOOL, IMP_TYPE_INT, IMP_TYPE_REAL, IMP_TYPE_TEXT, IMP_TYPE_BOOL,
      IMP_TYPE_INT}},
    {"flip_int", IMP_TYPE_INT, 1, {IMP_TYPE_INT_ARRAY}},
    {"flip_real", IMP_TYPE_INT, 1, {IMP_TYPE_REAL_ARRAY}},
    {"flip_byte", IMP_TYPE_INT, 1, {IMP_TYPE_BYTE_ARRAY}},
    {"flip_int16", IMP_TYPE_INT, 1, {IMP_TYPE_INT16_ARRAY}},
    {"flip_int32", IMP_TYPE_INT, 1, {IMP_TYPE_INT32_ARRAY}},
    {"flip_real32", IMP_TYPE_INT, 1, {IMP_TYPE_REAL32_ARRAY}},
    {0},
};

value call_host(const char *name, const value *arguments)
{
    const value *a = arguments;
    if (strcmp(name, "mix") == 0)
        return int_value(mix(a[0].integer, a[1].integer));
    if (strcmp(name, "tick") == 0)
        return int_value(tick());
    if (strcmp(name, "vet") == 0)
        return int_value(vet(a[0].integer));
    if (strcmp(name, "poke") == 0)
        return int_value(poke(a[0].integer));
    if (strcmp(name, "blend") == 0)
        return real_value(blend(a[0].real, a[1].integer, a[2].integer, a[3].real));
    if (strcmp(name, "is_above") == 0)
        return bool_value(is_above(a[0].real, a[1].real));
    if (strcmp(name, "weigh") == 0)
        return int_value(weigh(a[0].data, a[0].length, a[1].integer, a[2].integer, a[3].real,
                               a[4].data, a[4].length, a[5].integer, a[6].integer));
    return int_value(flip(a[0].data, a[0].length, element_size(a[0].type)));
}

static bool call_with_values(void *data, imp_run *run, const imp_value *arguments,
                             imp_value *result)
{
    (void)run;
    const host_function *function = data;
    value given[MOST_EXTERN_PARAMETERS] = {0};
    for (size_t i = 0; i < function->count; i++) {
        REQUIRE(arguments[i].type == function->parameters[i]);
        given[i] = from_library(arguments[i]);
    }
    *result = to_library(call_host(function->name, given));
    return true;
}

static bool call_with_ints(void *data, imp_run *run, const int64_t *arguments, int64_t *result)
{
    const host_function *function = data;
    value given[MOST_EXTERN_PARAMETERS] = {0};
    for (size_t i = 0; i < function->count; i++)
        given[i] = int_value(arguments[i]);
    *result = call_host(function->name, given).integer;
    if (strcmp(function->name, "poke") == 0) /* a fuzzer's program may lack the `var` */
        (void)imp_run_set_value(run, POKED_VAR, imp_value_int(*result), NULL);
    const bool refuses = strcmp(function->name, "vet") == 0 && host_refuses(*result);
    return !refuses || imp_run_fail(run, "refused");
}

static bool has_only_ints(const host_function *function)
{
    bool only_ints = function->result == IMP_TYPE_INT;
    for (size_t i = 0; i < function->count; i++)
        only_ints &= function->parameters[i] == IMP_TYPE_INT;
    return only_ints;
}

void bind_host(imp_options *options)
{
    for (const host_function *f = host_functions; f->name; f++) {
        const imp_status status =
            has_only_ints(f)
                ? imp_options_bind(options, f->name, f->count, call_with_ints, (void *)f)
                : imp_options_bind_values(options, f->name, f->parameters, f->count, f->result,
                                          call_with_values, (void *)f);
        REQUIRE(status == IMP_OK);
    }
}
