#include "front/parser/lookahead.h"

#include "base/support/identifier.h"

#include <string.h>
#include <strings.h>

const imp_token *imp_find_closer(const imp_token *token, imp_token_set tolerated)
{
    const imp_token_set stops = (STATEMENT_KEYWORDS | CLOSERS | TOKEN(SEMICOLON) | TOKEN(ASSIGN) |
                                 TOKEN(END_OF_LINE) | TOKEN(THEN) | TOKEN(DO)) &
                                ~tolerated;
    uint32_t depth = 1;
    for (size_t i = 0; i < TOKENS_NEARBY; i++, token++) {
        const imp_token_set kind = set_of((imp_token_kind)token->kind);
        depth += (kind & (TOKEN(LEFT_PAREN) | TOKEN(LEFT_BRACKET))) != 0;
        depth -= (kind & (TOKEN(RIGHT_PAREN) | TOKEN(RIGHT_BRACKET))) != 0;
        if (depth == 0)
            return token;
        if (kind & stops)
            break;
    }
    return NULL;
}

imp_token_kind imp_borrowed_keyword(const char *word)
{
    static const struct {
        const char *word;
        imp_token_kind meant;
    } borrowed[] = {
        {"fi", IMP_TOKEN_ENDIF},
        {"od", IMP_TOKEN_DONE},
        {"endwhile", IMP_TOKEN_DONE},
        {"endfor", IMP_TOKEN_DONE},
        {"elseif", IMP_TOKEN_ELIF},
        {"def", IMP_TOKEN_FUNC},
        {"function", IMP_TOKEN_FUNC},
        {"ifb", IMP_TOKEN_IF},
        {"endfunction", IMP_TOKEN_ENDFUNC},
    };
    for (size_t i = 0; i < IMP_COUNT_OF(borrowed); i++) {
        if (strcasecmp(word, borrowed[i].word) == 0)
            return borrowed[i].meant;
    }
    return strcmp(word, "TEST") == 0 ? IMP_TOKEN_IF : IMP_TOKEN_INVALID; /* `test` is a variable */
}

imp_token_kind imp_kind_meant(const imp_parser *p, const imp_token *token)
{
    const imp_token_set before_operand = ARITHMETIC | COMPARISONS | TOKEN(ASSIGN) | TOKEN(COMMA);
    const imp_token_set after_variable = before_operand & ~(TOKEN(MINUS) | TOKEN(TILDE));
    if (token->kind != IMP_TOKEN_NAME || is_in_set((imp_token_kind)token[1].kind, after_variable) ||
        (token > p->tokens->list.items &&
         is_in_set((imp_token_kind)token[-1].kind, before_operand)))
        return (imp_token_kind)token->kind;
    const imp_name *word = p->tokens->words.by_id.items[token->word];
    imp_token_kind meant = imp_borrowed_keyword(word->text);
    if (meant == IMP_TOKEN_INVALID &&
        (p->dialect == IMP_DIALECT_BRACE || imp_is_upper(*word->text)))
        meant = imp_lexicon_nearest(IMP_DIALECT_IMP, word, ALL_TOKENS, false);
    const bool is_known = imp_token_terminal(p->dialect, meant) ||
                          is_in_set(meant, TOKEN(END) | TOKEN(DONE) | TOKEN(ENDIF));
    return is_known ? meant : IMP_TOKEN_NAME;
}

static bool has_else_before_then(const imp_token *token)
{
    const imp_token_set stops =
        STATEMENT_KEYWORDS | CLOSERS | TOKEN(THEN) | TOKEN(SEMICOLON) | TOKEN(ASSIGN);
    for (size_t i = 0; i < TOKENS_NEARBY && !is_in_set((imp_token_kind)token->kind, stops); i++)
        token++;
    return token->kind == IMP_TOKEN_ELSE;
}

bool imp_is_inside_value(const imp_parser *p, const imp_token *token)
{
    const imp_token_set before_operand = ARITHMETIC | COMPARISONS | TOKEN(ASSIGN) | TOKEN(COMMA) |
                                         TOKEN(LEFT_PAREN) | TOKEN(LEFT_BRACKET) | TOKEN(AND) |
                                         TOKEN(OR) | TOKEN(NOT);
    if (p->dialect != IMP_DIALECT_IMPX || token->starts_line)
        return false;
    if (token->kind == IMP_TOKEN_IF && (is_in_set((imp_token_kind)token[-1].kind, before_operand) ||
                                        has_else_before_then(token + 1)))
        return true;
    return is_in_set((imp_token_kind)token->kind, TOKEN(IF) | TOKEN(FOR)) &&
           imp_find_closer(token + 1, TOKEN(IF));
}
