/* Code that is rich in edge values mostly fails at once. So a program grows a piece at a time, the
 * evaluator tries each piece, and most of those that end a run are thrown away. */
#include "random/generator.h"

#include "random/evaluator.h"
#include "random/expand.h"
#include "random/scenarios.h"
#include "random/spelling.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
    WATCHED_SCENARIOS = 3, /* the others take their chances */
    MOST_TRIES = 8,
    LARGE_ODDS = 25,
    DEEP_ODDS = 25,
};

/* Of the watched scenarios together. */
typedef struct progress {
    uint32_t survivors;
    uint64_t steps;
} progress;

typedef struct generator {
    expander x;
    sample sample;
    bool is_large;
    text preamble;
    text functions[MOST_FUNCTIONS];
    uint32_t function_count;
    text main;
    progress progress;
} generator;

static const char *const large_shape =
    "if $c then x := $s else x := 10 endif; if $c then y := $s else y := 0 - 3 endif; $H; $z := x";

static void replace(text *old, text new)
{
    free(old->bytes);
    *old = new;
}

static text expansion(generator *g, const char *shape)
{
    text result;
    expand(&g->x, text_open(&result), shape);
    text_close(&result);
    return result;
}

/* The source, with one more statement at the end of the main block. */
static void assemble(generator *g, const char *last)
{
    text program;
    fputs(g->preamble.bytes, text_open(&program));
    for (uint32_t i = 0; i < g->function_count; i++)
        fputs(g->functions[i].bytes, program.file);
    fprintf(program.file, "begin %s; %s end.", g->main.bytes, last);
    replace(&g->sample.source, spell(g->sample.dialect, text_close(&program)));
    free(program.bytes);
}

static progress progress_with(generator *g, const char *last)
{
    assemble(g, last);
    imp_ast *ast = parse_sample(&g->sample);
    progress made = {0};
    for (size_t i = 0; i < WATCHED_SCENARIOS; i++) {
        outcome seen = evaluate(&g->sample, ast, &g->sample.scenarios[i]);
        made.survivors += seen.code == IMP_CODE_NONE;
        made.steps += seen.steps;
        outcome_free(&seen);
    }
    imp_ast_free(ast);
    return made;
}

/* A loop that never runs cannot fail, so survival alone would favour those. */
static bool offer_statement(generator *g, text statement)
{
    const progress made = progress_with(g, statement.bytes);
    const bool is_idle = strstr(statement.bytes, " do ") && made.steps < g->progress.steps + 4;
    const bool is_good = made.survivors >= g->progress.survivors && !is_idle;
    const bool is_kept = is_good || (made.survivors > 0 && one_in(&g->x.dice, 12));
    if (is_kept) {
        replace(&g->main, text_of("%s; %s", g->main.bytes, statement.bytes));
        g->progress = made;
    }
    free(statement.bytes);
    return is_kept;
}

static void add_statement(generator *g, const char *shape)
{
    for (uint32_t tries = 0; tries < MOST_TRIES; tries++) {
        if (offer_statement(g, expansion(g, shape)))
            return;
    }
}

static scope main_scope(const generator *g)
{
    const char *arrays = g->sample.dialect == IMP_DIALECT_IMPX ? "st" : "";
    return (scope){NULL, "abcdpqr", arrays, arrays, g->function_count};
}

static void put_heading(FILE *out, uint32_t index, const signature *function)
{
    fprintf(out, "func f%" PRIu32 "(n", index);
    for (const char *name = function->integers; *name != '\0'; name++)
        fprintf(out, ", %c", *name);
    for (const char *name = function->arrays; *name != '\0'; name++)
        fprintf(out, ", %c[]", *name);
    fputs(") is ", out);
}

static void put_body(generator *g, FILE *out, uint32_t index)
{
    expander *x = &g->x;
    const signature *function = &x->functions[index];
    const bool owns_array = one_in(&x->dice, 3);
    char *arrays = text_of("%s%s", function->arrays, owns_array ? "s" : "").bytes;
    x->scope = (scope){function, function->integers, arrays, owns_array ? "s" : "", 0};
    if (owns_array)
        expand(x, out, "s := [$v, $n, $v]; ");
    if (function->arrays[0] != '\0' && !one_in(&x->dice, 3))
        expand(x, out, strlen(function->arrays) == 2 && !one_in(&x->dice, 3) ? "$K; " : "$U; ");
    if (function->recurses)
        expand(x, out, "if n <= 0 then $r endthen; ");
    x->scope.callable = function->recurses ? g->function_count : index;
    for (uint32_t count = roll_below(&x->dice, 4); count > 0; count--)
        expand(x, out, "$S; ");
    if (g->is_large && index == 0) {
        expand(x, out, large_shape);
        expand(x, out, "; print(x, y); ");
    }
    for (uint32_t count = function->recurses ? 1 + one_in(&x->dice, 3) : 0; count > 0; count--) {
        expand(x, out, function->returns_value ? "$w := $v - " : "");
        expand_call(x, out, index);
        fputs("; ", out);
    }
    expand(x, out, function->returns_value || one_in(&x->dice, 2) ? "$r" : "print($v)");
    x->scope = main_scope(g);
    free(arrays);
}

static void write_function(generator *g, uint32_t index, bool is_placeholder)
{
    const signature *function = &g->x.functions[index];
    text written;
    put_heading(text_open(&written), index, function);
    if (is_placeholder)
        fputs(function->returns_value ? "return 1" : "return", written.file);
    else
        put_body(g, written.file, index);
    fputs(" endfunc ", written.file);
    text_close(&written);
    replace(&g->functions[index], written);
}

