/* Each hint says whether it applied. */
#include "front/parser/hints.h"

#include "front/parser/lookahead.h"
#include "front/scanner/borrowed_words.h"
#include "front/scanner/scanner.h"

#include <string.h>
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

static bool is_word(const imp_parser *p, const imp_token *token, const char *text)
{
    const imp_name *word = word_of(p, token);
    return word && strcmp(word->text, text) == 0;
}

bool imp_is_definition_word(const imp_parser *p, const imp_token *token)
{
    return token->kind == IMP_TOKEN_VAR || is_word(p, token, "const") || is_word(p, token, "var");
}

bool imp_is_type_word(const imp_parser *p, const imp_token *token)
{
    const imp_name *word = word_of(p, token);
    return word && (imp_type_meant_by(word->text, false) || is_word(p, token, "void"));
}

bool imp_follows_cast(const imp_parser *p)
{
    return p->dialect == IMP_DIALECT_IMPX && !p->token->starts_line &&
           token_before(p, 1)->kind == IMP_TOKEN_RIGHT_PAREN &&
           imp_is_type_word(p, token_before(p, 2)) &&
           token_before(p, 3)->kind == IMP_TOKEN_LEFT_PAREN &&
           token_before(p, 4)->kind != IMP_TOKEN_NAME;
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
    const imp_token_kind meant = imp_lexicon_nearest(p->dialect, word, ALL_TOKENS, false);
    if (meant != IMP_TOKEN_INVALID) {
        imp_report_help(&p->reporter, "keywords are %s case: write '%s'",
                        p->dialect == IMP_DIALECT_FORTR_S ? "upper" : "lower",
                        imp_token_terminal(p->dialect, meant));
        return true;
    }
    if (imp_lexicon_find(IMP_DIALECT_IMPX, word->text, word->length) == IMP_TOKEN_INVALID)
        return false;
    advise(p,
           p->dialect == IMP_DIALECT_IMP && p->expected & TOKEN(EQUAL) &&
               (strcmp(word->text, "true") == 0 || strcmp(word->text, "false") == 0),
           "a condition is a comparison: write 0 = 0 for true, and 0 = 1 for false");
    advise(p, p->dialect == IMP_DIALECT_IMP && strcmp(word->text, "write") == 0,
           "to show a value, write print(x)");
    if (p->dialect == IMP_DIALECT_IMP)
        imp_report_help(&p->reporter, "'%s' is a keyword of impx: " IMP_USE_IMPX, word->text);
    else
        imp_report_help(&p->reporter, "%s has no '%s'", imp_lexicon_of(p->dialect)->title,
                        word->text);
    return true;
}

/* The word starts the statement, or stands in the heading of a `for`. */
static bool hint_at_borrowed_statement(imp_parser *p)
{
    const bool starts_statement = (p->expected & TOKEN(ASSIGN)) != 0;
    const imp_name *word = word_of(p, token_before(p, starts_statement));
    const char *advice =
        word && p->kind != IMP_TOKEN_EQUAL && p->expected & (TOKEN(ASSIGN) | TOKEN(TO) | TOKEN(DO))
            ? imp_advice_on_statement(word->text)
            : NULL;
    return advise(
        p,
        advice && imp_token_terminal(p->dialect, starts_statement ? IMP_TOKEN_IF : IMP_TOKEN_FOR),
        advice);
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
    if (!is_in_set(p->kind, COMPARISONS) || !(p->expected & TOKEN(AND)))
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
    const bool is_update = is_in_set(p->kind, ARITHMETIC);
    const bool is_shift = is_in_set(p->kind, TOKEN(LESS) | TOKEN(GREATER)) &&
                          (next_kind(p) == p->kind || before->kind == p->kind);
    return advise(p, is_shift && p->dialect == IMP_DIALECT_IMP, "impx has shifts: " IMP_USE_IMPX) ||
           advise(p, wants_assign && p->kind == IMP_TOKEN_EQUAL, "assignment is written ':='") ||
           advise(p, wants_assign && is_update, "write the assignment in full, as in x := x + 1") ||
           advise(p,
                  (p->kind == IMP_TOKEN_ASSIGN && token_before(p, 2)->kind == IMP_TOKEN_ASSIGN) ||
                      (wants_assign && p->kind == IMP_TOKEN_COMMA &&
                       !imp_is_definition_word(p, token_before(p, 2))),
                  "each variable has an assignment of its own") ||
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
           advise(p,
                  touches && before->kind == IMP_TOKEN_TIMES && p->kind == IMP_TOKEN_TIMES &&
                      p->dialect == IMP_DIALECT_IMPX,
                  "a power is written pow(x, y)") ||
           hint_at_second_comparison(p) ||
           advise(p, p->dialect == IMP_DIALECT_BRACE && p->kind == IMP_TOKEN_MINUS,
                  "brace Imp has no unary minus: write (0 - x)");
}

