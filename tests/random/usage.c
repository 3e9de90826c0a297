#include "random/usage.h"

#include <string.h>

static const struct {
    const char *name;
    type_set types;
} features[] = {
    /* Operators and built-in functions, by their first operand */
    {"+", INTS | REALS},
    {"-", INTS | REALS},
    {"*", INTS | REALS},
    {"/", INTS | REALS},
    {"%", INTS | REALS},
    {"=", SCALARS},
    {"<>", SCALARS},
    {"<", INTS | REALS | TEXTS},
    {"<=", INTS | REALS | TEXTS},
    {">", INTS | REALS | TEXTS},
    {">=", INTS | REALS | TEXTS},
    {"&", INTS},
    {"|", INTS},
    {"~", INTS},
    {"<<", INTS},
    {">>", INTS},
    {">>>", INTS},
    {"wrap", INTS | REALS},
    {"abs", INTS | REALS},
    {"min", INTS | REALS},
    {"max", INTS | REALS},
    {"int", INTS | REALS},
    {"real", INTS | REALS},
    {"sqrt", REALS},
    {"floor", REALS},
    {"ceil", REALS},
    {"round", REALS},
    {"exp", REALS},
    {"log", REALS},
    {"pow", REALS},
    {"sin", REALS},
    {"cos", REALS},
    {"tan", REALS},
    {"atan2", REALS},
    {"fixed", INTS | REALS},
    {"len", TEXTS | ARRAYS},
    {"slice", TEXTS},
    {"find", TEXTS},
    {"NaN compared", REALS},
    {"infinity compared", REALS},
    {"-0.0 compared", REALS},
    {"hidden built-in", REALS},

    /* Where an int becomes a real */
    {"converted operand", REALS},
    {"converted assignment", REALS},
    {"converted element", REALS},
    {"converted list item", REALS},
    {"converted argument", REALS},
    {"converted built-in argument", REALS},
    {"converted result", REALS},

    {"assignment", SCALARS | ARRAYS},
    {"print", SCALARS | ARRAYS},
    {"read", INTS | REALS},
    {"index", TEXTS | ARRAYS},
    {"store", ARRAYS},
    {"store that fails", NARROW_INT_ARRAYS},
    {"store that wraps", NARROW_INT_ARRAYS},
    {"copy", ARRAYS},
    {"move", UNTYPED},
    {"argument", SCALARS | ARRAYS},
    {"result", SCALARS},
    {"extern argument", SCALARS | ARRAYS},
    {"extern result", INTS | REALS | BOOLS},
    {"argument from C", SCALARS | ARRAYS},
    {"result to C", SCALARS},

    {"const", SCALARS},
    {"const that fails", UNTYPED},
    {"var", INTS | REALS | BOOLS | ARRAYS},
    {"var assigned in a call", INTS | REALS | BOOLS},
    {"var set by a callback", INTS},
    {"var set by the host", INTS | REALS | BOOLS},
    {"var array set by the host", UNTYPED},
    {"vars kept", UNTYPED},
    {"vars kept after an error", UNTYPED},
    {"vars over the memory limit", UNTYPED},

    /* Run-time errors */
    {"int that fails", REALS},
    {"fixed that fails", REALS},
    {"slice that fails", TEXTS},
    {"index that fails", TEXTS | ARRAYS},
    {"read that fails", INTS | REALS},
    {"array over the memory limit", ARRAYS},
};

_Static_assert(LENGTH_OF(features) <= MOST_FEATURES, "each feature needs a place");

void usage_note(usage *u, const char *feature, imp_type type)
{
    for (size_t i = 0; u && i < LENGTH_OF(features); i++) {
        if (features[i].name[0] == feature[0] && strcmp(features[i].name, feature) == 0)
            u->seen[i] |= 1U << type;
    }
}

bool usage_is_complete(const usage *u, FILE *report)
{
    bool is_complete = true;
    for (size_t i = 0; i < LENGTH_OF(features); i++) {
        for (imp_type type = IMP_TYPE_NONE; type <= IMP_TYPE_REAL32_ARRAY; type++) {
            if (is_among(type, features[i].types & ~u->seen[i])) {
                fprintf(report, "FAILED: never executed: %s (%s)\n", features[i].name,
                        imp_type_name(type));
                is_complete = false;
            }
        }
    }
    return is_complete;
}
