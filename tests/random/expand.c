#include "random/expand.h"

#include "random/patterns.h"
#include "random/spelling.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_REPEATS = 3, /* $e1 to $e3 */
    DEEPEST_TERM = 3,
    DEEPEST_BLOCK = 3,
    DEEPEST_NEST = 13,
};

static const char sigils[] = "$#?@^";

/* What holds throughout one expansion of a pattern. */
typedef struct context {
    imp_type type; /* of `^` */
    text repeats[MOST_REPEATS];
} context;

static imp_type type_of_sigil(char sigil, imp_type of_caret)
{
    const imp_type types[] = {IMP_TYPE_INT, IMP_TYPE_REAL, IMP_TYPE_BOOL, IMP_TYPE_TEXT, of_caret};
    return types[strchr(sigils, sigil) - sigils];
}

/* The names that a class stands for; no types if it stands for something else. */
typedef struct wanted_name {
    type_set types;
    purpose purpose;
} wanted_name;

static wanted_name name_for(imp_type type, char class)
{
    const type_set exactly = type == IMP_TYPE_NONE ? ARRAYS : 1U << type;
    switch (class) {
    case 'A': /* something to index */
        if (is_among(type, INTS | REALS))
            return (wanted_name){type == IMP_TYPE_INT ? INT_ARRAYS : REAL_ARRAYS, TO_READ};
        return (wanted_name){exactly, TO_READ};
    case 'O': /* an array that can be reassigned */
        return (wanted_name){type == IMP_TYPE_INT ? 1U << IMP_TYPE_INT_ARRAY : exactly, TO_ASSIGN};
    case 'w': /* a variable to write */
        return (wanted_name){exactly, TO_ASSIGN};
    case 'Q': /* a `var` */
        return (wanted_name){exactly, AS_VAR};
    default:
        return (wanted_name){0};
    }
}

static void put_number(expander *x, FILE *out)
{
    const int64_t integer = random_int(&x->dice, &x->taste);
    if (integer == INT64_MIN)
        fprintf(out, "(0 - %" PRId64 " - 1)", INT64_MAX);
    else if (integer < 0 && x->dialect == IMP_DIALECT_BRACE)
        fprintf(out, "(0 - %" PRId64 ")", -integer);
    else
        fprintf(out, "%" PRId64, integer);
}

/* Nothing makes sure that u is assigned, nor the counter of a `while` that uses none. */
static void put_variable(expander *x, FILE *out, imp_type type, purpose p)
{
    const bool may_be_any = type == IMP_TYPE_INT && !x->scope.is_constant && !x->scope.is_formula;
    if (may_be_any && x->loop_depth > 0 && one_in(&x->dice, p == TO_READ ? 3 : 30))
        fprintf(out, "i%" PRIu32, roll_below(&x->dice, x->loop_depth));
    else if (may_be_any && one_in(&x->dice, 40))
        fputc('u', out);
    else if (has_name(&x->scope, 1U << type, p))
        fputc(random_name(&x->scope, &x->dice, 1U << type, p), out);
    else
        expand_as(x, out, "^n", type);
}

imp_type parameter_type(const expander *x, const signature *function, char name)
{
    return strchr("km", name) ? function->array_type : type_of_name(&x->scope, name);
}

imp_type wide_parameter_type(uint32_t index)
{
    return index % 7 < 4 ? IMP_TYPE_INT + index % 7 : IMP_TYPE_INT;
}

const char *scalar_shape(imp_type type)
{
    static const char *const shapes[] = {[IMP_TYPE_INT] = "$e", "#e", "$c", "@t"};
    return shapes[type];
}

void expand_value(expander *x, FILE *out, imp_type type)
{
    if (is_among(type, ARRAYS))
        expand_as(x, out, "^Y", type);
    else
        expand(x, out, type == IMP_TYPE_REAL ? "#m" : scalar_shape(type));
}

void expand_call(expander *x, FILE *out, uint32_t function)
{
    const signature *callee = &x->functions[function];
    fprintf(out, "f%" PRIu32, function);
    expand(x, out, x->function ? "(n - 1" : one_in(&x->dice, 6) ? "($v" : "($s / 2");
    for (const char *name = callee->parameters; *name != '\0'; name++) {
        fputs(", ", out);
        expand_value(x, out, parameter_type(x, callee, *name));
    }
    fputc(')', out);
}

