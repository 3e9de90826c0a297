#include "random/scope.h"

#include <string.h>

imp_type random_type(dice *d, type_set types)
{
    for (;;) {
        const imp_type type = roll_below(d, IMP_TYPE_REAL32_ARRAY + 1);
        if (is_among(type, types))
            return type;
    }
}

imp_type type_of_name(const scope *s, char name)
{
    if (strchr("efgEFGH", name))
        return IMP_TYPE_REAL;
    if (strchr("jlJL", name))
        return IMP_TYPE_BOOL;
    if (strchr("vwV", name))
        return IMP_TYPE_TEXT;
    return strchr("shotkmST", name) ? s->array_types[(size_t)name] : IMP_TYPE_INT;
}

bool is_var(char name)
{
    return strchr("CDGHLST", name) != NULL;
}

void add_name(char names[MOST_NAMES], char name)
{
    const size_t count = strlen(names);
    REQUIRE(count + 1 < MOST_NAMES);
    names[count] = name;
    names[count + 1] = '\0';
}

static bool serves(const scope *s, char name, purpose p)
{
    if (strchr("ABEFJV", name))
        return p == TO_READ;
    if (s->is_constant)
        return false;
    return p == AS_VAR ? is_var(name) : p == TO_READ || !strchr("kmST", name);
}

static size_t list_names(const scope *s, type_set types, purpose p, char *found)
{
    const char *const lists[] = {s->locals, s->globals};
    size_t count = 0;
    for (size_t i = 0; i < LENGTH_OF(lists); i++) {
        for (const char *name = lists[i]; *name != '\0'; name++) {
            if (is_among(type_of_name(s, *name), types) && serves(s, *name, p))
                found[count++] = *name;
        }
    }
    return count;
}

bool has_name(const scope *s, type_set types, purpose p)
{
    char found[2 * MOST_NAMES];
    return list_names(s, types, p, found) > 0;
}

char random_name(const scope *s, dice *d, type_set types, purpose p)
{
    char found[2 * MOST_NAMES] = {0};
    return found[roll_below(d, list_names(s, types, p, found))];
}
