#include "front/parser/textbooks.h"

#include "front/parser/errors.h"
#include "front/parser/lookahead.h"

#include <strings.h>

static const char *name_at(const imp_parser *p, const imp_token *token)
{
    return token->kind == IMP_TOKEN_NAME ? p->tokens->words.by_id.items[token->word]->text : "";
}

static bool is_skip(const imp_parser *p, const imp_token *token)
{
    const imp_token_set after_variable = TOKEN(ASSIGN) | TOKEN(EQUAL) | ARITHMETIC;
    return strcasecmp(name_at(p, token), "skip") == 0 &&
           !is_in_set((imp_token_kind)token[1].kind, after_variable);
}

static void refuse_word(imp_parser *p)
{
    imp_report_error(&p->reporter, IMP_CODE_SYNTAX, p->token->span, "%s has no %s",
                     imp_lexicon_of(p->dialect)->title, imp_describe_found(p).text);
}

bool imp_refuse_skip(imp_parser *p)
{
    if (!is_skip(p, p->token))
        return false;
    refuse_word(p);
    imp_report_help(&p->reporter, p->dialect == IMP_DIALECT_BRACE
                                      ? "the command that does nothing is written {}"
                                      : "leave it out: a body may be empty");
    advance(p);
    return true;
}

/* As opposed to an expression, in a parenthesis that has strayed here. */
static bool starts_statement(const imp_parser *p, const imp_token *token)
{
    if (token->kind == IMP_TOKEN_LEFT_PAREN)
        token++;
    return is_in_set(imp_kind_meant(p, token), STATEMENT_KEYWORDS | TOKEN(LEFT_PAREN)) ||
           is_skip(p, token) ||
           (token->kind == IMP_TOKEN_NAME &&
            is_in_set((imp_token_kind)token[1].kind, TOKEN(ASSIGN) | TOKEN(EQUAL)));
}

static void explain_body(imp_parser *p, imp_token_kind closer)
{
    if (p->dialect == IMP_DIALECT_BRACE)
        imp_report_help(&p->reporter, "braces group commands, as in: %s",
                        closer == IMP_TOKEN_ENDIF ? "if b then { c1; c2 } else {}"
                                                  : "while b do { c1; c2 }");
    else
        imp_report_help(&p->reporter, "a body runs to its keyword, as in: %s",
                        closer == IMP_TOKEN_ENDIF ? "if b then s1; s2 else s3 endif"
                                                  : "while b do s1; s2 done");
}

bool imp_report_group(imp_parser *p)
{
    const bool is_block = p->kind == IMP_TOKEN_BEGIN;
    if (!(is_block || p->kind == IMP_TOKEN_LEFT_PAREN) || p->dialect == IMP_DIALECT_FORTR_S ||
        !starts_statement(p, p->token + 1))
        return false;
    const imp_token_kind before =
        p->token == p->tokens->list.items ? IMP_TOKEN_INVALID : imp_kind_meant(p, p->token - 1);
    const bool is_branch = before == IMP_TOKEN_THEN || before == IMP_TOKEN_ELSE;
    const bool is_body = is_branch || before == IMP_TOKEN_DO;
    if (is_block && !is_body)
        return false;
    imp_report_error(&p->reporter, IMP_CODE_SYNTAX, p->token->span,
                     "%s does not group statements with %s", imp_lexicon_of(p->dialect)->title,
                     is_block ? "'begin' and 'end'" : "parentheses");
    explain_body(p, is_branch ? IMP_TOKEN_ENDIF : IMP_TOKEN_DONE);
    if (is_body && p->innermost && p->dialect != IMP_DIALECT_BRACE)
        p->innermost->opener = NULL; /* if its closer is missing, that is the same mistake */
    return true;
}

bool imp_refuse_closing_word(imp_parser *p, imp_token_set closers)
{
    if (p->kind != IMP_TOKEN_NAME || p->dialect != IMP_DIALECT_BRACE)
        return false;
    const imp_token_kind meant = imp_kind_meant(p, p->token);
    if (!is_in_set(meant, closers))
        return false;
    const bool may_close_if = meant != IMP_TOKEN_DONE && closers & TOKEN(ENDIF);
    const bool may_close_loop = meant != IMP_TOKEN_ENDIF && closers & TOKEN(DONE);
    if (may_close_if && closers & TOKEN(DONE) && p->orphans[IMP_TOKEN_ENDIF] > 0) {
        p->orphans[IMP_TOKEN_ENDIF]--; /* its `if` has been told of braces */
    } else {
        refuse_word(p);
        explain_body(p, may_close_loop ? IMP_TOKEN_DONE : IMP_TOKEN_ENDIF);
    }
    advance(p);
    const bool has_second_word = meant == IMP_TOKEN_END && !p->token->starts_line &&
                                 (p->kind == IMP_TOKEN_WHILE || p->kind == IMP_TOKEN_IF);
    if (has_second_word) /* as in `end while` */
        advance(p);
    return true;
}
