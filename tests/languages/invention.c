#include "languages/invention.h"

#include "languages/twins.h"

#include <string.h>

/* The ways to say how operators bind. */
typedef enum manner {
    BY_PRECEDENCE,
    BY_PRECEDENCE_OF_A_CLASS, /* E -> E Op E */
    BY_LAYERS,
    BY_TAILS,
    MANNER_COUNT,
} manner;

static const char *const keywords[OPERATION_COUNT] = {
    "SO", "ORELSE", "ALSO", "NO",   "IS",    "ISNT", "LT",   "LE",
    "GT", "GE",     "PLUS", "LESS", "TIMES", "OVER", "REST", "NEG"};

static const char *const meanings[CONSTRUCT_COUNT] = {"assign", "print", "read", "while",
                                                      "if",     "if",    "for",  "for"};

static void choose_operators(invention *made, dice *d)
{
    for (operation o = 0; o < OPERATION_COUNT; o++) {
        const level first =
            o < EQUAL ? CONDITION_LEVEL + is_prefix(o) : NUMBER_LEVEL + !is_prefix(o);
        made->precedence.levels[o] =
            o >= EQUAL && o < ADD ? COMPARISON_LEVEL : first + 2 * roll_below(d, 3 + (o == NEGATE));
        made->style.signs[o] = o == IMPLIES || one_in(d, 2) ? keywords[o] : impx_signs[o];
    }
    for (level l = CONDITION_LEVEL; l < ATOM_LEVEL; l++)
        made->precedence.groups_right[l] = one_in(d, 3);
}

/* Keywords stand around the operands, which come in any order. Both kinds of `if` start alike. */
static void choose_form(invention *made, dice *d, construct c)
{
    char *form = made->forms[c];
    made->style.forms[c] = form;
    if (c == IF_ELSE) {
        snprintf(form, LONGEST_FORM, "%.*sELSE @3 END",
                 (int)(strlen(made->forms[IF]) - strlen("END")), made->style.forms[IF]);
        return;
    }
    char order[] = "12345";
    const size_t count = strlen(operands_of[c]);
    for (size_t i = one_in(d, 2) ? count : 0; i > 1; i--) {
        const size_t other = roll_below(d, i);
        const char moved = order[other];
        order[other] = order[i - 1];
        order[i - 1] = moved;
    }
    for (size_t i = 0; i < count; i++)
        form += sprintf(form, "K%u%zu @%c ", c, i, order[i]);
    sprintf(form, "END");
}

static const char *symbol_for(const style *s, construct c, char kind)
{
    if (c == PRINT || c == READ)
        return !s->has_lists ? "[VarName]" : c == PRINT ? "Values" : "Variables";
    return kind == 'V' ? "[VarName]" : kind == 'S' ? "Code" : kind == 'C' ? "E1" : "E8";
}

static void put_statement(const style *s, FILE *out, construct c)
{
    size_t places[sizeof "12345"] = {0};
    size_t place = 1;
    bool is_in_order = true;
    fputs("Statement -> ", out);
    for (const char *at = s->forms[c]; *at != '\0'; at++) {
        place += *at == ' ';
        if (*at != '@') {
            fputc(*at, out);
            continue;
        }
        const size_t operand = (size_t)(*++at - '1');
        places[operand] = place;
        is_in_order &= place == 2 * (operand + 1);
        fputs(symbol_for(s, c, operands_of[c][operand]), out);
    }
    fprintf(out, " => %s", meanings[c]);
    for (size_t i = 0; !is_in_order && places[i] != 0; i++)
        fprintf(out, " $%zu", places[i]);
    fputc('\n', out);
}

static void put_list(dice *d, FILE *out, const char *list, const char *item, const char *separator)
{
    const uint32_t way = roll_below(d, 3);
    if (way == 0)
        fprintf(out, "%s -> %s | %s %s %s\n", list, item, item, separator, list);
    else if (way == 1)
        fprintf(out, "%s -> %s | %s %s %s\n", list, item, list, separator, item);
    else
        fprintf(out, "%s -> %s More%s\nMore%s -> eps | %s %s\n", list, item, list, list, separator,
                list);
}

static void put_statements(const style *s, dice *d, FILE *out)
{
    const char *terminator = has_line_ends(s) ? "[EndLine]" : s->terminator ? s->terminator : "";
    fputs("Program -> START Code STOP\n", out);
    if (s->separator) {
        fputs("Code -> eps | List => sequence\n", out);
        put_list(d, out, "List", "Statement", s->separator);
    } else {
        const bool leans_left = one_in(d, 2);
        fprintf(out, "Code -> eps | %s Statement %s %s => sequence\n", leans_left ? "Code" : "",
                terminator, leans_left ? "" : "Code");
    }
    for (construct c = 0; c < CONSTRUCT_COUNT; c++)
        put_statement(s, out, c);
    if (s->has_lists) {
        put_list(d, out, "Values", "E8", ",");
        put_list(d, out, "Variables", "[VarName]", ",");
    }
}

