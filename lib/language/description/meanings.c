/* What stands after a rule's `=>`: a meaning or an operator, and the operands that it picks. */
#include "language/description/description.h"

#include "base/support/identifier.h"
#include "base/support/spelling.h"

#include <string.h>
#include <strings.h>

static const imp_meaning_traits meanings[] = {
    [IMP_MEANING_DEFAULT] = {.name = NULL},
    [IMP_MEANING_TRUE] = {"true", .result = IMP_ITEM_EXPRESSION, .is_implied = true},
    [IMP_MEANING_FALSE] = {"false", .result = IMP_ITEM_EXPRESSION, .is_implied = true},
    [IMP_MEANING_SKIP] = {"skip", .result = IMP_ITEM_STATEMENTS, .is_implied = true},
    [IMP_MEANING_SEQUENCE] = {"sequence", "S*", "statements", .result = IMP_ITEM_STATEMENTS},
    [IMP_MEANING_DECLARE] = {"declare", "VV*", "variables", .result = IMP_ITEM_STATEMENTS},
    [IMP_MEANING_ASSIGN] = {"assign", "VE", "a variable and an expression",
                            .result = IMP_ITEM_STATEMENTS, .is_statement = true},
    [IMP_MEANING_READ] = {"read", "VV*", "variables", .result = IMP_ITEM_STATEMENTS,
                          .is_statement = true},
    [IMP_MEANING_PRINT] = {"print", "EE*", "expressions", .result = IMP_ITEM_STATEMENTS,
                           .is_statement = true},
    [IMP_MEANING_IF] = {"if", "ES ESS ESA", "a condition, statements, and perhaps those of an else",
                        .result = IMP_ITEM_STATEMENTS, .is_statement = true},
    [IMP_MEANING_WHILE] = {"while", "ES", "a condition and statements",
                           .result = IMP_ITEM_STATEMENTS, .is_statement = true},
    [IMP_MEANING_FOR] =
        {"for", "VEES VEEES",
         "a variable, its first value, perhaps a step, its last value, and statements",
         .result = IMP_ITEM_STATEMENTS, .is_statement = true},
};

_Static_assert(IMP_COUNT_OF(meanings) == IMP_MEANING_COUNT, "each meaning has a row");

const imp_meaning_traits *imp_traits_of_meaning(imp_meaning meaning)
{
    return &meanings[meaning];
}

static imp_meaning meaning_named(imp_text word)
{
    for (uint32_t meaning = 0; meaning < IMP_MEANING_COUNT; meaning++) {
        const char *name = meanings[meaning].name;
        if (name && strlen(name) == (size_t)word.length &&
            strncasecmp(name, word.bytes, (size_t)word.length) == 0)
            return (imp_meaning)meaning;
    }
    return IMP_MEANING_DEFAULT;
}

/* The keyword or sign at a place in the body; empty for any other symbol. */
static imp_text literal_at(const imp_description *d, const imp_written_rule *rule, uint32_t at)
{
    const char *name = imp_name_of_use(d, rule->first + at);
    const bool is_literal = imp_kind_of_use(d, rule->first + at) == IMP_TOKEN_LITERAL;
    return (imp_text){name, is_literal ? (int64_t)strlen(name) : 0};
}

static void apply_defaults(imp_description *d, const imp_written_rule *rule,
                           imp_semantic_action *action)
{
    for (uint32_t at = 0; at < rule->length; at++)
        d->operations[rule->first + at] = imp_operator_spelled(literal_at(d, rule, at));
    const imp_meaning spelled =
        rule->length == 1 ? meaning_named(literal_at(d, rule, 0)) : IMP_MEANING_DEFAULT;
    if (meanings[spelled].is_implied)
        action->meaning = spelled;
}