/* With IMP_TYPE_NONE, any result will do. */
static void put_call(expander *x, FILE *out, imp_type result)
{
    const uint32_t first = roll_below(&x->dice, MOST_FUNCTIONS);
    for (uint32_t i = 0; i < x->callable; i++) {
        const uint32_t function = (first + i) % x->callable;
        if (!result || x->functions[function].result == result) {
            expand_call(x, out, function);
            return;
        }
    }
    expand_as(x, out, result == IMP_TYPE_TEXT ? "@v" : "^X", result ? result : IMP_TYPE_INT);
}

static void put_wide_call(expander *x, FILE *out)
{
    expand(x, out, "wide($t");
    for (uint32_t i = 1; i < WIDE_PARAMETERS; i++) {
        const imp_type type = wide_parameter_type(i);
        expand_as(x, out, type == IMP_TYPE_INT ? ", $g + $g - $g * $g" : ", ^v", type);
    }
    fputc(')', out);
}

static void put_computed(expander *x, FILE *out, imp_type type, char class)
{
    switch (class) {
    case 'n': /* a number */
        if (type == IMP_TYPE_REAL)
            put_real_literal(&x->dice, &x->taste, out);
        else
            put_number(x, out);
        break;
    case 's': /* a small one */
        fprintf(out, "%" PRIu32, roll_below(&x->dice, 10));
        break;
    case 'v': /* a variable to read, or else a literal */
    case 'w':
        put_variable(x, out, type, class == 'v' ? TO_READ : TO_ASSIGN);
        break;
    case 'i': /* the counter for a loop that starts here */
        fprintf(out, "i%" PRIu32, x->loop_depth);
        break;
    case 'z': /* a new variable of any type, so that a result lasts until the final state */
        fprintf(out, "z%" PRIu32, x->fresh_names++);
        break;
    case 'p': /* often a print of that, which shows it in a function and before an error too */
        if (x->dialect != IMP_DIALECT_BRACE && !one_in(&x->dice, x->function ? 6 : 2))
            fprintf(out, "; print(z%" PRIu32 ")", x->fresh_names - 1);
        break;
    case 'y': /* the word for the type */
        fputs(type_word(type), out);
        break;
    case 'F': /* a call that gives a value */
    case 'G': /* any call */
        put_call(x, out, class == 'F' ? type : IMP_TYPE_NONE);
        break;
    case 'W':
        put_wide_call(x, out);
        break;
    case 'r':
        fputs(x->function->result ? "return " : "return", out);
        if (x->function->result)
            expand_value(x, out, x->function->result);
        break;
    default: {
        const wanted_name name = name_for(type, class);
        fputc(random_name(&x->scope, &x->dice, name.types, name.purpose), out);
    }
    }
}

static bool uses_class(const char *shape, const char *classes)
{
    for (const char *at = shape; (at = strpbrk(at, sigils)); at++) {
        if (strchr(classes, at[1]))
            return true;
    }
    return false;
}

static bool lacks_a_name(const expander *x, const char *shape, imp_type of_caret)
{
    for (const char *at = shape; (at = strpbrk(at, sigils)); at++) {
        const imp_type type = type_of_sigil(at[0], of_caret);
        const wanted_name name = at[1] == 'P' ? name_for(type, 'Q') : name_for(type, at[1]);
        if (name.types && !has_name(&x->scope, name.types, name.purpose))
            return true;
    }
    return false;
}

static bool jumps_out_of_nothing(const expander *x, const char *shape)
{
    return x->loop_depth == 0 && !strstr(shape, " do ") &&
           (strstr(shape, "break") || strstr(shape, "continue"));
}