/* Ends a rule. */
static void put_meaning(const style *s, FILE *out, operation o)
{
    if (s->signs[o] == keywords[o])
        fprintf(out, " => %s", o == IMPLIES ? "implies" : impx_signs[o]);
    fputc('\n', out);
}

static void put_operator(const style *s, FILE *out, operation o, manner m, level head)
{
    const char *sign = s->signs[o];
    const bool groups_right = s->precedence->groups_right[head];
    if (is_prefix(o))
        fprintf(out, "E%u -> %s E%u", head, sign, head);
    else if (head == COMPARISON_LEVEL)
        fprintf(out, "E7 -> E8 %s E8", sign);
    else if (m == BY_PRECEDENCE)
        fprintf(out, "E%u -> E%u %s E%u", head, head, sign, head);
    else if (m == BY_PRECEDENCE_OF_A_CLASS)
        fprintf(out, "Op%u -> %s", head, sign);
    else if (m == BY_LAYERS)
        fprintf(out, "E%u -> E%u %s E%u", head, head + groups_right, sign, head + !groups_right);
    else if (groups_right)
        fprintf(out, "T%u -> %s E%u", head, sign, head);
    else
        fprintf(out, "T%u -> %s E%u T%u", head, sign, head + 1, head);
    put_meaning(s, out, o);
}

static void put_precedence(const style *s, FILE *out, level l)
{
    const char *opening = l % 2 == 0                       ? "\n%unary"
                          : s->precedence->groups_right[l] ? "\n%right"
                                                           : "\n%left";
    for (operation o = 0; o < OPERATION_COUNT; o++) {
        if (s->precedence->levels[o] == l) {
            fprintf(out, "%s %s", opening, s->signs[o]);
            opening = "";
        }
    }
    fputc('\n', out);
}

/* The rules from the nonterminal of the `first` level to that of the `end`. */
static void put_levels(const style *s, FILE *out, manner m, level first, level end)
{
    const bool is_ambiguous = m < BY_LAYERS;
    if (is_ambiguous)
        fprintf(out, "E%u -> E%u\n", first, end);
    if (m == BY_PRECEDENCE_OF_A_CLASS)
        fprintf(out, "E%u -> E%u Op%u E%u\n", first, first, first, first);
    for (level l = first; l < end; l++) {
        if (is_ambiguous)
            put_precedence(s, out, l);
        else if (m == BY_TAILS && l % 2 == 1)
            fprintf(out, "E%u -> E%u T%u\nT%u -> eps\n", l, l + 1, l, l);
        else
            fprintf(out, "E%u -> E%u\n", l, l + 1);
        for (operation o = 0; o < OPERATION_COUNT; o++) {
            if (s->precedence->levels[o] == l)
                put_operator(s, out, o, m, is_ambiguous ? first : l);
        }
    }
}

static void put_terms(const style *s, dice *d, FILE *out)
{
    put_levels(s, out, roll_below(d, MANNER_COUNT), CONDITION_LEVEL, COMPARISON_LEVEL);
    fputs("E7 -> { E1 } | false | YES => true\n", out);
    for (operation o = EQUAL; o < ADD; o++)
        put_operator(s, out, o, BY_LAYERS, COMPARISON_LEVEL);
    put_levels(s, out, roll_below(d, MANNER_COUNT), NUMBER_LEVEL, ATOM_LEVEL);
    fputs("E15 -> ( E8 ) | [VarName] | [Number]\n", out);
}

void invent(invention *made, dice *d)
{
    static const char *const joints[][2] = {{";", NULL}, {NULL, ";"}, {NULL, "\n"}, {NULL, NULL}};
    const char *const *joint = joints[roll_below(d, LENGTH_OF(joints))];
    *made =
        (invention){.style = {"invented", "START @1 STOP", .precedence = &made->precedence,
                              .separator = joint[0], .terminator = joint[1], .brackets = "{ @1 }",
                              .truths = {"false", "YES"}, .line_comment = "~",
                              .comment = "(: (: :) @1 :)", .not_repeats = true}};
    made->style.has_lists = one_in(d, 2);
    made->style.ignores_case = one_in(d, 2);
    choose_operators(made, d);
    for (construct c = 0; c < CONSTRUCT_COUNT; c++)
        choose_form(made, d, c);
    FILE *out = text_open(&made->description);
    fputs("%version 1\n%language invented\n%comment ~\n%comment (: :) nested\n", out);
    fputs(made->style.ignores_case ? "%ignore-case\n" : "", out);
    put_statements(&made->style, d, out);
    put_terms(&made->style, d, out);
    text_close(&made->description);
}
