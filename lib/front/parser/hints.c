/* Advice for the syntax errors that people make most. Each hint says whether it applied. */
#include "front/parser/parser.h"

#include "front/scanner/scanner.h"

#include <strings.h>

static const imp_token *token_before(const imp_parser *p, ptrdiff_t distance)
{
    static const imp_token nothing = {.kind = IMP_TOKEN_END_OF_FILE};
    return p->token - p->tokens->list.items >= distance ? p->token - distance : &nothing;
}

static const imp_name *word_of(const imp_parser *p, const imp_token *token)
{
    return token->kind == IMP_TOKEN_NAME || token->kind == IMP_TOKEN_PROGRAM_NAME
               ? p->tokens->words.by_id.items[token->word]
               : NULL;
}

static bool advise(imp_parser *p, bool applies, const char *advice)
{
    if (applies)
        imp_report_help(&p->reporter, "%s", advice);
    return applies;
}

const char *imp_borrowed_operator(const imp_parser *p)
{
    static const struct {
        const char *word;
        imp_token_kind meant;
    } borrowed[] = {
        {"xor", IMP_TOKEN_TILDE},
        {"shl", IMP_TOKEN_SHIFT_LEFT},
        {"shr", IMP_TOKEN_SHIFT_RIGHT_UNSIGNED},
        {"mod", IMP_TOKEN_REMAINDER},
        {"div", IMP_TOKEN_DIVIDE},
    };
    const imp_name *word =
        p->expected & TOKEN(PLUS) && !p->token->starts_line ? word_of(p, p->token) : NULL;
    for (size_t i = 0; word && i < IMP_COUNT_OF(borrowed); i++) {
        if (strcasecmp(word->text, borrowed[i].word) == 0)
            return imp_token_terminal(p->dialect, borrowed[i].meant);
    }
    return NULL;
}

static bool hint_at_borrowed_operator(imp_parser *p)
{
    const char *meant = imp_borrowed_operator(p);
    if (meant)
        imp_report_help(&p->reporter, "this operator is written '%s'", meant);
    return meant != NULL;
}

static bool hint_at_word(imp_parser *p, const imp_name *word)
{
    if (!word)
        return false;
    const imp_token_kind meant = imp_lexicon_nearest(p->dialect, word, UINT64_MAX, false);
    if (meant != IMP_TOKEN_INVALID) {
        imp_report_help(&p->reporter, "keywords are %s case: write '%s'",
                        p->dialect == IMP_DIALECT_FORTR_S ? "upper" : "lower",
                        imp_token_terminal(p->dialect, meant));
        return true;
    }
    if (imp_lexicon_find(IMP_DIALECT_IMPX, word->text, word->length) == IMP_TOKEN_INVALID)
        return false;
    if (p->dialect == IMP_DIALECT_IMP)
        imp_report_help(&p->reporter, "'%s' is a keyword of impx: " IMP_USE_IMPX, word->text);
    else
        imp_report_help(&p->reporter, "%s has no '%s'", imp_lexicon_of(p->dialect)->title,
                        word->text);
    return true;
}

/* Whether the sign stands, outside any brackets, since the last comparison. */
static bool follows_comparison(const imp_parser *p, imp_token_kind sign)
{
    int32_t depth = 0;
    for (const imp_token *token = p->token; token > p->tokens->list.items;) {
        token--;
        const imp_token_set kind = set_of((imp_token_kind)token->kind);
        depth += (kind & (TOKEN(RIGHT_PAREN) | TOKEN(RIGHT_BRACKET))) != 0;
        depth -= (kind & (TOKEN(LEFT_PAREN) | TOKEN(LEFT_BRACKET))) != 0;
        if (depth <= 0 && kind & (COMPARISONS | set_of(sign)))
            return token->kind == sign;
    }
    return false;
}

static bool hint_at_second_comparison(imp_parser *p)
{
    if (!(set_of(p->kind) & COMPARISONS) || !(p->expected & TOKEN(AND)))
        return false;
    return advise(p, follows_comparison(p, IMP_TOKEN_BIT_AND),
                  "'&' works on the bits of integers: join conditions with 'and'") ||
           advise(p, follows_comparison(p, IMP_TOKEN_BIT_OR),
                  "'|' works on the bits of integers: join conditions with 'or'") ||
           advise(p, true, "comparisons do not chain: join two with 'and'");
}

