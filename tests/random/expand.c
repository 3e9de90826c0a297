#include "random/expand.h"

#include "random/patterns.h"
#include "random/spelling.h"
#include "random/text.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_REPEATS = 3, /* $e1 to $e3 */
    DEEPEST_TERM = 3,
    DEEPEST_BLOCK = 3,
    DEEPEST_NEST = 13,
};

int64_t random_edge(dice *d)
{
    static const int64_t edges[] = {
        INT64_MAX, INT64_MAX,    INT64_MIN,     INT64_MIN,  INT32_MAX, INT32_MIN, UINT32_MAX,
        1LL << 31, 1LL << 32,    -(1LL << 32),  3037000500, /* the least whose square
                                                               overflows */
        1LL << 62, -(1LL << 62), INT64_MAX / 3, INT32_MAX,  65536,     64,        1000,
    };
    return edges[roll_below(d, LENGTH_OF(edges))];
}

int64_t random_value(expander *x)
{
    static const int64_t small[] = {0, 0, 1, 1, -1, -1, 2, 2, -2, 3, -3, 4, 5, 6, 7, -7, 10, 17};
    static const int64_t nudges[] = {0, 0, 0, 1, -1, 2, -2};
    dice *d = &x->dice;
    if (roll_below(d, 100) >= x->edge_percent)
        return small[roll_below(d, LENGTH_OF(small))];
    if (one_in(d, 12)) {
        const int64_t any = (int64_t)roll(d);
        return any / (1LL << roll_below(d, 63));
    }
    const int64_t edge =
        one_in(d, 3) ? random_edge(d) : x->favourites[roll_below(d, FAVOURITE_COUNT)];
    int64_t near;
    return __builtin_add_overflow(edge, nudges[roll_below(d, LENGTH_OF(nudges))], &near) ? edge
                                                                                         : near;
}

static void put_number(expander *x, FILE *out)
{
    const int64_t value = random_value(x);
    if (value == INT64_MIN)
        fprintf(out, "(0 - %" PRId64 " - 1)", INT64_MAX);
    else if (value < 0 && x->dialect == IMP_DIALECT_BRACE)
        fprintf(out, "(0 - %" PRId64 ")", -value);
    else
        fprintf(out, "%" PRId64, value);
}

static void put_one_of(expander *x, FILE *out, const char *letters)
{
    fputc(letters[roll_below(&x->dice, strlen(letters))], out);
}

/* Nothing makes sure that u is assigned, nor the counter of a `while` that uses none. */
static void put_variable(expander *x, FILE *out, uint32_t counter_odds)
{
    if (x->loop_depth > 0 && one_in(&x->dice, counter_odds))
        fprintf(out, "i%" PRIu32, roll_below(&x->dice, x->loop_depth));
    else
        put_one_of(x, out, one_in(&x->dice, 40) ? "u" : x->scope.integers);
}

void expand_call(expander *x, FILE *out, uint32_t function)
{
    const signature *callee = &x->functions[function];
    fprintf(out, "f%" PRIu32, function);
    expand(x, out, x->scope.function ? "(n - 1" : one_in(&x->dice, 6) ? "($v" : "($s / 2");
    for (const char *name = callee->integers; *name != '\0'; name++)
        expand(x, out, ", $e");
    for (const char *name = callee->arrays; *name != '\0'; name++)
        expand(x, out, ", $Y");
    fputc(')', out);
}

static void put_call(expander *x, FILE *out, bool needs_value)
{
    const uint32_t function = x->scope.callable > 0 ? roll_below(&x->dice, x->scope.callable) : 0;
    if (x->scope.callable > 0 && (x->functions[function].returns_value || !needs_value))
        expand_call(x, out, function);
    else
        expand(x, out, "$X");
}

static void put_wide_call(expander *x, FILE *out)
{
    expand(x, out, "wide($t");
    for (uint32_t i = 1; i < WIDE_PARAMETERS; i++)
        expand(x, out, ", $g + $g - $g * $g");
    fputc(')', out);
}

