/* Code that is rich in edge values mostly fails at once. So a program grows a piece at a time, the
 * evaluator tries each piece, and most of those that end a run are thrown away. */
#include "random/generator.h"

#include "random/evaluator.h"
#include "random/expand.h"
#include "random/preamble.h"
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
    FAILING_CONST_ODDS = 30,
};

/* Of the watched scenarios together. */
typedef struct progress {
    uint32_t survivors;
    uint64_t steps;
} progress;

typedef struct generator {
    expander x;
    sample sample;
    text preamble;
    text late_declarations; /* after the functions that use them */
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
    fprintf(program.file, "%sbegin %s; %s end.", g->late_declarations.bytes, g->main.bytes, last);
    replace(&g->sample.source, spell(g->sample.dialect, text_close(&program)));
    free(program.bytes);
}

static progress progress_with(generator *g, const char *last)
{
    assemble(g, last);
    model *m = model_new(&g->sample);
    progress made = {0};
    for (size_t i = 0; i < WATCHED_SCENARIOS; i++) {
        outcome seen = evaluate(m, &g->sample.scenarios[i]);
        made.survivors += seen.code == IMP_CODE_NONE;
        made.steps += seen.steps;
        outcome_free(&seen);
    }
    model_free(m);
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

static void enter(generator *g, const signature *function, const char *locals, uint32_t callable)
{
    g->x.function = function;
    g->x.callable = callable;
    snprintf(g->x.scope.locals, sizeof g->x.scope.locals, "%s", locals);
}

static void enter_main(generator *g)
{
    const bool is_impx = g->sample.dialect == IMP_DIALECT_IMPX;
    enter(g, NULL, is_impx ? "abcdpqrefgjlvwshot" : "abcdpqr", g->function_count);
}

static void enter_function(generator *g, const signature *function)
{
    enter(g, function, function->parameters, 0);
    g->x.scope.array_types['k'] = g->x.scope.array_types['m'] = function->array_type;
}

static void put_heading(const expander *x, FILE *out, uint32_t index)
{
    const signature *function = &x->functions[index];
    fprintf(out, "func f%" PRIu32 "(n", index);
    for (const char *name = function->parameters; *name != '\0'; name++) {
        fputs(", ", out);
        put_parameter(out, (char[]){*name, '\0'}, parameter_type(x, function, *name));
    }
    put_result(out, function->result);
    fputs(" is ", out);
}

static void put_locals(expander *x, FILE *out)
{
    static const char *const firsts[] = {"s := [$v, $n, $v]; ", "h := array(3, ^y); ",
                                         "g := #v + n; ", "l := $v$o$n; ", "w := @v; "};
    for (size_t i = 0; i < LENGTH_OF(firsts); i++) {
        if (one_in(&x->dice, 3)) {
            expand_as(x, out, firsts[i], type_of_name(&x->scope, firsts[i][0]));
            add_name(x->scope.locals, firsts[i][0]);
        }
    }
}

static void put_recursion(expander *x, FILE *out, uint32_t index)
{
    static const char *const uses[] = {
        [IMP_TYPE_NONE] = "", "$w := $v - ", "$z := #v - ", "$z := ?v <> ", "$z := "};
    expand(x, out, uses[x->function->result]);
    const uint32_t receiver = x->fresh_names - 1;
    expand_call(x, out, index);
    if (!is_among(x->function->result, UNTYPED | INTS))
        fprintf(out, "; write(z%" PRIu32 ")", receiver);
    fputs("; ", out);
}

static void put_body(generator *g, FILE *out, uint32_t index)
{
    expander *x = &g->x;
    const signature *function = &x->functions[index];
    enter_function(g, function);
    put_locals(x, out);
    if (strchr(function->parameters, 'k') && !one_in(&x->dice, 3))
        expand(x, out, strchr(function->parameters, 'm') && !one_in(&x->dice, 3) ? "$K; " : "$U; ");
    if (function->recurses)
        expand(x, out, "if n <= 0 then $r endthen; ");
    x->callable = function->recurses ? g->function_count : index;
    for (uint32_t count = roll_below(&x->dice, 4); count > 0; count--)
        expand(x, out, "$S; ");
    if (g->sample.is_large && index == 0) {
        expand(x, out, large_shape);
        expand(x, out, "; print(x, y); ");
    }
    for (uint32_t count = function->recurses ? 1 + one_in(&x->dice, 3) : 0; count > 0; count--)
        put_recursion(x, out, index);
    expand(x, out, function->result || one_in(&x->dice, 2) ? "$r" : "print($v)");
    enter_main(g);
}

static void write_function(generator *g, uint32_t index, bool is_placeholder)
{
    const imp_type result = g->x.functions[index].result;
    text written;
    put_heading(&g->x, text_open(&written), index);
    if (is_placeholder)
        expand_as(&g->x, written.file, result ? "return ^n" : "return", result);
    else
        put_body(g, written.file, index);
    fputs(" endfunc ", written.file);
    text_close(&written);
    replace(&g->functions[index], written);
}

/* Writes the function again until a call of it gets through. */
static void settle_function(generator *g, uint32_t index)
{
    static const char *const uses[] = {[IMP_TYPE_NONE] = "", "d := ", "g := ", "l := ", "w := "};
    for (uint32_t tries = 1; tries <= MOST_TRIES; tries++) {
        write_function(g, index, false);
        text call;
        fputs(uses[g->x.functions[index].result], text_open(&call));
        expand_call(&g->x, call.file, index);
        text_close(&call);
        if (offer_statement(g, call))
            return;
    }
}

static signature random_signature(expander *x)
{
    static const char *const integers[] = {"a", "ab", "ab", "abc", "abcdpqr"};
    static const char *const others[] = {"", "", "e", "j", "v", "ejv", "vfe"};
    static const char *const arrays[] = {"", "", "k", "km"};
    dice *d = &x->dice;
    const char *first = others[roll_below(d, LENGTH_OF(others))];
    const char *second = integers[roll_below(d, LENGTH_OF(integers))];
    signature function = {.recurses = one_in(d, 2)};
    snprintf(function.parameters, sizeof function.parameters, "%s%s%s", first, second,
             arrays[roll_below(d, LENGTH_OF(arrays))]);
    function.array_type = type_of_name(&x->scope, random_name(&x->scope, d, ARRAYS, TO_READ));
    function.result = one_in(d, 4) ? IMP_TYPE_INT : random_type(d, UNTYPED | SCALARS);
    return function;
}

static void add_functions(generator *g)
{
    g->function_count = roll_below(&g->x.dice, MOST_FUNCTIONS + 1);
    for (uint32_t i = 0; i < g->function_count; i++) {
        g->x.functions[i] = random_signature(&g->x);
        write_function(g, i, true);
    }
    for (uint32_t i = 0; i < g->function_count; i++)
        settle_function(g, i);
}

static void write_preamble(generator *g, bool is_deep)
{
    FILE *out = text_open(&g->preamble);
    text_open(&g->late_declarations);
    if (g->sample.dialect == IMP_DIALECT_IMPX) {
        put_externs(out);
        put_declarations(&g->x, one_in(&g->x.dice, 3) ? g->late_declarations.file : out,
                         g->sample.overflow);
        put_helpers(&g->x, out, g->sample.is_large);
        g->sample.has_vars = has_name(&g->x.scope, INTS, AS_VAR);
    }
    if (is_deep) {
        enter(g, NULL, "an", 0);
        expand(&g->x, out, "func dive(n, a) is $V endfunc ");
    }
    text_close(&g->late_declarations);
    text_close(&g->preamble);
}

static void choose_array_types(expander *x)
{
    imp_type *types = x->scope.array_types;
    types['s'] = IMP_TYPE_INT_ARRAY;
    types['t'] = random_type(&x->dice, NARROW_INT_ARRAYS);
    types['o'] = random_type(&x->dice, REAL_ARRAYS);
    for (const char *name = "hST"; *name != '\0'; name++)
        types[(size_t)*name] = random_type(&x->dice, ARRAYS);
}

static void choose_settings(generator *g, bool is_deep)
{
    sample *s = &g->sample;
    dice *d = &g->x.dice;
    s->overflow = one_in(d, 4) ? IMP_OVERFLOW_WRAP : IMP_OVERFLOW_ERROR;
    s->for_end = one_in(d, 3) ? IMP_FOR_END_EXCLUSIVE : IMP_FOR_END_INCLUSIVE;
    s->prints_state = one_in(d, 2) || s->dialect == IMP_DIALECT_BRACE;
    s->max_steps = is_deep ? 2 * IMP_MAX_CALL_DEPTH + 1000 : 500 + roll_below(d, 1500);
    s->max_memory = one_in(d, 4) && !s->is_large ? 200 + roll_below(d, 300) : 16384;
    for (size_t i = 0; i < FAVOURITE_COUNT; i++)
        g->x.taste.favourites[i] = random_edge(d);
    choose_array_types(&g->x);
    if (!s->is_formula)
        add_main_scenarios(&g->x, s);
    g->x.taste.edge_percent = 5 + roll_below(d, 45);
}

/* The typed variables start from the presets, which no compiler can foresee. */
static text main_opening(generator *g)
{
    expander *x = &g->x;
    text opening;
    FILE *out = text_open(&opening);
    expand(x, out, "a := p; b := q; c := r; d := $n");
    if (x->dialect == IMP_DIALECT_IMPX) {
        expand(x, out,
               "; e := p / 4.0; f := real(q) / r; g := #n; j := p$oq; l := ?n; v := @n; "
               "if q$or then v := @n endthen; w := @n; s := [p, $n, r, $n]");
        for (const char *name = "hot"; *name != '\0'; name++) {
            fprintf(out, "; %c := ", *name);
            expand_as(x, out, "array(2 + $s / 2, ^y)", type_of_name(&x->scope, *name));
        }
        expand(x, out, "; t[1] := q & 255; o[0] := e; o[1] := #n");
    }
    text_close(&opening);
    return opening;
}

static void write_main(generator *g, bool is_deep)
{
    const bool is_impx = g->sample.dialect == IMP_DIALECT_IMPX;
    enter_main(g);
    g->main = main_opening(g);
    if (is_impx)
        add_functions(g);
    const uint32_t count = 3 + roll_below(&g->x.dice, is_impx ? 14 : 10);
    for (uint32_t i = 0; i < count; i++) {
        if (g->sample.is_large && i == 1)
            add_statement(g, large_shape);
        add_statement(g, i % 4 == 1 ? "$l" : "$S");
    }
    const char *ending = is_impx ? "$E" : "$S";
    char *last = expansion(g, is_deep ? "print(dive($h, $v)); print(dive($h, $s))" : ending).bytes;
    assemble(g, last);
    free(last);
}

sample generate(imp_dialect dialect, uint64_t seed)
{
    generator g = {.x = {.dice = {seed << 3 | dialect}, .dialect = dialect},
                   .sample = {.dialect = dialect},
                   .progress = {.survivors = WATCHED_SCENARIOS}};
    const bool is_impx = dialect == IMP_DIALECT_IMPX;
    g.sample.is_large = one_in(&g.x.dice, LARGE_ODDS);
    const bool is_deep = is_impx && !g.sample.is_large && one_in(&g.x.dice, DEEP_ODDS);
    choose_settings(&g, is_deep);
    write_preamble(&g, is_deep);

    /* The steps that deep recursion needs would be spent on endless loops. */
    const uint64_t max_steps = g.sample.max_steps;
    g.sample.max_steps = is_deep ? 1000 : max_steps;
    write_main(&g, is_deep);
    g.sample.max_steps = max_steps;
    add_further_scenarios(&g.x, &g.sample, g.function_count, is_deep);
    if (g.x.scope.globals[0] != '\0' && one_in(&g.x.dice, FAILING_CONST_ODDS))
        replace(&g.sample.source, with_failing_const(&g.x, g.sample.source.bytes));

    free(g.preamble.bytes);
    free(g.late_declarations.bytes);
    free(g.main.bytes);
    for (uint32_t i = 0; i < g.function_count; i++)
        free(g.functions[i].bytes);
    return g.sample;
}

sample generate_formula(uint64_t seed)
{
    generator g = {
        .x = {.dice = {seed << 3}, .dialect = IMP_DIALECT_IMPX, .scope.is_formula = true},
        .sample = {.dialect = IMP_DIALECT_IMPX, .is_formula = true}};
    choose_settings(&g, false);
    text program;
    FILE *out = text_open(&program);
    put_externs(out);
    put_declarations(&g.x, out, g.sample.overflow);
    enter_main(&g);
    signature *formula = &g.x.functions[0];
    *formula = random_signature(&g.x);
    formula->result = random_type(&g.x.dice, one_in(&g.x.dice, 2) ? REALS : SCALARS);
    put_heading(&g.x, out, 0);
    enter_function(&g, formula);
    fputs("return ", out);
    expand(&g.x, out, scalar_shape(formula->result));
    fputs(" endfunc begin a := p; b := q; c := r end.", out);
    g.sample.source = spell(IMP_DIALECT_IMPX, text_close(&program));
    free(program.bytes);
    add_formula_scenarios(&g.x, &g.sample);
    return g.sample;
}

void sample_free(sample *s)
{
    free(s->source.bytes);
    for (size_t i = 0; i < s->scenario_count; i++)
        free(s->scenarios[i].input.bytes);
}
