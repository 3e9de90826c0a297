#include "front/parser/recovery.h"

#include "front/parser/errors.h"
#include "front/parser/hints.h"
#include "front/parser/lookahead.h"
#include "front/parser/textbooks.h"

#define DECLARATION_STARTS (TOKEN(FUNC) | TOKEN(EXTERN) | TOKEN(BEGIN))

static imp_token_set innermost_follow(const imp_parser *p)
{
    return p->innermost ? p->innermost->follow : TOKEN(END_OF_FILE);
}

static void push_construct(imp_parser *p, imp_construct *construct, const imp_token *opener,
                           imp_token_kind closer)
{
    imp_construct *outer = p->innermost;
    *construct = (imp_construct){opener, closer, set_of(closer),
                                 outer ? outer->follow | outer->outer_follow : 0, outer};
    if (closer == IMP_TOKEN_ENDIF)
        construct->follow |= TOKEN(ELSE) | TOKEN(ELIF);
    if (closer == IMP_TOKEN_ENDFUNC)
        construct->outer_follow |= DECLARATION_STARTS;
    p->innermost = construct;
}

/* The second word of `end if`, `end while` or `end func`. */
static bool follows_end(const imp_parser *p, const imp_token *token)
{
    if (token == p->tokens->list.items || token[-1].kind != IMP_TOKEN_END || token->starts_line)
        return false;
    return is_in_set((imp_token_kind)token->kind, TOKEN(IF) | TOKEN(WHILE) | TOKEN(FOR)) ||
           (token->kind == IMP_TOKEN_FUNC && token[1].kind != IMP_TOKEN_NAME);
}

/* Counting the whole file tells a closer that is missing from one that is wrong or spare. */
static int32_t *balance_of(imp_parser *p, imp_token_kind closer)
{
    int32_t *counts = p->balances;
    if (!p->has_balances) {
        p->has_balances = true;
        for (const imp_token *t = p->tokens->list.items; t->kind != IMP_TOKEN_END_OF_FILE; t++)
            counts[imp_kind_meant(p, t)] += !follows_end(p, t);
        counts[IMP_TOKEN_END] -= p->dialect == IMP_DIALECT_IMP ? counts[IMP_TOKEN_BEGIN] : 1;
        counts[IMP_TOKEN_DONE] -= counts[IMP_TOKEN_WHILE] + counts[IMP_TOKEN_FOR];
        counts[IMP_TOKEN_ENDIF] -= counts[IMP_TOKEN_IF];
        counts[IMP_TOKEN_ENDFUNC] -= counts[IMP_TOKEN_FUNC] - counts[IMP_TOKEN_EXTERN];
        counts[IMP_TOKEN_RIGHT_BRACE] -= counts[IMP_TOKEN_LEFT_BRACE];
    }
    return &counts[closer];
}

void imp_open_construct(imp_parser *p, imp_construct *construct, imp_token_kind closer)
{
    const imp_token_kind opener = p->kind;
    push_construct(p, construct, p->token, closer);
    advance(p);
    const bool may_start_choice = opener == IMP_TOKEN_IF && p->dialect == IMP_DIALECT_IMPX;
    if (p->kind == opener && imp_is_keyword(opener) &&
        (!may_start_choice || *balance_of(p, closer) < 0)) {
        imp_report_error(&p->reporter, IMP_CODE_SYNTAX, p->token->span,
                         "%s is written twice: remove one", imp_describe_found(p).text);
        ++*balance_of(p, closer);
        advance(p);
    }
}

static bool at_true_closer(const imp_parser *p)
{
    return set_of(p->kind) & CLOSERS & ~(TOKEN(ELSE) | TOKEN(ELIF) | TOKEN(END_OF_FILE));
}

static bool belongs_outside(imp_parser *p)
{
    return p->innermost && is_in_set(p->kind, p->innermost->outer_follow) &&
           !(at_true_closer(p) && *balance_of(p, p->kind) > 0);
}

