#include "random/scenarios.h"

#include <inttypes.h>

void choose_scenario(expander *x, scenario *given)
{
    static const char *const separators[] = {" ", "\n", "\r\n", "\t \n\n"};
    static const char *const endings[] = {"", "", "12x", "-", "9223372036854775808"};
    for (size_t i = 0; i < PRESET_COUNT; i++)
        given->presets[i] = random_value(x);
    FILE *out = text_open(&given->input);
    for (uint32_t count = roll_below(&x->dice, 60); count > 0; count--) {
        const bool has_sign = one_in(&x->dice, 8);
        fprintf(out, has_sign ? "%+" PRId64 : "%" PRId64, random_value(x));
        fputs(separators[roll_below(&x->dice, LENGTH_OF(separators))], out);
    }
    fputs(endings[roll_below(&x->dice, LENGTH_OF(endings))], out);
    text_close(&given->input);
}

static void add_integer(host_call *call, int64_t value)
{
    call->arguments[call->count++] = (host_argument){.value = value};
}

static void add_array(host_call *call, dice *d)
{
    const size_t length = one_in(d, 8) ? 0 : 1 + roll_below(d, CELL_COUNT);
    const size_t start = roll_below(d, CELL_COUNT - length + 1);
    call->arguments[call->count++] = (host_argument){true, 0, start, length};
}

host_call random_call(expander *x, uint32_t function)
{
    static const char *const names[MOST_FUNCTIONS] = {"f0", "f1", "f2", "f3"};
    const signature *callee = &x->functions[function];
    host_call call = {.function = names[function], .returns_value = callee->returns_value};
    add_integer(&call, roll_below(&x->dice, 5));
    for (const char *name = callee->integers; *name != '\0'; name++)
        add_integer(&call, random_value(x));
    for (const char *name = callee->arrays; *name != '\0'; name++)
        add_array(&call, &x->dice);
    for (size_t i = 0; i < CELL_COUNT; i++)
        call.cells[i] = random_value(x);
    return call;
}

host_call random_dive(expander *x)
{
    static const int64_t depths[] = {
        0, 10, 1000, 3000, 3000, 10000, IMP_MAX_CALL_DEPTH, IMP_MAX_CALL_DEPTH + 1};
    host_call call = {.function = "dive", .returns_value = true};
    add_integer(&call, depths[roll_below(&x->dice, LENGTH_OF(depths))]);
    add_integer(&call, random_value(x));
    return call;
}
