#include "languages/twins.h"

#include "random/literals.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_OPERANDS = 5,
    DEEPEST_TERM = 4,
    DEEPEST_BLOCK = 3,
};

const char *const operands_of[CONSTRUCT_COUNT] = {"VN", "N",   "V",    "CS",
                                                  "CS", "CSS", "VNNS", "VNNNS"};

const char *const impx_signs[OPERATION_COUNT] = {
    [OR] = "or", "and", "not", "=", "<>", "<", "<=", ">", ">=", "+", "-", "*", "/", "%", "-"};

static const char *const impx_forms[CONSTRUCT_COUNT] = {
    "@1 := @2",
    "print(@1)",
    "read(@1)",
    "while @1 do @2 done",
    "if @1 then @2 endif",
    "if @1 then @2 else @3 endif",
    "for @1 from @2 to @3 do @4 done",
    "for @1 from @2 by @3 to @4 do @5 done",
};

/* The presets come first. Some start as a comment or a keyword does. */
static const char *const variables[] = {"p", "q", "r", "a", "count", "done1"};

typedef struct writer {
    const style *style;
    dice *dice;
} writer;

static text filled(const char *form, const twins *parts, bool is_own)
{
    text result;
    FILE *out = text_open(&result);
    for (const char *at = form; *at != '\0'; at++) {
        if (at[0] == '@' && at[1] >= '1' && at[1] < '1' + MOST_OPERANDS) {
            const twins *part = &parts[*++at - '1'];
            fputs(is_own ? part->own.bytes : part->impx.bytes, out);
        } else {
            fputc(*at, out);
        }
    }
    text_close(&result);
    return result;
}

/* Frees the parts. */
static twins joined(const char *own, const char *impx, const twins *parts, size_t count)
{
    const twins result = {filled(own, parts, true), filled(impx, parts, false)};
    for (size_t i = 0; i < count; i++) {
        free(parts[i].own.bytes);
        free(parts[i].impx.bytes);
    }
    return result;
}

static twins word(const char *own, const char *impx)
{
    return (twins){text_of("%s", own), text_of("%s", impx)};
}

static twins variable(writer *w)
{
    const char *name =
        one_in(w->dice, 200) ? "unset" : variables[roll_below(w->dice, LENGTH_OF(variables))];
    return word(name, name);
}

static twins literal(writer *w)
{
    const int64_t number =
        one_in(w->dice, 30) ? random_edge(w->dice) & INT64_MAX : 1 + roll_below(w->dice, 9);
    return (twins){text_of("%" PRId64, number), text_of("%" PRId64, number)};
}

static twins term(writer *w, level loosest, uint32_t depth);

static twins operate(writer *w, operation o, uint32_t depth)
{
    const style *s = w->style;
    const level own = s->precedence->levels[o];
    const bool groups_right = s->precedence->groups_right[own];
    twins parts[3] = {word(s->signs[o], o == IMPLIES ? "or" : impx_signs[o])};
    if (is_prefix(o)) {
        parts[1] = term(w, o == NOT && !s->not_repeats ? COMPARISON_LEVEL : own, depth);
        return joined("@1 @2", "(@1 @2)", parts, 2);
    }
    const bool compares = own == COMPARISON_LEVEL;
    parts[1] = term(w, own + (compares || groups_right), depth + compares);
    parts[2] = term(w, own + (compares || !groups_right), depth + compares);
    return joined("@2 @1 @3", o == IMPLIES ? "((not @2) @1 @3)" : "(@2 @1 @3)", parts, 3);
}

static operation pick_operation(writer *w, bool is_number, bool is_last)
{
    const bool compares = is_last || one_in(w->dice, 4);
    const operation first = is_number ? ADD : compares ? EQUAL : IMPLIES;
    const operation end = is_number ? OPERATION_COUNT : compares ? ADD : EQUAL;
    return first + roll_below(w->dice, end - first);
}