void imp_expect_closer(imp_parser *p, imp_construct *construct)
{
    if (!accept(p, construct->closer)) {
        imp_report_unclosed(p, construct->opener, construct->closer);
        ++*balance_of(p, construct->closer);
        if (at_true_closer(p) && !belongs_outside(p)) { /* the wrong closer */
            --*balance_of(p, p->kind);
            advance(p);
            if (follows_end(p, p->token))
                advance(p);
        }
    }
    p->in_panic_mode = false;
    p->innermost = construct->outer;
}

void imp_expect_end_of_choice(imp_parser *p, const imp_token *opener)
{
    if (accept(p, IMP_TOKEN_ENDIF))
        return;
    imp_report_unclosed(p, opener, IMP_TOKEN_ENDIF);
    if (at_true_closer(p) && *balance_of(p, p->kind) > 0) { /* the wrong closer */
        --*balance_of(p, p->kind);
        advance(p);
    }
    p->open_choices++;
}

static bool at_statement(const imp_parser *p)
{
    const imp_token_set after_name =
        TOKEN(ASSIGN) |
        (p->dialect == IMP_DIALECT_IMPX ? TOKEN(LEFT_PAREN) | TOKEN(LEFT_BRACKET) | TOKEN(DOT) : 0);
    return p->kind == IMP_TOKEN_NAME
               ? is_in_set(next_kind(p), after_name)
               : is_in_set(p->kind, STATEMENT_KEYWORDS) && !imp_is_inside_value(p, p->token);
}

/* As in `done := 1`, `print(x, end="")` and `x := read()`. */
static bool at_misused_keyword(const imp_parser *p)
{
    return (imp_is_keyword(p->kind) && next_kind(p) == IMP_TOKEN_ASSIGN) ||
           (p->kind == IMP_TOKEN_END && next_kind(p) == IMP_TOKEN_EQUAL) ||
           (p->kind == IMP_TOKEN_READ && p->token > p->tokens->list.items &&
            p->token[-1].kind == IMP_TOKEN_ASSIGN && !p->token->starts_line);
}

/* Whether the token is a keyword within a value that is being skipped, where it means nothing to
 * the statements around. */
static bool skips_part_of_value(imp_parser *p)
{
    const bool is_in_choice = p->open_choices > 0;
    if (p->kind == IMP_TOKEN_IF && (is_in_choice || imp_is_inside_value(p, p->token))) {
        p->open_choices++;
        return true;
    }
    p->open_choices -= is_in_choice && p->kind == IMP_TOKEN_ENDIF;
    return is_in_choice &&
           is_in_set(p->kind, TOKEN(THEN) | TOKEN(ELIF) | TOKEN(ELSE) | TOKEN(ENDIF));
}

void imp_skip_to(imp_parser *p, imp_token_set stops)
{
    const bool matches_parentheses = !(stops & TOKEN(RIGHT_PAREN));
    stops |= CLOSERS | TOKEN(SEMICOLON) | TOKEN(END_OF_LINE);
    stops |= p->innermost ? p->innermost->follow | p->innermost->outer_follow : 0;
    uint32_t *parentheses = &p->orphans[IMP_TOKEN_RIGHT_PAREN];
    for (;; advance(p)) {
        *parentheses += p->kind == IMP_TOKEN_LEFT_PAREN;
        if (matches_parentheses && p->kind == IMP_TOKEN_RIGHT_PAREN && *parentheses > 0) {
            --*parentheses; /* it closes no group of statements */
            continue;
        }
        if (skips_part_of_value(p))
            continue;
        if (!at_misused_keyword(p) &&
            ((set_of(p->kind) | set_of(imp_kind_meant(p, p->token))) & stops ||
             (at_statement(p) && (p->kind != IMP_TOKEN_NAME || p->token->starts_line))))
            break;
        if (p->kind == IMP_TOKEN_THEN || p->kind == IMP_TOKEN_DO)
            p->orphans[p->kind == IMP_TOKEN_THEN ? IMP_TOKEN_ENDIF : IMP_TOKEN_DONE]++;
        p->orphans[IMP_TOKEN_ENDFUNC] += p->kind == IMP_TOKEN_FUNC;
    }
    *parentheses = 0;
    p->orphans[IMP_TOKEN_ENDIF] += p->open_choices; /* such an `if` may have been a statement */
    p->open_choices = 0;
    /* At the end of the file, whatever else is missing is a part of this mistake. */
    if (p->kind == IMP_TOKEN_END_OF_FILE)
        p->last_error = p->token;
    p->in_panic_mode = false;
}