/* A condition may be spelled out in its statement, as in `if E < E then` or `while not C do`. */
static void find_condition(imp_description *d, const imp_written_rule *rule)
{
    for (uint32_t at = 1; at + 1 < rule->length; at++) {
        const imp_operator operation = imp_operator_spelled(literal_at(d, rule, at));
        const bool follows_operand = literal_at(d, rule, at - 1).length == 0;
        if (imp_is_comparison(operation) && !follows_operand)
            return; /* it is a bracket, as in `if < C > S` */
        if (imp_is_comparison(operation) || (operation == IMP_OPERATOR_NOT && !follows_operand))
            d->operations[rule->first + at] = operation;
    }
}

/* In `sub ( E , E )` and `E E minus`, the operator is picked between its two operands. */
static void make_infix(const imp_description *d, const imp_written_rule *rule,
                       imp_semantic_action *action)
{
    const imp_use *body = imp_body_of(&d->reader, rule);
    uint8_t operands[IMP_MAX_DESCRIPTION_BODY];
    uint8_t count = 0;
    uint8_t sign = 0;
    for (uint8_t at = 0; at < action->length; at++) {
        if (literal_at(d, rule, at).length == 0)
            operands[count++] = at;
        else if (d->operations[rule->first + at] != IMP_OPERATOR_NONE)
            sign = at;
    }
    if (count == 2 && body[operands[0]].symbol == body[operands[1]].symbol &&
        (sign < operands[0] || sign > operands[1])) {
        memcpy(action->picks, (uint8_t[]){operands[0], sign, operands[1]}, 3);
        action->pick_count = 3;
    }
}

/* After `=> - $3 $1`, the operator goes before the last of the operands that were picked. */
static void pick_operator(const imp_description *d, const imp_written_rule *rule,
                          imp_semantic_action *action)
{
    uint8_t sign = 0;
    while (sign < action->length && d->operations[rule->first + sign] == IMP_OPERATOR_NONE)
        sign++;
    if (sign == action->length || action->pick_count > 2 ||
        memchr(action->picks, sign, action->pick_count))
        return;
    action->picks[action->pick_count] = action->picks[action->pick_count - 1];
    action->picks[action->pick_count++ - 1] = sign;
}

static void set_operator(imp_description *d, const imp_written_rule *rule, imp_operator operation,
                         imp_span word)
{
    for (uint32_t at = 0; at < rule->length; at++) {
        const imp_text literal = literal_at(d, rule, at);
        if (literal.length > 0 && !imp_is_among(literal, "( ) [ ] { } ,")) {
            d->operations[rule->first + at] = operation;
            return;
        }
    }
    imp_description_error(d, word, "this rule has no keyword or sign that could mean '%s'",
                          imp_reader_show(&d->reader, word).text);
    imp_report_help(d->reporter, "give the meaning to the rule that holds the operator");
}

static void report_unknown(imp_description *d, imp_span word)
{
    imp_speller speller = imp_speller_for(d->reader.text + word.start, word.end - word.start);
    for (uint32_t meaning = 0; meaning < IMP_MEANING_COUNT; meaning++) {
        if (meanings[meaning].name)
            imp_speller_consider(&speller, meanings[meaning].name);
    }
    imp_description_error(d, word, "unknown meaning '%s'", imp_reader_show(&d->reader, word).text);
    if (speller.best)
        imp_report_help(d->reporter, "did you mean '%s'?", speller.best);
    else
        imp_report_help(d->reporter,
                        "the meanings are sequence, skip, assign, if, while, for, read, print, "
                        "declare, true, false, and the operators " IMP_OPERATOR_MEANINGS);
}

