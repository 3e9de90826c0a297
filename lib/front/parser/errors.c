#include "front/parser/errors.h"

#include "front/parser/hints.h"
#include "front/parser/lookahead.h"

#include <string.h>
#include <strings.h>

enum {
    LONGEST_LIST = 256,
};

typedef struct word_list {
    const char *words[IMP_TOKEN_KIND_COUNT];
    bool quoted[IMP_TOKEN_KIND_COUNT];
    size_t count;
} word_list;

static imp_phrase text_of(const imp_parser *p, const imp_token *token)
{
    return imp_abbreviate(p->tokens->source->text + token->span.start,
                          token->span.end - token->span.start);
}

imp_phrase imp_describe_found(const imp_parser *p)
{
    imp_phrase phrase;
    if (p->kind == IMP_TOKEN_END_OF_FILE && p->is_formula)
        (void)snprintf(phrase.text, sizeof phrase.text, "the end of the formula");
    else if (p->kind == IMP_TOKEN_END_OF_FILE || p->kind == IMP_TOKEN_END_OF_LINE)
        (void)snprintf(phrase.text, sizeof phrase.text, "%s", imp_describe_class(p->kind));
    else
        (void)snprintf(phrase.text, sizeof phrase.text, "'%.80s'", text_of(p, p->token).text);
    return phrase;
}

static void add_group(word_list *list, imp_token_set *rest, imp_token_set sign,
                      imp_token_set members, const char *name)
{
    if ((*rest & sign) == 0)
        return;
    *rest &= ~members;
    list->words[list->count++] = name;
}

/* "an operator, ';' or 'done'" */
static void describe_expected(const imp_parser *p, char text[LONGEST_LIST])
{
    imp_token_set rest = p->expected;
    word_list list = {0};
    add_group(&list, &rest, TOKEN(IF), STATEMENT_KEYWORDS | TOKEN(NAME), "a statement");
    add_group(&list, &rest, TOKEN(NUMBER), EXPRESSION_STARTS, "an expression");
    if (rest & TOKEN(PLUS) && p->dialect == IMP_DIALECT_IMPX) /* any may follow any operand */
        rest &= ~(COMPARISONS | TOKEN(AND) | TOKEN(OR) | TOKEN(LEFT_PAREN) | TOKEN(LEFT_BRACKET));
    add_group(&list, &rest, TOKEN(PLUS), ARITHMETIC, "an operator");
    add_group(&list, &rest, TOKEN(EQUAL), COMPARISONS, "a comparison");
    for (uint32_t kind = 0; kind < IMP_TOKEN_KIND_COUNT; kind++) {
        const char *terminal = imp_token_terminal(p->dialect, (imp_token_kind)kind);
        const char *class = imp_describe_class((imp_token_kind)kind);
        if ((rest & set_of((imp_token_kind)kind)) && (terminal || kind == IMP_TOKEN_END_OF_FILE)) {
            list.quoted[list.count] = !class;
            list.words[list.count++] = class ? class : terminal;
        }
    }
    size_t used = 0;
    for (size_t i = 0; i < list.count && used < LONGEST_LIST; i++) {
        const char *quote = list.quoted[i] ? "'" : "";
        const char *separator = i + 1 == list.count ? " or " : ", ";
        used += (size_t)snprintf(text + used, LONGEST_LIST - used, "%s%s%s%s",
                                 i > 0 ? separator : "", quote, list.words[i], quote);
    }
}

/* What the scanner has reported also explains the words just before it. */
static bool near_invalid_token(const imp_parser *p)
{
    const imp_token *token = p->token;
    for (size_t i = 0; i < TOKENS_NEARBY; i++, token++) {
        if (i > 0 && token->starts_line)
            break;
        if (token->kind == IMP_TOKEN_INVALID)
            return true;
        if (token->kind == IMP_TOKEN_END_OF_FILE || token->kind == IMP_TOKEN_SEMICOLON)
            break;
    }
    return false;
}

/* The scanner has reported it. In `(!b)` the guess is right, and the parenthesis is a second
 * mistake.
 */
static bool at_wrong_guess(const imp_parser *p)
{
    return p->token->is_guessed &&
           !(p->kind == IMP_TOKEN_NOT && p->expected & TOKEN(NUMBER) &&
             p->token > p->tokens->list.items && p->token[-1].kind == IMP_TOKEN_LEFT_PAREN);
}

/* Enters panic mode, and says whether this is a new mistake. */
static bool begin_error(imp_parser *p)
{
    const bool is_new = !p->in_panic_mode && p->token != p->last_error && !near_invalid_token(p) &&
                        !at_wrong_guess(p);
    p->in_panic_mode = true;
    p->last_error = p->token;
    return is_new;
}

