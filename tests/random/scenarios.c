#include "random/scenarios.h"

#include "random/evaluator.h"

#include <inttypes.h>
#include <string.h>

static void put_word(expander *x, FILE *out, bool has_reals)
{
    static const char *const wrong[] = {"1,5",  "1e",  ".",        "1e999", "-2e308", "0x10",
                                        "1..2", "1_0", "infinity", "in",    "nan(1)", "e5"};
    dice *d = &x->dice;
    if (has_reals && one_in(d, 15)) {
        fputs(wrong[roll_below(d, LENGTH_OF(wrong))], out);
    } else if (has_reals && !one_in(d, 4)) {
        put_real_word(d, &x->taste, out);
    } else {
        const bool has_sign = one_in(d, 8);
        fprintf(out, has_sign ? "%+" PRId64 : "%" PRId64, random_int(d, &x->taste));
    }
}

static scenario *add_scenario(expander *x, sample *s, bool has_reals)
{
    static const char *const separators[] = {" ", "\n", "\r\n", "\t \n\n"};
    static const char *const endings[] = {"", "", "12x", "-", "9223372036854775808"};
    scenario *given = &s->scenarios[s->scenario_count++];
    for (size_t i = 0; i < PRESET_COUNT; i++)
        given->presets[i] = random_int(&x->dice, &x->taste);
    FILE *out = text_open(&given->input);
    for (uint32_t count = roll_below(&x->dice, 60); count > 0; count--) {
        put_word(x, out, has_reals);
        fputs(separators[roll_below(&x->dice, LENGTH_OF(separators))], out);
    }
    fputs(endings[roll_below(&x->dice, LENGTH_OF(endings))], out);
    text_close(&given->input);
    return given;
}

/* A program whose every input has reals comes to read few ints. */
void add_main_scenarios(expander *x, sample *s)
{
    const bool is_impx = x->dialect == IMP_DIALECT_IMPX;
    const bool all_have_reals = is_impx && one_in(&x->dice, 3);
    for (uint32_t i = 0; i < MAIN_SCENARIOS; i++) {
        x->taste.edge_percent = 10 + 10 * i;
        add_scenario(x, s, all_have_reals || (is_impx && i == MAIN_SCENARIOS - 2));
    }
}

/* Not only what a literal can hold: a NUL, bytes that are no UTF-8, and no memory at all. */
static value random_text(dice *d)
{
    static const char bytes[] = "aaabab\0a\xFF\x80 ab\xC3\xA9";
    const size_t start = one_in(d, 2) ? 0 : roll_below(d, sizeof bytes - 1);
    return one_in(d, 8) ? text_value(NULL, 0)
                        : text_value(bytes + start, roll_below(d, sizeof bytes - start));
}

static value random_scalar(expander *x, imp_type type)
{
    if (type == IMP_TYPE_INT)
        return int_value(random_int(&x->dice, &x->taste));
    if (type == IMP_TYPE_REAL)
        return real_value(random_real(&x->dice, &x->taste));
    return type == IMP_TYPE_BOOL ? bool_value(one_in(&x->dice, 2)) : random_text(&x->dice);
}

static host_cells random_cells(expander *x, imp_type type)
{
    host_cells cells = {.type = type};
    for (size_t i = 0; i < CELL_COUNT; i++)
        set_element(all_cells(&cells), i, random_scalar(x, element_type(type)));
    return cells;
}

static host_value random_argument(expander *x, imp_type type)
{
    dice *d = &x->dice;
    if (type == IMP_TYPE_REAL && one_in(d, 6))
        type = IMP_TYPE_INT;
    if (is_among(type, SCALARS))
        return (host_value){.value = random_scalar(x, type)};
    const size_t length = one_in(d, 8) ? 0 : 1 + roll_below(d, CELL_COUNT);
    return (host_value){{type, .length = length}, roll_below(d, CELL_COUNT - length + 1)};
}

static host_call random_call(expander *x, uint32_t function)
{
    static const char *const names[MOST_FUNCTIONS] = {"f0", "f1", "f2", "f3"};
    const signature *callee = &x->functions[function];
    host_call call = {names[function], callee->result,
                      .cells = random_cells(x, callee->array_type)};
    call.arguments[call.count++].value = int_value(roll_below(&x->dice, 5));
    for (const char *name = callee->parameters; *name != '\0'; name++)
        call.arguments[call.count++] = random_argument(x, parameter_type(x, callee, *name));
    return call;
}

static host_call random_dive(expander *x)
{
    static const int64_t depths[] = {
        0, 10, 1000, 3000, 3000, 10000, IMP_MAX_CALL_DEPTH, IMP_MAX_CALL_DEPTH + 1};
    host_call call = {"dive", IMP_TYPE_INT, .count = 2};
    call.arguments[0].value = int_value(depths[roll_below(&x->dice, LENGTH_OF(depths))]);
    call.arguments[1].value = random_scalar(x, IMP_TYPE_INT);
    return call;
}

static host_setting random_setting(expander *x, model *m)
{
    static const char *const names[] = {"C", "D", "G", "H", "L", "S", "T"};
    const char *name = names[roll_below(&x->dice, LENGTH_OF(names))];
    if (!strchr(x->scope.globals, name[0]))
        return (host_setting){0};
    const value old = model_var(m, name);
    if (is_among(old.type, SCALARS))
        return (host_setting){name, .given = random_argument(x, old.type)};
    if (old.length > CELL_COUNT)
        return (host_setting){0};
    return (host_setting){
        name, {.value = {old.type, .length = old.length}}, random_cells(x, old.type)};
}

static void choose_execution(expander *x, sample *s, uint32_t function_count, bool is_deep)
{
    scenario *given = add_scenario(x, s, one_in(&x->dice, 3));
    if (x->scope.globals[0] != '\0' && (s->scenario_count - MAIN_SCENARIOS) % SERIES_LENGTH == 0)
        given->call.function = "show";
    else if (is_deep && s->scenario_count <= MAIN_SCENARIOS + SERIES_LENGTH)
        given->call = random_dive(x);
    else if (function_count > 0 && !(s->has_vars && one_in(&x->dice, 5)))
        given->call = random_call(x, roll_below(&x->dice, function_count));
    else /* with the presets that an object has */
        memcpy(given->presets, s->scenarios[0].presets, sizeof given->presets);
}

void add_further_scenarios(expander *x, sample *s, uint32_t function_count, bool is_deep)
{
    if (x->dialect != IMP_DIALECT_IMPX)
        return;
    model *m = model_new(s);
    s->scenarios[MAIN_SCENARIOS - 1].keeps_vars = s->has_vars;
    const size_t count = s->has_vars ? MOST_SCENARIOS : MAIN_SCENARIOS + SERIES_LENGTH;
    for (size_t i = MAIN_SCENARIOS; i < count; i++) {
        choose_execution(x, s, function_count, is_deep);

        /* An object can follow the first series, in which the host sets nothing. */
        s->scenarios[i].keeps_vars = s->has_vars && (i - MAIN_SCENARIOS) % SERIES_LENGTH != 0;
        if (i >= MAIN_SCENARIOS + SERIES_LENGTH && one_in(&x->dice, 2))
            s->scenarios[i].setting = random_setting(x, m);
    }
    model_free(m);
}

void add_formula_scenarios(expander *x, sample *s)
{
    while (s->scenario_count < MOST_SCENARIOS)
        add_scenario(x, s, false)->call = random_call(x, 0);
}
