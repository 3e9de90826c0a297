/* The wording of a described language's syntax errors, which follows that of the dialects. */
#include "language/programs/parser.h"

#include "base/diagnostics/list.h"
#include "base/support/identifier.h"
#include "front/scanner/lexicon.h"
#include "language/programs/suggestions.h"
#include "language/programs/trial.h"

#include <string.h>
#include <strings.h>

enum {
    MOST_NAMED = 12,
    TOKENS_NEARBY = 32,
    FEWEST_STATEMENTS = 3, /* for their first terminals to be summed up as "a statement" */
};

typedef enum group {
    GROUP_STATEMENT,
    GROUP_EXPRESSION,
    GROUP_OPERATOR,
    GROUP_COMPARISON,
} group;

static const imp_phrase group_names[] = {
    [GROUP_STATEMENT] = {"a statement"},
    [GROUP_EXPRESSION] = {"an expression"},
    [GROUP_OPERATOR] = {"an operator"},
    [GROUP_COMPARISON] = {"a comparison"},
};

typedef struct word_list {
    imp_phrase words[MOST_NAMED];
    size_t count;
} word_list;

static bool is_one_of(const char *name, const char *signs)
{
    return name[1] == '\0' && strchr(signs, name[0]) != NULL;
}

bool imp_can_close(const imp_language *language, uint32_t terminal)
{
    const char *name = imp_terminal_name(language, terminal);
    return language->terminals[terminal].kind == IMP_TOKEN_LITERAL &&
           (imp_is_word_part(name[0]) || is_one_of(name, ")]}|"));
}

static imp_phrase phrase_for(imp_token_kind kind, imp_text text)
{
    imp_phrase phrase;
    if (kind == IMP_TOKEN_LITERAL)
        (void)snprintf(phrase.text, sizeof phrase.text, "'%.80s'",
                       imp_abbreviate(text.bytes, (size_t)text.length).text);
    else
        (void)snprintf(phrase.text, sizeof phrase.text, "%s", imp_describe_class(kind));
    return phrase;
}

static imp_phrase describe_terminal(const imp_language *language, uint32_t terminal)
{
    return phrase_for(
        language->terminals[terminal].kind,
        (imp_text){imp_terminal_name(language, terminal), language->terminals[terminal].length});
}

static imp_phrase describe_token(const imp_table_parser *p, const imp_token *token)
{
    const bool has_text =
        token->kind != IMP_TOKEN_END_OF_FILE && token->kind != IMP_TOKEN_END_OF_LINE;
    return phrase_for(has_text ? IMP_TOKEN_LITERAL : (imp_token_kind)token->kind,
                      imp_token_text(p, token));
}

static bool is_in(const imp_language *language, uint32_t index, group candidate)
{
    const imp_terminal *terminal = &language->terminals[index];
    switch (candidate) {
    case GROUP_STATEMENT:
        return terminal->starts_statement;
    case GROUP_EXPRESSION:
        return terminal->kind == IMP_TOKEN_NUMBER || terminal->kind == IMP_TOKEN_NAME ||
               imp_can_be_prefix(terminal->operation) ||
               is_one_of(imp_terminal_name(language, index), "(");
    case GROUP_OPERATOR:
        return imp_can_be_binary(terminal->operation) && !imp_is_comparison(terminal->operation);
    case GROUP_COMPARISON:
        return imp_is_comparison(terminal->operation);
    }
    return false;
}

static void add_word(word_list *list, imp_phrase word)
{
    if (list->count < MOST_NAMED)
        list->words[list->count++] = word;
    else
        list->words[MOST_NAMED - 1] = (imp_phrase){"others"};
}

typedef struct sentence {
    char text[(MOST_NAMED + 1) * (IMP_PHRASE_SIZE + 4)];
} sentence;