/* What is missing at the end of a line is shown there, not at the start of the next. */
static imp_span error_span(const imp_parser *p)
{
    const bool is_first = p->token == p->tokens->list.items;
    const bool is_missing = p->token->starts_line && !(p->expected & (TOKEN(IF) | TOKEN(BEGIN)));
    if (is_first || (!is_missing && p->kind != IMP_TOKEN_END_OF_FILE))
        return p->token->span;
    const imp_token *before = p->token - 1;
    const uint32_t end =
        before->kind == IMP_TOKEN_END_OF_LINE ? before->span.start : before->span.end;
    return (imp_span){end, end};
}

static bool is_kept(const imp_parser *p)
{
    return p->reporter.list && p->reporter.error_count < IMP_MAX_ERRORS_KEPT;
}

/* True if it could say what to do. */
static bool report_expectation(imp_parser *p, imp_code code, const char *wanted)
{
    char list[LONGEST_LIST] = "";
    if (!wanted && is_kept(p))
        describe_expected(p, list);
    imp_report_error(&p->reporter, code, error_span(p), "expected %s, found %s",
                     wanted ? wanted : list, is_kept(p) ? imp_describe_found(p).text : "");
    return p->reporter.latest && imp_add_hint(p);
}

void imp_report_expected(imp_parser *p, const char *wanted)
{
    if (begin_error(p))
        report_expectation(p, IMP_CODE_SYNTAX, wanted);
}

void imp_report_unexpected(imp_parser *p)
{
    imp_report_expected(p, NULL);
}

/* A bracket that has its closer further on is not what is wrong. True if that says all. */
static bool report_within_brackets(imp_parser *p, imp_token_kind closer)
{
    const imp_token *found = imp_find_closer(p->token, 0);
    const bool is_closed = found && found->kind == closer;
    return report_expectation(p, is_closed ? IMP_CODE_SYNTAX : IMP_CODE_UNCLOSED_CONSTRUCT, NULL) ||
           is_closed;
}

void imp_report_unclosed(imp_parser *p, const imp_token *opener, imp_token_kind closer)
{
    if (!begin_error(p) || !opener) /* a missing 'begin' has been reported, and explains this */
        return;
    const char *spelling = imp_token_terminal(p->dialect, closer);
    if (is_in_set(closer, CLOSERS)) {
        if (p->tokens->has_foreign_braces)
            return;
        const imp_span span = p->kind == IMP_TOKEN_END_OF_FILE ? error_span(p) : p->token->span;
        imp_report_error(&p->reporter, IMP_CODE_UNCLOSED_CONSTRUCT, span, "expected '%s', found %s",
                         spelling, imp_describe_found(p).text);
    } else if (report_within_brackets(p, closer)) {
        return;
    }
    imp_report_note(&p->reporter, opener->span, "this '%s' needs its '%s'", text_of(p, opener).text,
                    spelling);
    if (closer == IMP_TOKEN_ENDIF && p->reporter.latest)
        imp_hint_at_elif(p, opener);
}

static imp_token_kind nearest_keyword(const imp_parser *p, const imp_name *word,
                                      imp_token_set keywords)
{
    const imp_token_kind nearest = imp_borrowed_keyword(word->text);
    if (keywords & set_of(nearest) && imp_token_terminal(p->dialect, nearest))
        return nearest;
    if (imp_lexicon_find(IMP_DIALECT_IMPX, word->text, word->length) != IMP_TOKEN_INVALID &&
        p->dialect == IMP_DIALECT_IMP)
        return IMP_TOKEN_INVALID; /* `write` is no misspelling of `while` */

    return imp_lexicon_nearest(p->dialect, word, keywords, is_kept(p));
}

bool imp_correct_keyword(imp_parser *p, imp_token_set keywords)
{
    if (p->in_panic_mode || (p->kind != IMP_TOKEN_NAME && p->kind != IMP_TOKEN_PROGRAM_NAME) ||
        next_kind(p) == IMP_TOKEN_ASSIGN || next_kind(p) == IMP_TOKEN_EQUAL ||
        imp_borrowed_operator(p))
        return false;
    const imp_name *word = p->tokens->words.by_id.items[p->token->word];
    const imp_token_kind meant = nearest_keyword(p, word, keywords);
    if (meant == IMP_TOKEN_INVALID ||
        (meant == IMP_TOKEN_READ && next_kind(p) != IMP_TOKEN_LEFT_PAREN) ||
        (meant == IMP_TOKEN_PRINT && p->dialect == IMP_DIALECT_IMPX &&
         next_kind(p) == IMP_TOKEN_NAME))
        return false; /* `real x` and `Point p` are declarations, with no misspelling */

    const char *spelling = imp_token_terminal(p->dialect, meant);
    if (strcasecmp(word->text, spelling) == 0)
        imp_report_error(&p->reporter, IMP_CODE_SYNTAX, p->token->span,
                         "keywords are %s case in %s: write '%s', not '%s'",
                         p->dialect == IMP_DIALECT_FORTR_S ? "upper" : "lower",
                         imp_lexicon_of(p->dialect)->title, spelling, word->text);
    else
        imp_report_error(&p->reporter, IMP_CODE_SYNTAX, p->token->span,
                         "'%s' is not a keyword; did you mean '%s'?", word->text, spelling);
    p->kind = meant;
    return true;
}