static void put_computed(expander *x, FILE *out, char class)
{
    switch (class) {
    case 'n': /* a number */
        put_number(x, out);
        break;
    case 's': /* a small one */
        put_one_of(x, out, "0123456789");
        break;
    case 'v': /* a variable to read */
        put_variable(x, out, 3);
        break;
    case 'w': /* a variable to write */
        put_variable(x, out, 30);
        break;
    case 'i': /* the counter for a loop that starts here */
        fprintf(out, "i%" PRIu32, x->loop_depth);
        break;
    case 'z': /* a new variable, so that a result lasts until the final state */
        fprintf(out, "z%" PRIu32, x->fresh_names++);
        break;
    case 'p': /* often a print of that, which shows it in a function and before an error too */
        if (x->dialect != IMP_DIALECT_BRACE && !one_in(&x->dice, x->scope.function ? 6 : 2))
            fprintf(out, "; print(z%" PRIu32 ")", x->fresh_names - 1);
        break;
    case 'A': /* an array */
        put_one_of(x, out, x->scope.arrays);
        break;
    case 'O': /* an array that can be reassigned */
        put_one_of(x, out, x->scope.own_arrays);
        break;
    case 'F': /* a call that gives a value */
    case 'G': /* any call */
        put_call(x, out, class == 'F');
        break;
    case 'W':
        put_wide_call(x, out);
        break;
    default:
        REQUIRE(class == 'r');
        expand(x, out, x->scope.function->returns_value ? "return $e" : "return");
    }
}

static bool uses_class(const char *shape, const char *classes)
{
    for (const char *at = shape; (at = strchr(at, '$')); at++) {
        if (strchr(classes, at[1]))
            return true;
    }
    return false;
}

static bool jumps_out_of_nothing(const expander *x, const char *shape)
{
    return x->loop_depth == 0 && !strstr(shape, " do ") &&
           (strstr(shape, "break") || strstr(shape, "continue"));
}

static bool fits(const expander *x, char class, const char *shape)
{
    const bool is_too_deep =
        (x->term_depth >= DEEPEST_TERM && strchr("tcxY", class) && uses_class(shape, "tecxYFX")) ||
        (x->block_depth >= DEEPEST_BLOCK && uses_class(shape, "BlM")) ||
        (class == 'H' && x->block_depth >= 2 && uses_class(shape, "H")) ||
        (x->loop_depth >= DEEPEST_NEST && uses_class(shape, "N"));
    const bool lacks_something = (!x->scope.function && uses_class(shape, "r")) ||
                                 (x->scope.arrays[0] == '\0' && uses_class(shape, "A")) ||
                                 (x->scope.own_arrays[0] == '\0' && uses_class(shape, "O")) ||
                                 (x->dialect != IMP_DIALECT_IMPX && uses_class(shape, "YFGXIW"));
    return !is_too_deep && !lacks_something && !jumps_out_of_nothing(x, shape) &&
           dialect_allows(x->dialect, shape);
}

static const char *choose(expander *x, char class, const pattern *patterns)
{
    uint32_t total = 0;
    for (const pattern *p = patterns; p->weight > 0; p++)
        total += p->weight;
    for (;;) {
        const pattern *p = patterns;
        for (uint32_t left = roll_below(&x->dice, total); left >= p->weight; p++)
            left -= p->weight;
        if (fits(x, class, p->shape))
            return p->shape;
    }
}

static void expand_with(expander *x, FILE *out, const char *shape, text *repeats);

static void put_class(expander *x, FILE *out, char class, text *repeats)
{
    const pattern *patterns = patterns_of(class);
    const uint32_t is_loop_body = strchr("LMD", class) != NULL;
    const uint32_t is_block = strchr("LMBH", class) != NULL;
    const uint32_t is_term = strchr("tcY", class) != NULL;
    x->loop_depth += is_loop_body;
    x->block_depth += is_block;
    x->term_depth += is_term;
    if (!patterns)
        put_computed(x, out, class);
    else if (class == 'R')
        expand_with(x, out, choose(x, class, patterns), repeats);
    else
        expand(x, out, choose(x, class, patterns));
    x->loop_depth -= is_loop_body;
    x->block_depth -= is_block;
    x->term_depth -= is_term;
}

static void put_repeat(expander *x, FILE *out, char class, text *repeats, size_t which)
{
    text *repeat = &repeats[which];
    if (!repeat->bytes) {
        put_class(x, text_open(repeat), class, repeats);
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

static void expand_with(expander *x, FILE *out, const char *shape, text *repeats)
{
    for (const char *at = shape; *at != '\0'; at++) {
        if (*at == '{') {
            at = put_many(x, out, at);
        } else if (*at != '$') {
            fputc(*at, out);
        } else if (at[2] >= '1' && at[2] < '1' + MOST_REPEATS) {
            put_repeat(x, out, at[1], repeats, (size_t)(at[2] - '1'));
            at += 2;
        } else {
            put_class(x, out, *++at, repeats);
        }
    }
}

void expand(expander *x, FILE *out, const char *shape)
{
    text repeats[MOST_REPEATS] = {0};
    expand_with(x, out, shape, repeats);
    for (size_t i = 0; i < MOST_REPEATS; i++)
        free(repeats[i].bytes);
}