/* C's `for (...; ...; ...)`, whose parts would pass for statements. */
static void skip_c_header(imp_parser *p)
{
    if (p->kind != IMP_TOKEN_LEFT_PAREN || p->token[-1].kind != IMP_TOKEN_FOR)
        return;
    const imp_token *closer = imp_find_closer(p->token + 1, TOKEN(SEMICOLON) | TOKEN(ASSIGN));
    while (closer && p->token <= closer)
        advance(p);
}

void imp_expect_body(imp_parser *p, imp_token_kind keyword)
{
    imp_expect(p, keyword);
    if (!p->in_panic_mode)
        return;
    skip_c_header(p);
    if (imp_kind_meant(p, p->token - 1) != keyword &&
        !(p->token == p->last_error && at_statement(p))) {
        imp_skip_to(p, TOKEN(THEN) | TOKEN(DO));
        imp_correct_keyword(p, TOKEN(THEN) | TOKEN(DO));
        if (is_in_set(p->kind, TOKEN(THEN) | TOKEN(DO) | TOKEN(SEMICOLON)))
            advance(p);
    }
    p->in_panic_mode = false;
}

/* The `begin` of the program, or NULL if the first one starts a body, or there is none. */
static const imp_token *find_begin(const imp_parser *p)
{
    for (const imp_token *token = p->token; token->kind != IMP_TOKEN_END_OF_FILE; token++) {
        if (token[1].kind == IMP_TOKEN_BEGIN)
            return is_in_set((imp_token_kind)token->kind, TOKEN(THEN) | TOKEN(ELSE) | TOKEN(DO))
                       ? NULL
                       : token + 1;
    }
    return NULL;
}

void imp_expect_begin(imp_parser *p, imp_construct *program)
{
    if (!at(p, IMP_TOKEN_BEGIN) && !imp_correct_keyword(p, TOKEN(BEGIN))) {
        imp_report_unexpected(p);
        p->in_panic_mode = false;
        const imp_token *begin = find_begin(p);
        if (!begin) {
            imp_report_help(
                &p->reporter, "this is read as %s, where a program stands between '%s' and '%s'",
                imp_lexicon_of(p->dialect)->title, imp_token_terminal(p->dialect, IMP_TOKEN_BEGIN),
                imp_token_terminal(p->dialect, IMP_TOKEN_END));
            push_construct(p, program, NULL, IMP_TOKEN_END);
            return;
        }
        while (p->token < begin)
            advance(p);
    }
    imp_open_construct(p, program, IMP_TOKEN_END);
}

void imp_refuse_begin(imp_parser *p, imp_construct *function)
{
    if (p->kind != IMP_TOKEN_BEGIN)
        return;
    imp_report_error(&p->reporter, IMP_CODE_SYNTAX, p->token->span,
                     "a function's body has no 'begin'");
    imp_report_help(&p->reporter, "its statements follow the ')' and end with 'endfunc'");
    const int32_t blocks = (*balance_of(p, IMP_TOKEN_BEGIN))--;
    if (*balance_of(p, IMP_TOKEN_END) + 1 >= blocks) { /* it has an `end` of its own */
        function->opener = p->token;
        function->closer = IMP_TOKEN_END;
        function->follow = TOKEN(END);
        --*balance_of(p, IMP_TOKEN_END);
    }
    advance(p);
}