static sentence join(word_list list)
{
    sentence result = {"nothing"};
    for (size_t i = 0, used = 0; i < list.count; i++) {
        const char *separator = i + 1 == list.count ? " or " : ", ";
        used += (size_t)snprintf(result.text + used, sizeof result.text - used, "%s%s",
                                 i > 0 ? separator : "", list.words[i].text);
    }
    return result;
}

static word_list list_expected(imp_table_parser *p)
{
    const imp_language *language = p->language;
    const uint32_t number = language->vocabulary.classes[IMP_TOKEN_NUMBER];
    const bool takes_number = number != IMP_NO_TERMINAL && imp_could_match(p, number);
    bool is_named[IMP_COUNT_OF(group_names)] = {false};
    word_list list = {.count = 0};
    for (uint32_t g = 0; g < IMP_COUNT_OF(group_names); g++) {
        size_t members = 0;
        for (uint32_t t = 0; t < language->terminal_count; t++)
            members += is_in(language, t, (group)g) && imp_could_match(p, t);
        is_named[g] = g == GROUP_STATEMENT ? members >= FEWEST_STATEMENTS
                                           : members > 1 && takes_number == (g == GROUP_EXPRESSION);
        if (is_named[g])
            add_word(&list, group_names[g]);
    }
    for (uint32_t t = 0; t < language->terminal_count; t++) {
        bool is_covered = false;
        for (uint32_t g = 0; g < IMP_COUNT_OF(group_names); g++)
            is_covered |= is_named[g] && is_in(language, t, (group)g);
        if (!is_covered && imp_could_match(p, t))
            add_word(&list, describe_terminal(language, t));
    }
    return list;
}

/* What is missing at the end of a line is shown there, not at the start of the next. */
static imp_span error_span(const imp_table_parser *p, size_t place, imp_repair repair)
{
    const imp_token *token = imp_seen_token(p, place);
    const bool is_missing = token->starts_line && repair.place == place && repair.skipped == 0;
    if (place == 0 || (!is_missing && token->kind != IMP_TOKEN_END_OF_FILE))
        return token->span;
    const imp_token *before = imp_seen_token(p, place - 1);
    const uint32_t end =
        before->kind == IMP_TOKEN_END_OF_LINE ? before->span.start : before->span.end;
    return (imp_span){end, end};
}

/* The terminal that a symbol of the stack ends its construct with, or IMP_NO_TERMINAL. */
static uint32_t closer_of(const imp_language *language, imp_grammar_symbol symbol)
{
    const imp_grammar *grammar = language->grammar;
    const imp_symbol_entry *entry = &grammar->symbols[symbol];
    for (uint32_t i = 0; i < entry->rule_count && imp_is_nonterminal(grammar, symbol); i++) {
        const imp_grammar_rule *rule = &grammar->rules[entry->rules[i]];
        if (rule->length == 1 && !imp_is_nonterminal(grammar, rule->body[0]))
            symbol = rule->body[0];
    }
    const uint32_t terminal = symbol - grammar->nonterminal_count;
    return !imp_is_nonterminal(grammar, symbol) && imp_can_close(language, terminal)
               ? terminal
               : IMP_NO_TERMINAL;
}

/* NULL if the closer is no bracket, or has no partner. */
static const imp_token *find_bracket(const imp_table_parser *p, size_t place, const char *closer)
{
    const char opener = (char)(closer[0] == ')' ? '(' : closer[0] - 2);
    for (size_t depth = 1; place-- > 0 && is_one_of(closer, ")]}");) {
        const imp_text text = imp_token_text(p, imp_seen_token(p, place));
        depth += text.length == 1 && text.bytes[0] == closer[0];
        depth -= text.length == 1 && text.bytes[0] == opener;
        if (depth == 0)
            return imp_seen_token(p, place);
    }
    return NULL;
}