static void read_pick(imp_description *d, const imp_written_rule *rule, imp_semantic_action *action,
                      imp_span word)
{
    const imp_phrase shown = imp_reader_show(&d->reader, word);
    uint32_t place = 0;
    const char *digit = shown.text + 1;
    for (; imp_is_digit(*digit) && place <= IMP_MAX_DESCRIPTION_BODY; digit++)
        place = 10 * place + (uint32_t)(*digit - '0');
    if (shown.text[0] != '$' || digit == shown.text + 1 ||
        (*digit != '\0' && !imp_is_digit(*digit))) {
        imp_description_error(d, word, "expected an operand such as $2, found '%s'", shown.text);
        imp_report_help(d->reporter, "a rule has one meaning, and '|' starts the next body");
    } else if (place == 0 || place > rule->length) {
        imp_description_error(d, word, "there is no operand %s: the body has %d symbol%s",
                              shown.text, action->length, action->length == 1 ? "" : "s");
        imp_report_help(d->reporter, "$1 is the first symbol, and keywords and signs count too");
    } else if (literal_at(d, rule, place - 1).length > 0 &&
               d->operations[rule->first + place - 1] == IMP_OPERATOR_NONE) {
        imp_description_error(d, word, "%s is '%s', which is no operand", shown.text,
                              imp_abbreviate(literal_at(d, rule, place - 1).bytes,
                                             (size_t)literal_at(d, rule, place - 1).length)
                                  .text);
        imp_report_help(d->reporter, "$1 is the first symbol, and keywords and signs count too");
    } else if (action->pick_count == IMP_MOST_PICKS ||
               memchr(action->picks, (int)place - 1, action->pick_count)) {
        imp_description_error(d, word, "a meaning takes each operand once, and at most %d",
                              IMP_MOST_PICKS);
    } else {
        action->picks[action->pick_count++] = (uint8_t)(place - 1);
    }
}

static void read_meaning(imp_description *d, const imp_written_rule *rule,
                         imp_semantic_action *action)
{
    imp_grammar_lexer lexer = imp_reader_lexer(
        &d->reader, (imp_span){rule->meaning.start + (uint32_t)strlen("=>"), rule->meaning.end});
    lexer.closer = "";
    imp_lexeme word = imp_lex_symbol(&lexer);
    const imp_text name = imp_reader_text(&d->reader, word.name);
    const size_t errors_before = d->reporter->error_count;
    action->meaning = meaning_named(name);
    if (word.kind == IMP_LEXEME_END_OF_LINE) {
        imp_description_error(d, rule->meaning, "expected a meaning after '=>'");
        imp_report_help(d->reporter, "for a terminal, write '=>' in quotes");
    } else if (name.bytes[0] == '$') {
        apply_defaults(d, rule, action);
        read_pick(d, rule, action, word.span);
    } else if (imp_operator_spelled(name) != IMP_OPERATOR_NONE) {
        set_operator(d, rule, imp_operator_spelled(name), word.span);
    } else if (action->meaning == IMP_MEANING_DEFAULT) {
        report_unknown(d, word.span);
    } else if (action->meaning == IMP_MEANING_IF || action->meaning == IMP_MEANING_WHILE) {
        find_condition(d, rule);
    }
    while (d->reporter->error_count == errors_before &&
           (word = imp_lex_symbol(&lexer)).kind != IMP_LEXEME_END_OF_LINE)
        read_pick(d, rule, action, word.span);
    if (action->pick_count == 0 && imp_can_be_binary(imp_operator_spelled(name)))
        make_infix(d, rule, action);
    else if (action->pick_count > 0 && imp_operator_spelled(name) != IMP_OPERATOR_NONE)
        pick_operator(d, rule, action);
}

void imp_read_meanings(imp_description *d)
{
    imp_grammar_reader *reader = &d->reader;
    d->operations = imp_description_allocate(d, reader->uses.count, sizeof *d->operations);
    for (size_t r = 0; r < reader->rules.count && d->operations; r++) {
        const imp_written_rule *rule = &reader->rules.items[r];
        imp_semantic_action action = {
            .length = (uint8_t)rule->length, .span = rule->span, .meaning_span = rule->meaning};
        if (rule->meaning.end > 0)
            read_meaning(d, rule, &action);
        else
            apply_defaults(d, rule, &action);
        d->language->has_declarations |= action.meaning == IMP_MEANING_DECLARE;
        d->language->has_print |= action.meaning == IMP_MEANING_PRINT;
        IMP_READER_PUSH(reader, &d->actions, action);
    }
}