static bool fits(const expander *x, char class, const char *shape, imp_type of_caret)
{
    const bool is_too_deep = (x->term_depth >= DEEPEST_TERM && strchr("tcxY", class) &&
                              uses_class(shape, "tecxmbYFX")) ||
                             (x->block_depth >= DEEPEST_BLOCK && uses_class(shape, "BlM")) ||
                             (class == 'H' && x->block_depth >= 2 && uses_class(shape, "H")) ||
                             (x->loop_depth >= DEEPEST_NEST && uses_class(shape, "N"));
    const bool lacks_something = (!x->function && uses_class(shape, "r")) ||
                                 (x->scope.is_constant && uses_class(shape, "YFX")) ||
                                 (x->dialect != IMP_DIALECT_IMPX && uses_class(shape, "FGXIW"));
    return !is_too_deep && !lacks_something && !jumps_out_of_nothing(x, shape) &&
           dialect_allows(x->dialect, shape) && !lacks_a_name(x, shape, of_caret);
}

static const char *choose(expander *x, char class, const pattern *patterns, imp_type of_caret)
{
    uint32_t total = 0;
    for (const pattern *p = patterns; p->weight > 0; p++)
        total += p->weight;
    for (;;) {
        const pattern *p = patterns;
        for (uint32_t left = roll_below(&x->dice, total); left >= p->weight; p++)
            left -= p->weight;
        if (fits(x, class, p->shape, of_caret))
            return p->shape;
    }
}

static void expand_with(expander *x, FILE *out, const char *shape, context *c);

static void put_class(expander *x, FILE *out, const char *reference, context *c)
{
    const imp_type type = type_of_sigil(reference[0], c->type);
    const char class = reference[1];
    const pattern *patterns = type == IMP_TYPE_INT ? int_patterns_of(class) : NULL;
    patterns = patterns ? patterns : typed_patterns_of(type, class);
    const imp_type inherited = is_among(type, ARRAYS) ? type : IMP_TYPE_NONE;
    const uint32_t is_loop_body = strchr("LMDZ", class) != NULL;
    const uint32_t is_block = strchr("LMBH", class) != NULL;
    const uint32_t is_term = strchr("tcY", class) != NULL;
    x->loop_depth += is_loop_body;
    x->block_depth += is_block;
    x->term_depth += is_term;
    if (!patterns)
        put_computed(x, out, type, class);
    else if (strchr("RZaq", class)) /* which share the repeats */
        expand_with(x, out, choose(x, class, patterns, inherited), c);
    else
        expand_as(x, out, choose(x, class, patterns, inherited), inherited);
    x->loop_depth -= is_loop_body;
    x->block_depth -= is_block;
    x->term_depth -= is_term;
}

static void put_repeat(expander *x, FILE *out, const char *reference, context *c)
{
    text *repeat = &c->repeats[reference[2] - '1'];
    if (!repeat->bytes) {
        put_class(x, text_open(repeat), reference, c);
        text_close(repeat);
    }
    fputs(repeat->bytes, out);
}

/* Returns the closing brace. */
static const char *put_many(expander *x, FILE *out, const char *opening)
{
    const char *closing = strchr(opening, '}');
    char *inside = text_of("%.*s", (int)(closing - opening - 1), opening + 1).bytes;
    for (uint32_t count = 100 + roll_below(&x->dice, 250); count > 0; count--)
        expand(x, out, inside);
    free(inside);
    return closing;
}

static void expand_with(expander *x, FILE *out, const char *shape, context *c)
{
    for (const char *at = shape; *at != '\0'; at++) {
        if (*at == '{') {
            at = put_many(x, out, at);
        } else if (!strchr(sigils, *at)) {
            fputc(*at, out);
        } else if (at[2] >= '1' && at[2] < '1' + MOST_REPEATS) {
            put_repeat(x, out, at, c);
            at += 2;
        } else {
            put_class(x, out, at++, c);
        }
    }
}

void expand_as(expander *x, FILE *out, const char *shape, imp_type type)
{
    context c = {.type = type};
    while (!c.type && strchr(shape, '^')) {
        const imp_type any = random_type(&x->dice, ARRAYS);
        c.type = lacks_a_name(x, shape, any) ? IMP_TYPE_NONE : any;
    }
    expand_with(x, out, shape, &c);
    for (size_t i = 0; i < MOST_REPEATS; i++)
        free(c.repeats[i].bytes);
}

void expand(expander *x, FILE *out, const char *shape)
{
    expand_as(x, out, shape, IMP_TYPE_NONE);
}