static bool hint_at_operator(imp_parser *p)
{
    const imp_token *before = token_before(p, 1);
    const bool touches = before->span.end == p->token->span.start;
    const bool wants_assign = (p->expected & TOKEN(ASSIGN)) != 0;
    const bool is_update = (set_of(p->kind) & ARITHMETIC) != 0;
    const bool is_shift = set_of(p->kind) & (TOKEN(LESS) | TOKEN(GREATER)) &&
                          (next_kind(p) == p->kind || before->kind == p->kind);
    return advise(p, is_shift && p->dialect == IMP_DIALECT_IMP, "impx has shifts: " IMP_USE_IMPX) ||
           advise(p, wants_assign && p->kind == IMP_TOKEN_EQUAL, "assignment is written ':='") ||
           advise(p, wants_assign && is_update, "write the assignment in full, as in x := x + 1") ||
           advise(p, p->kind == IMP_TOKEN_ASSIGN && p->expected & TOKEN(EQUAL),
                  "to compare, write '='") ||
           advise(p, touches && before->kind == IMP_TOKEN_EQUAL && p->kind == IMP_TOKEN_EQUAL,
                  "equality is written with one '='") ||
           advise(p, touches && before->kind == IMP_TOKEN_EQUAL && at_any(p, COMPARISONS),
                  "the '=' comes second: '<=' or '>='") ||
           advise(p, touches && before->kind == IMP_TOKEN_TILDE && p->kind == IMP_TOKEN_EQUAL,
                  "'not equal' is written '<>'") ||
           advise(p, touches && before->kind == IMP_TOKEN_SHIFT_LEFT && p->kind == IMP_TOKEN_LESS,
                  "there is one shift to the left: '<<'") ||
           hint_at_second_comparison(p) ||
           advise(p, p->dialect == IMP_DIALECT_BRACE && p->kind == IMP_TOKEN_MINUS,
                  "brace Imp has no unary minus: write (0 - x)");
}

static bool hint_at_larger_dialect(imp_parser *p)
{
    const bool in_print =
        token_before(p, 2)->kind == IMP_TOKEN_PRINT || token_before(p, 3)->kind == IMP_TOKEN_PRINT;
    const bool closes_paren = (p->expected & TOKEN(RIGHT_PAREN)) != 0;
    const bool is_value =
        !imp_is_keyword(p->kind) &&
        (set_of(p->kind) & (CLOSERS | TOKEN(SEMICOLON) | TOKEN(END_OF_LINE))) == 0;
    if (p->dialect == IMP_DIALECT_IMPX)
        return false;
    if (advise(p, in_print && is_value && !p->token->starts_line,
               "only a variable can be printed, so assign the value first")) {
        advise(p, p->dialect == IMP_DIALECT_IMP, "impx prints any expression: " IMP_USE_IMPX);
        return true;
    }
    if (advise(p, closes_paren && set_of(p->kind) & COMPARISONS,
               "a condition cannot stand in parentheses here: remove them")) {
        advise(p, p->dialect == IMP_DIALECT_IMP, "impx allows them: " IMP_USE_IMPX);
        return true;
    }
    return advise(p,
                  p->dialect == IMP_DIALECT_IMP && p->kind == IMP_TOKEN_LEFT_PAREN &&
                      token_before(p, 1)->kind == IMP_TOKEN_NAME,
                  "impx has functions: " IMP_USE_IMPX);
}

static bool hint_at_token(imp_parser *p)
{
    const bool is_keyword = imp_is_keyword(p->kind);
    return advise(p,
                  is_keyword && token_before(p, 1)->kind == IMP_TOKEN_FUNC &&
                      next_kind(p) == IMP_TOKEN_LEFT_PAREN,
                  "a keyword cannot be a function: choose another name") ||
           advise(p,
                  p->expected == TOKEN(FROM) || (p->kind == IMP_TOKEN_LEFT_PAREN &&
                                                 token_before(p, 1)->kind == IMP_TOKEN_FOR),
                  "the loop is written: for i from 1 to 9 do ... done") ||
           advise(p, is_keyword && (next_kind(p) == IMP_TOKEN_ASSIGN || p->expected == TOKEN(NAME)),
                  "a keyword cannot be a variable: choose another name") ||
           advise(p, p->kind == IMP_TOKEN_BY && p->expected & TOKEN(DO),
                  "the step comes first: from a by s to b") ||
           advise(p, p->kind == IMP_TOKEN_PROGRAM_NAME,
                  "variables are lower case; only the program's name has a capital") ||
           advise(p, p->kind == IMP_TOKEN_NAME && p->expected & TOKEN(PROGRAM_NAME),
                  "a program's name starts with a capital") ||
           advise(p,
                  p->kind == IMP_TOKEN_SEMICOLON &&
                      (p->expected & TOKEN(IF) || next_kind(p) == IMP_TOKEN_ELSE),
                  "remove the ';'") ||
           advise(p, p->dialect == IMP_DIALECT_BRACE && p->expected & TOKEN(ELSE),
                  "every 'if' has an 'else'; for an empty one, write: else {}") ||
           advise(p, p->kind == IMP_TOKEN_FUNC || p->kind == IMP_TOKEN_EXTERN,
                  "functions come before the main block, and do not nest");
}

bool imp_add_hint(imp_parser *p)
{
    return hint_at_borrowed_operator(p) || hint_at_word(p, word_of(p, p->token)) ||
           hint_at_word(p, word_of(p, token_before(p, 1))) || hint_at_operator(p) ||
           hint_at_larger_dialect(p) || hint_at_token(p);
}

void imp_hint_at_elif(imp_parser *p, const imp_token *opener)
{
    const imp_token *token = opener;
    while (token < p->token && (token->kind != IMP_TOKEN_ELSE || token[1].kind != IMP_TOKEN_IF))
        token++;
    advise(p, token < p->token && p->dialect == IMP_DIALECT_IMPX,
           "'else if' opens a second 'if'; 'elif' does not");
}