/* A condition or a number, as `loosest` says, in which nothing binds more loosely than that. */
static twins term(writer *w, level loosest, uint32_t depth)
{
    const style *s = w->style;
    const bool is_number = loosest >= NUMBER_LEVEL;
    const bool is_last = depth + roll_below(w->dice, 3) >= DEEPEST_TERM;
    if (is_number && is_last)
        return one_in(w->dice, 2) ? variable(w) : literal(w);
    if (!is_number && s->truths[0] && one_in(w->dice, 8)) {
        const bool truth = one_in(w->dice, 2);
        return word(s->truths[truth], truth ? "true" : "false");
    }
    const char *brackets = is_number ? "( @1 )" : s->brackets;
    for (;;) {
        const operation o = pick_operation(w, is_number, is_last);
        const bool is_bracketed = s->precedence->levels[o] < loosest || one_in(w->dice, 20);
        if (!s->signs[o] || (is_bracketed && !brackets))
            continue;
        const twins result = operate(w, o, depth + 1);
        return is_bracketed ? joined(brackets, "@1", &result, 1) : result;
    }
}

static twins statements(writer *w, uint32_t count, uint32_t depth);

static twins body(writer *w, uint32_t depth)
{
    const char *block = w->style->block;
    const uint32_t count = (block != NULL) + roll_below(w->dice, 3);
    const twins result = statements(w, count, depth + 1);
    return block && (count > 1 || one_in(w->dice, 4)) ? joined(block, "@1", &result, 1) : result;
}

static twins operand(writer *w, construct c, char kind, uint32_t depth)
{
    if (kind == 'V' || (c == PRINT && !w->style->has_lists))
        return variable(w);
    if (kind == 'S')
        return body(w, depth);
    if (c == FOR && w->style->for_takes_literals)
        return literal(w);
    return kind == 'C' ? term(w, CONDITION_LEVEL, 0)
                       : term(w, NUMBER_LEVEL, roll_below(w->dice, 3));
}

static twins statement(writer *w, uint32_t depth)
{
    construct c;
    do
        c = roll_below(w->dice, depth < DEEPEST_BLOCK ? CONSTRUCT_COUNT : WHILE);
    while (!w->style->forms[c]);
    twins parts[MOST_OPERANDS] = {0};
    const size_t count = strlen(operands_of[c]);
    for (size_t i = 0; i < count; i++)
        parts[i] = operand(w, c, operands_of[c][i], depth);
    while ((c == PRINT || c == READ) && w->style->has_lists && one_in(w->dice, 2)) {
        parts[1] = operand(w, c, operands_of[c][0], depth);
        parts[0] = joined("@1 , @2", c == PRINT ? "@1); print(@2" : "@1); read(@2", parts, 2);
    }
    return joined(w->style->forms[c], impx_forms[c], parts, count);
}

static twins followed(const style *s, twins list, twins last)
{
    const bool is_first = list.own.length == 0;
    const twins parts[] = {
        list, word(s->separator && !is_first ? s->separator : "", is_first ? "" : ";\n"), last,
        word(s->terminator ? s->terminator : "", "")};
    return joined("@1 @2 @3 @4", "@1@2@3", parts, LENGTH_OF(parts));
}

static twins statements(writer *w, uint32_t count, uint32_t depth)
{
    twins list = word("", "");

    /* The evaluator needs each preset to be used. */
    for (size_t i = 0, half = LENGTH_OF(variables) / 2; depth == 0 && i < half; i++) {
        const twins parts[] = {word(variables[half + i], variables[half + i]),
                               word(variables[i], variables[i])};
        list =
            followed(w->style, list, joined(w->style->forms[ASSIGN], impx_forms[ASSIGN], parts, 2));
    }
    while (count-- > 0)
        list = followed(w->style, list, statement(w, depth));
    return list;
}

twins random_twins(const style *s, dice *d)
{
    const twins code = statements(&(writer){s, d}, 1 + roll_below(d, 6), 0);
    return joined(s->program, "begin\n@1\nend\n", &code, 1);
}