void imp_refuse_colon(imp_parser *p)
{
    imp_report_error(&p->reporter, IMP_CODE_SYNTAX, p->token->span, "no ':' belongs here");
    imp_report_help(&p->reporter, "remove it: a body starts with no ':'");
    advance(p);
}

static const imp_token *end_of_declaration(const imp_parser *p, const imp_token *token)
{
    const imp_token_set ends =
        DECLARATION_STARTS | TOKEN(RECORD) | TOKEN(IMPORT) | TOKEN(SEMICOLON) | TOKEN(END_OF_FILE);
    while (!is_in_set((imp_token_kind)token->kind, ends) && !imp_is_definition_word(p, token))
        token++;
    return token;
}

bool imp_at_outer_assignment(const imp_parser *p)
{
    if (next_kind(p) != IMP_TOKEN_ASSIGN && next_kind(p) != IMP_TOKEN_EQUAL)
        return false;
    const imp_token *end = end_of_declaration(p, p->token + 1);
    end += end->kind == IMP_TOKEN_SEMICOLON;
    return is_in_set((imp_token_kind)end->kind, DECLARATION_STARTS);
}

void imp_skip_declaration(imp_parser *p)
{
    for (const imp_token *end = end_of_declaration(p, p->token); p->token < end;)
        advance(p);
    p->in_panic_mode = false;
}

void imp_expect_end_of_file(imp_parser *p)
{
    if (!at(p, IMP_TOKEN_END_OF_FILE))
        imp_report_unexpected(p);
}

static void skip_spare_closer(imp_parser *p)
{
    const bool is_middle = !at_true_closer(p);
    const bool follows_else = is_middle && p->innermost && p->innermost->closer == IMP_TOKEN_ENDIF;
    uint32_t *orphans = &p->orphans[is_middle ? IMP_TOKEN_ENDIF : p->kind];
    if (*orphans > 0) {
        *orphans -= !is_middle;
    } else if (follows_else) {
        imp_report_error(&p->reporter, IMP_CODE_SYNTAX, p->token->span,
                         "%s cannot follow the 'else' of its 'if'", imp_describe_found(p).text);
    } else if (p->token != p->last_error) {
        imp_report_error(&p->reporter, IMP_CODE_SYNTAX, p->token->span, "%s has no %s to match",
                         imp_describe_found(p).text, is_middle ? "open 'if'" : "opener");
        imp_report_help(&p->reporter, "remove it, or add what it should close");
    }
    --*balance_of(p, p->kind);
    advance(p);
    if (follows_else && p->token[-1].kind == IMP_TOKEN_ELIF) {
        imp_skip_to(p, TOKEN(THEN));
        accept(p, IMP_TOKEN_THEN);
    }
    p->last_error = p->token; /* what follows need not fit what came before */
}

/* For a name that starts no statement. */
static void correct_word(imp_parser *p)
{
    while (imp_refuse_closing_word(p, TOKEN(DONE) | TOKEN(ENDIF) | TOKEN(END)))
        continue;
    if (at_statement(p) || imp_correct_keyword(p, innermost_follow(p) | STATEMENT_KEYWORDS))
        return;
    const imp_token_kind meant = imp_kind_meant(p, p->token);
    if (is_in_set(meant, CLOSERS) && *balance_of(p, meant) > 0)
        p->kind = meant; /* it is the wrong word, however it is spelled */
    else
        imp_correct_keyword(p, CLOSERS);
}