/* If so, the bracket is not the mistake, as in `(x < 1)` where parentheses hold only numbers. */
static bool is_closed_on_its_line(const imp_table_parser *p, size_t place, const imp_token *opener,
                                  const char *closer)
{
    for (size_t at = place + 1; at < p->seen.count && at < place + TOKENS_NEARBY &&
                                !imp_seen_token(p, at)->starts_line && is_one_of(closer, ")]");
         at++) {
        const imp_text text = imp_token_text(p, imp_seen_token(p, at));
        if (text.length == 1 && text.bytes[0] == closer[0] && find_bracket(p, at, closer) == opener)
            return true;
    }
    return false;
}

typedef struct unclosed {
    const imp_token *opener; /* NULL if that is not the mistake */
    uint32_t closer;
    bool is_misaligned; /* it took the closer of a construct around it */
} unclosed;

/* A construct is unclosed if the repair adds its closer or gives it up, or if the file ends in it.
 */
static unclosed find_unclosed(const imp_table_parser *p, size_t place, imp_repair repair)
{
    const bool is_at_end = place + 1 == p->seen.count;
    const bool only_inserts = repair.skipped == 0 && repair.inserted != IMP_NO_TERMINAL;
    for (size_t depth = p->stack.count; depth-- > 0;) {
        const imp_stack_entry entry = p->stack.items[depth];
        const uint32_t closer = closer_of(p->language, entry.symbol);
        const bool is_given_up = repair.skipped == 0 && depth + repair.popped >= p->stack.count;
        if (closer == IMP_NO_TERMINAL ||
            !(is_at_end || is_given_up || (only_inserts && closer == repair.inserted)))
            continue;
        if (is_at_end && p->misaligned != 0 && p->misaligned_closer == closer && !p->is_unsure)
            return (unclosed){&p->tokens->list.items[p->misaligned - 1], closer, true};
        const char *name = imp_terminal_name(p->language, closer);
        const imp_token *opener = find_bracket(p, place, name);
        if (opener && is_closed_on_its_line(p, place, opener, name))
            break;
        if (!opener && entry.opener != 0)
            opener = &p->tokens->list.items[entry.opener - 1];
        if (opener)
            return (unclosed){opener, closer, false};
    }
    return (unclosed){0};
}

static bool is_glued_word(const imp_table_parser *p, size_t place)
{
    const char *text = p->tokens->source->text;
    const imp_token *before = imp_seen_token(p, place - 1);
    return before->span.end == imp_seen_token(p, place)->span.start &&
           imp_is_word_part(text[before->span.end - 1]) && imp_is_word_part(text[before->span.end]);
}

/* For a sign that this language reads as two, such as >= or //. */
static bool hint_at_pair(imp_table_parser *p, size_t place)
{
    const imp_language *language = p->language;
    const imp_text first = imp_token_text(p, imp_seen_token(p, place));
    const imp_text pair = {first.bytes, 2};
    if (first.length != 1 || imp_is_word_part(first.bytes[0]))
        return false;
    const uint32_t own = imp_own_spelling(language, pair);
    if (own == IMP_NO_TERMINAL)
        return imp_hint_at_operators(&p->reporter, language, pair) ||
               imp_hint_at_comment(&p->reporter, language, first.bytes);
    imp_report_help(&p->reporter, "%s writes '%.2s' as '%s'", language->name, pair.bytes,
                    imp_terminal_name(language, own));
    return true;
}

static imp_operator operation_of(const imp_table_parser *p, const imp_token *token)
{
    return token->kind == IMP_TOKEN_LITERAL ? p->language->terminals[token->terminal].operation
                                            : IMP_OPERATOR_NONE;
}