/* Writes the function again until a call of it gets through. */
static void settle_function(generator *g, uint32_t index)
{
    for (uint32_t tries = 1; tries <= MOST_TRIES; tries++) {
        write_function(g, index, false);
        text call;
        fputs(g->x.functions[index].returns_value ? "d := " : "", text_open(&call));
        expand_call(&g->x, call.file, index);
        text_close(&call);
        if (offer_statement(g, call))
            return;
    }
}

static void add_functions(generator *g)
{
    static const char *const integers[] = {"a", "ab", "ab", "abc", "abcdpqr"};
    static const char *const arrays[] = {"", "", "k", "km"};
    dice *d = &g->x.dice;
    g->function_count = roll_below(d, MOST_FUNCTIONS + 1);
    for (uint32_t i = 0; i < g->function_count; i++) {
        signature *function = &g->x.functions[i];
        function->integers = integers[roll_below(d, LENGTH_OF(integers))];
        function->arrays = arrays[roll_below(d, LENGTH_OF(arrays))];
        function->returns_value = !one_in(d, 4);
        function->recurses = one_in(d, 2);
        write_function(g, i, true);
    }
    for (uint32_t i = 0; i < g->function_count; i++)
        settle_function(g, i);
}

static void write_preamble(generator *g, bool is_deep)
{
    FILE *out = text_open(&g->preamble);
    if (g->sample.dialect == IMP_DIALECT_IMPX)
        fputs("extern func mix(a, b)\nextern func tick()\nextern func vet(a)\n", out);
    if (is_deep) {
        g->x.scope = (scope){NULL, "an", "", "", 0};
        expand(&g->x, out, "func dive(n, a) is $V endfunc ");
    }
    if (g->is_large && g->sample.dialect == IMP_DIALECT_IMPX) {
        fputs("func wide(a0", out);
        for (uint32_t i = 1; i < WIDE_PARAMETERS; i++)
            fprintf(out, ", a%" PRIu32, i);
        fputs(") is print(a0, a1, a7, a99, a198); return a199 endfunc ", out);
    }
    text_close(&g->preamble);
}

static void choose_settings(generator *g, bool is_deep)
{
    sample *s = &g->sample;
    dice *d = &g->x.dice;
    s->overflow = one_in(d, 4) ? IMP_OVERFLOW_WRAP : IMP_OVERFLOW_ERROR;
    s->for_end = one_in(d, 3) ? IMP_FOR_END_EXCLUSIVE : IMP_FOR_END_INCLUSIVE;
    s->prints_state = one_in(d, 2) || s->dialect == IMP_DIALECT_BRACE;
    s->max_steps = is_deep ? 2 * IMP_MAX_CALL_DEPTH + 1000 : 500 + roll_below(d, 1500);
    s->max_memory = one_in(d, 4) && !g->is_large ? 100 + roll_below(d, 200) : 16384;
    for (size_t i = 0; i < FAVOURITE_COUNT; i++)
        g->x.favourites[i] = random_edge(d);
    s->scenario_count = MAIN_SCENARIOS;
    for (size_t i = 0; i < MAIN_SCENARIOS; i++) {
        g->x.edge_percent = 10 + 10 * (uint32_t)i;
        choose_scenario(&g->x, &s->scenarios[i]);
    }
    g->x.edge_percent = 5 + roll_below(d, 45);
}

static void write_main(generator *g, bool is_deep)
{
    const bool is_impx = g->sample.dialect == IMP_DIALECT_IMPX;
    g->x.scope = main_scope(g);
    g->main = expansion(g, is_impx ? "a := p; b := q; c := r; d := $n; s := [p, $n, r, $n]; "
                                     "t := array(2 + $s / 2)"
                                   : "a := p; b := q; c := r; d := $n");
    if (is_impx)
        add_functions(g);
    const uint32_t count = 3 + roll_below(&g->x.dice, 10);
    for (uint32_t i = 0; i < count; i++) {
        if (g->is_large && i == 1)
            add_statement(g, large_shape);
        add_statement(g, i % 4 == 1 ? "$l" : "$S");
    }
    char *last = expansion(g, is_deep ? "print(dive($h, $v)); print(dive($h, $s))" : "$S").bytes;
    assemble(g, last);
    free(last);
}

static void add_calls(generator *g, bool is_deep)
{
    sample *s = &g->sample;
    while (s->scenario_count < MOST_SCENARIOS && (is_deep || g->function_count > 0)) {
        scenario *given = &s->scenarios[s->scenario_count++];
        choose_scenario(&g->x, given);
        given->call = is_deep ? random_dive(&g->x)
                              : random_call(&g->x, roll_below(&g->x.dice, g->function_count));
    }
}

sample generate(imp_dialect dialect, uint64_t seed)
{
    generator g = {.x = {.dice = {seed << 3 | dialect}, .dialect = dialect},
                   .sample = {.dialect = dialect},
                   .progress = {.survivors = WATCHED_SCENARIOS}};
    g.is_large = one_in(&g.x.dice, LARGE_ODDS);
    const bool is_deep = dialect == IMP_DIALECT_IMPX && !g.is_large && one_in(&g.x.dice, DEEP_ODDS);
    choose_settings(&g, is_deep);
    write_preamble(&g, is_deep);

    /* The steps that deep recursion needs would be spent on endless loops. */
    const uint64_t max_steps = g.sample.max_steps;
    g.sample.max_steps = is_deep ? 1000 : max_steps;
    write_main(&g, is_deep);
    g.sample.max_steps = max_steps;
    add_calls(&g, is_deep);

    free(g.preamble.bytes);
    free(g.main.bytes);
    for (uint32_t i = 0; i < g.function_count; i++)
        free(g.functions[i].bytes);
    return g.sample;
}

void sample_free(sample *s)
{
    free(s->source.bytes);
    for (size_t i = 0; i < s->scenario_count; i++)
        free(s->scenarios[i].input.bytes);
}