bool imp_at_list_end(imp_parser *p)
{
    for (;;) {
        if (is_in_set(p->kind, TOKEN(NAME) | TOKEN(PROGRAM_NAME)) && !at_statement(p))
            correct_word(p);
        if (next_kind(p) == IMP_TOKEN_ASSIGN) {
            p->expected |= innermost_follow(p);
            return false;
        }
        if (at_any(p, innermost_follow(p)) || p->kind == IMP_TOKEN_END_OF_FILE ||
            belongs_outside(p))
            return true;
        if (!is_in_set(p->kind, CLOSERS))
            return false;
        if (at_true_closer(p) && p->orphans[p->kind] == 0 && p->innermost &&
            *balance_of(p, p->innermost->closer) < 0)
            return true;
        skip_spare_closer(p);
    }
}

/* In the middle of a line, `a[i]` or `f(x)` is more likely an operand that lacks its operator. */
static bool at_unseparated_statement(const imp_parser *p)
{
    const bool is_assigned = next_kind(p) == IMP_TOKEN_ASSIGN;
    if (p->kind != IMP_TOKEN_NAME)
        return at_statement(p) && !is_assigned;
    if (next_kind(p) == IMP_TOKEN_EQUAL) /* as in C */
        return p->token[-1].kind == IMP_TOKEN_RIGHT_BRACE;
    return at_statement(p) &&
           (is_assigned || p->token->starts_line ||
            (p->token[-1].kind == IMP_TOKEN_RIGHT_PAREN && !imp_follows_cast(p)));
}

static void report_missing_separator(imp_parser *p, imp_token_kind separator)
{
    p->expected = set_of(separator);
    const size_t errors = p->reporter.error_count;
    imp_report_unexpected(p);
    if (p->reporter.error_count > errors)
        imp_report_help(&p->reporter, separator == IMP_TOKEN_SEMICOLON
                                          ? "put a ';' between the two statements"
                                          : "start a new line here");
    p->in_panic_mode = false;
}

bool imp_accept_separator(imp_parser *p, imp_token_kind separator)
{
    for (;;) {
        const bool was_in_panic_mode = p->in_panic_mode;
        if (was_in_panic_mode)
            imp_skip_to(p, 0);
        if (accept(p, separator)) {
            if (separator == IMP_TOKEN_END_OF_LINE && p->last_error == p->token - 1)
                p->last_error = p->token; /* the statement may go on, as if it could */
            return true;
        }
        const imp_token *after_statement = p->token;
        if (imp_at_list_end(p))
            return false;
        const bool starts_branch = p->orphans[IMP_TOKEN_ENDIF] > 0 && p->token > after_statement &&
                                   imp_kind_meant(p, p->token - 1) == IMP_TOKEN_ELSE;
        if (accept(p, separator) || starts_branch)
            return true;
        if (at_unseparated_statement(p)) {
            if (!was_in_panic_mode)
                report_missing_separator(p, separator);
            return true;
        }
        imp_report_unexpected(p);
        p->orphans[IMP_TOKEN_RIGHT_PAREN] += p->kind == IMP_TOKEN_LEFT_PAREN;
        p->open_choices += imp_is_inside_value(p, p->token) && p->kind == IMP_TOKEN_IF;
        advance(p);
    }
}

static void report_final_semicolon(imp_parser *p, const imp_token *semicolon)
{
    if (semicolon->kind != IMP_TOKEN_SEMICOLON || p->token != semicolon + 1 ||
        p->last_error == semicolon || p->kind == IMP_TOKEN_END_OF_FILE)
        return; /* another error says more */
    imp_report_error(&p->reporter, IMP_CODE_SYNTAX, semicolon->span,
                     "a ';' cannot stand before %s: remove it", imp_describe_found(p).text);
    imp_report_help(&p->reporter, "in IMP, ';' separates statements and does not end them");
}

bool imp_expect_statement(imp_parser *p)
{
    const imp_token *semicolon = p->token - 1;
    if (imp_at_list_end(p)) {
        report_final_semicolon(p, semicolon);
        return false;
    }
    p->expected = 0; /* the closers were tested for, but none could stand here */
    return true;
}