static void add_hint(imp_table_parser *p, size_t place, imp_repair repair)
{
    const imp_language *language = p->language;
    const imp_token *token = imp_seen_token(p, place);
    const imp_text text = imp_token_text(p, token);
    const uint32_t own = imp_own_spelling(language, text);
    const uint32_t variable = language->vocabulary.classes[IMP_TOKEN_NAME];
    const imp_token *changed = imp_seen_token(p, repair.place);
    const bool changes_literal = changed->kind == IMP_TOKEN_LITERAL && repair.skipped == 1;
    const bool is_glued = place > 0 && is_glued_word(p, place);
    if ((place > 0 && hint_at_pair(p, place - 1)) || hint_at_pair(p, place))
        return;
    if (own != IMP_NO_TERMINAL && imp_could_match(p, own))
        imp_report_help(&p->reporter, "%s writes %s as '%s'", language->name,
                        describe_token(p, token).text, imp_terminal_name(language, own));
    else if ((is_glued && imp_seen_token(p, place - 1)->kind == IMP_TOKEN_PROGRAM_NAME) ||
             (token->kind == IMP_TOKEN_NAME &&
              imp_could_match(p, language->vocabulary.classes[IMP_TOKEN_PROGRAM_NAME])))
        imp_report_help(&p->reporter, "a program's name has the shape %s",
                        language->program_name.text);
    else if (is_glued || (token->kind == IMP_TOKEN_PROGRAM_NAME && imp_could_match(p, variable)))
        imp_report_help(&p->reporter, "a variable has the shape %s", language->variable.text);
    else if (imp_is_comparison(operation_of(p, token)) &&
             imp_could_match(p, imp_find_terminal(language, ")")))
        imp_report_help(&p->reporter, "these parentheses hold a number, and no condition");
    else if (changes_literal && repair.inserted == IMP_NO_TERMINAL && repair.place < place)
        imp_report_help(&p->reporter, "remove the %s before it", describe_token(p, changed).text);
    else if (changes_literal && repair.inserted == variable &&
             imp_is_word_part(imp_token_text(p, changed).bytes[0]))
        imp_report_help(&p->reporter, "%s is a keyword, so it cannot name a variable",
                        describe_token(p, changed).text);
}

void imp_report_syntax_error(imp_table_parser *p, size_t place, imp_repair repair)
{
    if (p->seen.count == 1) {
        imp_report_error(&p->reporter, IMP_CODE_EMPTY_PROGRAM, (imp_span){0, 0},
                         "the file is empty: it holds no program");
        return;
    }
    const unclosed construct = find_unclosed(p, place, repair);
    const word_list list = construct.is_misaligned
                               ? (word_list){{describe_terminal(p->language, construct.closer)}, 1}
                               : list_expected(p);
    imp_report_error(&p->reporter, construct.opener ? IMP_CODE_UNCLOSED_CONSTRUCT : IMP_CODE_SYNTAX,
                     error_span(p, place, repair), "expected %s, found %s", join(list).text,
                     describe_token(p, imp_seen_token(p, place)).text);
    if (construct.opener)
        imp_report_note(&p->reporter, construct.opener->span, "this %s needs its %s",
                        describe_token(p, construct.opener).text,
                        describe_terminal(p->language, construct.closer).text);
    else
        add_hint(p, place, repair);
}

void imp_add_expectation(imp_table_parser *p, size_t place)
{
    const imp_token *token = imp_seen_token(p, place);
    imp_diagnostics *list = p->reporter.list;
    for (size_t i = 0; i < list->count && token->kind == IMP_TOKEN_INVALID; i++) {
        imp_diagnostic *entry = list->entries[i];
        if (entry->source != p->tokens->source || entry->span.start != token->span.start ||
            entry->code != IMP_CODE_INVALID_CHARACTER || entry->note_count > 0)
            continue;
        p->reporter.latest = entry;
        imp_report_help(&p->reporter, "here %s expects %s", p->language->name,
                        join(list_expected(p)).text);
    }
}

void imp_report_misspelling(imp_table_parser *p, imp_repair repair)
{
    const imp_token *word = imp_seen_token(p, repair.place);
    imp_report_error(&p->reporter, IMP_CODE_SYNTAX, word->span,
                     "%s is not a keyword; did you mean %s?", describe_token(p, word).text,
                     describe_terminal(p->language, repair.inserted).text);
}