static bool hint_at_parenthesized_condition(imp_parser *p)
{
    const bool starts_condition = is_in_set(p->kind, TOKEN(NOT) | TOKEN(TRUE) | TOKEN(FALSE)) &&
                                  token_before(p, 1)->kind == IMP_TOKEN_LEFT_PAREN;
    const bool compares = p->expected & TOKEN(RIGHT_PAREN) && is_in_set(p->kind, COMPARISONS);
    if (!advise(p, starts_condition || compares,
                "a condition cannot stand in parentheses here: remove them"))
        return false;
    const imp_token *closer = imp_find_closer(p->token, 0);
    while (closer && closer[1].kind == IMP_TOKEN_RIGHT_PAREN)
        closer++;
    advise(p, closer && closer[1].kind == IMP_TOKEN_LEFT_BRACE,
           "a keyword follows it, as in: if b then { c } else {}; while b do { c }");
    advise(p, p->dialect == IMP_DIALECT_IMP, "impx allows them: " IMP_USE_IMPX);
    return true;
}

static bool hint_at_larger_dialect(imp_parser *p)
{
    const bool in_print =
        token_before(p, 2)->kind == IMP_TOKEN_PRINT || token_before(p, 3)->kind == IMP_TOKEN_PRINT;
    const bool is_value = !imp_is_keyword(p->kind) &&
                          !is_in_set(p->kind, CLOSERS | TOKEN(SEMICOLON) | TOKEN(END_OF_LINE));
    if (p->dialect == IMP_DIALECT_IMPX)
        return false;
    if (advise(p, in_print && is_value && !p->token->starts_line,
               "only a variable can be printed, so assign the value first")) {
        advise(p, p->dialect == IMP_DIALECT_IMP, "impx prints any expression: " IMP_USE_IMPX);
        return true;
    }
    advise(p,
           p->dialect == IMP_DIALECT_IMP && p->expected == TOKEN(FROM) &&
               is_word(p, p->token, "in"),
           "impx has 'for' with 'in': " IMP_USE_IMPX);
    return hint_at_parenthesized_condition(p) ||
           advise(p,
                  p->dialect == IMP_DIALECT_IMP && p->expected & TOKEN(BEGIN) &&
                      is_word(p, p->token, "record"),
                  "impx has records: " IMP_USE_IMPX) ||
           advise(p, p->dialect == IMP_DIALECT_IMP && imp_is_definition_word(p, p->token),
                  "impx has 'const' and 'var': " IMP_USE_IMPX) ||
           advise(p,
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
           advise(p, p->kind == IMP_TOKEN_RECORD || p->kind == IMP_TOKEN_IMPORT,
                  "records and imports stand among the functions, before the main block") ||
           advise(p,
                  p->kind == IMP_TOKEN_END && next_kind(p) == IMP_TOKEN_EQUAL &&
                      p->dialect == IMP_DIALECT_IMPX,
                  "to leave out the line end, use 'write' in place of 'print'") ||
           advise(p, p->kind == IMP_TOKEN_READ && p->expected & TOKEN(NUMBER),
                  "'read' is a statement, as in read(x)") ||
           advise(p,
                  is_keyword &&
                      (next_kind(p) == IMP_TOKEN_ASSIGN || p->expected == TOKEN(NAME) ||
                       (p->in_parameters && p->expected & TOKEN(NAME) &&
                        is_in_set(next_kind(p), TOKEN(COMMA) | TOKEN(RIGHT_PAREN) | TOKEN(COLON)))),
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
                  "every 'if' has an 'else', and braces group commands, as in: "
                  "if b then { c1; c2 } else {}") ||
           advise(p, p->kind == IMP_TOKEN_FUNC || p->kind == IMP_TOKEN_EXTERN,
                  "functions come before the main block, and do not nest");
}

static bool hint_at_signature(imp_parser *p)
{
    const imp_token *before = token_before(p, 1);
    const imp_token_kind earlier = (imp_token_kind)token_before(p, 2)->kind;
    const bool is_arrow = p->kind == IMP_TOKEN_MINUS && next_kind(p) == IMP_TOKEN_GREATER &&
                          before->kind == IMP_TOKEN_RIGHT_PAREN;
    const bool follows_type = imp_is_type_word(p, before) && !before->starts_line &&
                              (earlier == IMP_TOKEN_FUNC || earlier == IMP_TOKEN_RIGHT_PAREN);
    return advise(p, is_arrow || follows_type, RESULT_TYPE_ADVICE) ||
           advise(p,
                  p->in_parameters && !imp_is_keyword(p->kind) &&
                      imp_find_closer(p->token, TOKEN(SEMICOLON)),
                  "a parameter or a field is written x, x: real, a[] or a: byte[]");
}

static bool hint_at_declaration(imp_parser *p)
{
    const imp_token *before = token_before(p, 1);
    const bool is_name = p->kind == IMP_TOKEN_NAME && !p->token->starts_line;
    const bool is_defined = imp_is_definition_word(p, token_before(p, 2));
    if (!(p->expected & TOKEN(ASSIGN)) || before->kind != IMP_TOKEN_NAME)
        return advise(p, !p->innermost && p->kind == IMP_TOKEN_COMMA && p->expected & TOKEN(BEGIN),
                      "define one name at a time") ||
               advise(p, p->expected == TOKEN(END_OF_FILE) && imp_is_definition_word(p, p->token),
                      "'const' and 'var' come before the main block");
    return advise(p, is_name && p->innermost && imp_is_definition_word(p, before),
                  "'const' stands outside the functions and the main block") ||
           advise(p, is_name && is_word(p, before, "global"),
                  "remove it: every function sees each 'var'") ||
           advise(p, is_name && next_kind(p) == IMP_TOKEN_LEFT_BRACKET,
                  "an array is made as in: a := array(10, real)") ||
           advise(p, is_name || p->kind == IMP_TOKEN_COLON,
                  "a variable has the type of its first value, as in x := 0.0; or write var x: "
                  "real") ||
           advise(p, is_defined && p->kind == IMP_TOKEN_LEFT_BRACKET,
                  "an array is made as in: var a := array(10, real)") ||
           advise(p, is_defined && p->kind == IMP_TOKEN_COMMA, "define one name at a time") ||
           advise(p, is_defined, "it needs a first value or a type, as in: var count := 0");
}

/* For what follows a whole operand, where an operator could. */
static bool hint_at_operand(imp_parser *p)
{
    const imp_token *before = token_before(p, 1);
    const bool touches = before->span.end == p->token->span.start;
    const bool ends_number = touches && before->kind == IMP_TOKEN_NUMBER;

    if (!(p->expected & TOKEN(PLUS)) || p->token->starts_line)
        return false;
    return advise(p, ends_number && p->kind == IMP_TOKEN_NAME,
                  "a number has no suffix, and a product needs its '*'") ||
           advise(p, p->kind == IMP_TOKEN_COMMA && p->expected & TOKEN(RIGHT_BRACKET),
                  "each index has brackets of its own, as in grid[row][column]") ||
           advise(
               p,
               ends_number && p->kind == IMP_TOKEN_COMMA && next_kind(p) == IMP_TOKEN_NUMBER &&
                   p->token->span.end == p->token[1].span.start,
               "a real is written with a point, as in 1.5, and digits are grouped as in 1_000") ||
           advise(p, p->kind == IMP_TOKEN_COMMA && token_before(p, 2)->kind == IMP_TOKEN_RETURN,
                  "a function returns one value: gather several in a record") ||
           advise(p, p->kind == IMP_TOKEN_COMMA && p->expected & TOKEN(RIGHT_PAREN),
                  "there are no tuples: gather several values in a record, or in a list") ||
           advise(p, imp_follows_cast(p), "a conversion is written real(n) or int(x)") ||
           advise(p, p->kind == IMP_TOKEN_IF && imp_is_inside_value(p, p->token),
                  IMP_ADVICE_ON_CHOICES) ||
           advise(p, p->kind == IMP_TOKEN_FOR && imp_is_inside_value(p, p->token),
                  "a list cannot hold a loop: push each element, in a 'for' of its own") ||
           advise(p, p->kind == IMP_TOKEN_COLON && p->expected & TOKEN(RIGHT_BRACKET),
                  "a part of a text or an array is written slice(t, start, count)");
}

/* `struct` and `require` are names, so the error comes at them or, in `type T = ...`, just after.
 */
static const char *advice_on_declaration(const imp_parser *p)
{
    const bool is_defined = !p->innermost && p->expected == TOKEN(ASSIGN);
    const imp_name *word = word_of(p, token_before(p, is_defined ? 2 : 0));
    if (!is_defined && !(p->expected & TOKEN(EXTERN)))
        return NULL;
    return p->kind == IMP_TOKEN_FROM ? imp_advice_on_declaration("import")
           : word                    ? imp_advice_on_declaration(word->text)
                                     : NULL;
}

static bool hint_at_habit(imp_parser *p)
{
    if (p->dialect != IMP_DIALECT_IMPX)
        return false;
    const char *advice = imp_advice_on_habit(p);
    advice = advice ? advice : advice_on_declaration(p);
    return advise(p, advice != NULL, advice);
}

static bool hint_in_impx(imp_parser *p)
{
    return p->dialect == IMP_DIALECT_IMPX && (imp_hint_at_percent_sign(p) || hint_at_signature(p) ||
                                              hint_at_declaration(p) || hint_at_operand(p));
}

bool imp_add_hint(imp_parser *p)
{
    /* A `THEN` or a `DO` gets an error of its own. */
    const bool starts_body = is_in_set(imp_kind_meant(p, p->token), TOKEN(THEN) | TOKEN(DO));
    return hint_at_borrowed_operator(p) || hint_at_borrowed_statement(p) || hint_at_habit(p) ||
           (!starts_body && hint_at_word(p, word_of(p, p->token))) ||
           hint_at_word(p, word_of(p, token_before(p, 1))) || hint_at_operator(p) ||
           hint_in_impx(p) || hint_at_larger_dialect(p) ||
           imp_hint_at_needless_declaration(&p->reporter, p->tokens,
                                            token_before(p, (p->expected & TOKEN(ASSIGN)) != 0)) ||
           hint_at_token(p);
}

void imp_hint_at_elif(imp_parser *p, const imp_token *opener)
{
    const imp_token *token = opener;
    while (token < p->token && (token->kind != IMP_TOKEN_ELSE || token[1].kind != IMP_TOKEN_IF))
        token++;
    advise(p, token < p->token && p->dialect == IMP_DIALECT_IMPX,
           "'else if' opens a second 'if'; 'elif' does not");
}
