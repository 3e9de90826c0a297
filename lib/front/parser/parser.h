/* The vocabulary that the four parsers are written in.
 *
 * After an error the parser is "lost": it reports nothing and consumes only what fits, so each
 * function simply runs to its end. It finds itself again at the next statement or body. */
#ifndef IMP_FRONT_PARSER_PARSER_H
#define IMP_FRONT_PARSER_PARSER_H

#include "base/diagnostics/reporter.h"
#include "front/parser/derivation.h"
#include "front/scanner/lexicon.h"

_Static_assert(IMP_TOKEN_KIND_COUNT <= 64, "an imp_token_set is one word");

#define COMPARISONS                                                                                \
    (TOKEN(EQUAL) | TOKEN(NOT_EQUAL) | TOKEN(LESS) | TOKEN(LESS_EQUAL) | TOKEN(GREATER) |          \
     TOKEN(GREATER_EQUAL))
#define ARITHMETIC                                                                                 \
    (TOKEN(PLUS) | TOKEN(MINUS) | TOKEN(TIMES) | TOKEN(DIVIDE) | TOKEN(REMAINDER) |                \
     TOKEN(BIT_AND) | TOKEN(BIT_OR) | TOKEN(TILDE) | TOKEN(SHIFT_LEFT) | TOKEN(SHIFT_RIGHT) |      \
     TOKEN(SHIFT_RIGHT_UNSIGNED))
#define STATEMENT_KEYWORDS                                                                         \
    (TOKEN(IF) | TOKEN(WHILE) | TOKEN(FOR) | TOKEN(PRINT) | TOKEN(WRITE) | TOKEN(READ) |           \
     TOKEN(RETURN) | TOKEN(BREAK) | TOKEN(CONTINUE) | TOKEN(LEFT_BRACE))
#define CLOSERS                                                                                    \
    (TOKEN(END) | TOKEN(DONE) | TOKEN(ENDIF) | TOKEN(ELSE) | TOKEN(ELIF) | TOKEN(ENDFUNC) |        \
     TOKEN(RIGHT_BRACE) | TOKEN(END_OF_FILE))
#define EXPRESSION_STARTS                                                                          \
    (TOKEN(NAME) | TOKEN(NUMBER) | TOKEN(STRING) | TOKEN(TRUE) | TOKEN(FALSE) | TOKEN(MINUS) |     \
     TOKEN(TILDE) | TOKEN(NOT) | TOKEN(LEFT_PAREN) | TOKEN(LEFT_BRACKET))

#define RESULT_TYPE_ADVICE "the type of a result follows a ':', as in: func half(x: real): real"

/* Something that is open, such as a loop that waits for its `done`. It lives on the C stack. */
typedef struct imp_construct {
    const imp_token *opener;
    imp_token_kind closer;
    imp_token_set ends; /* what may end its statements: the closer, and perhaps `else` */
    imp_token_set outer_ends;
    struct imp_construct *outer;
} imp_construct;

typedef struct imp_parser {
    imp_derivation *derivation;
    const imp_tokens *tokens;
    imp_dialect dialect;
    imp_reporter reporter;

    const imp_token *token;
    imp_token_kind kind;    /* the token's, or that of the keyword it was meant to be */
    imp_token_set expected; /* all that was looked for at this token */
    imp_construct *innermost;
    uint32_t nesting;

    bool is_formula;
    bool in_parameters;
    bool lost;
    const imp_token *last_error;
    bool has_balances;
    int32_t balances[IMP_TOKEN_KIND_COUNT]; /* per closer, how many more there are than openers */
    uint32_t orphans[IMP_TOKEN_KIND_COUNT]; /* closers whose opener was skipped */
} imp_parser;

/* One alternative of a nonterminal, chosen by its first token. */
typedef struct imp_choice {
    imp_token_kind token;
    imp_rule rule;
} imp_choice;

typedef void imp_parse_function(imp_parser *p);

/* The same, for an alternative that is another nonterminal. */
typedef struct imp_alternative {
    imp_token_kind token;
    imp_rule rule;
    imp_parse_function *parse;
} imp_alternative;

static inline imp_token_set set_of(imp_token_kind kind)
{
    return (imp_token_set)1 << kind;
}

static inline bool at_any(imp_parser *p, imp_token_set kinds)
{
    p->expected |= kinds;
    return (set_of(p->kind) & kinds) != 0;
}

static inline bool at(imp_parser *p, imp_token_kind kind)
{
    return at_any(p, set_of(kind));
}

static inline void advance(imp_parser *p)
{
    p->token += p->token->kind != IMP_TOKEN_END_OF_FILE;
    p->kind = (imp_token_kind)p->token->kind;
    p->expected = 0;
}

static inline bool accept(imp_parser *p, imp_token_kind kind)
{
    if (!at(p, kind))
        return false;
    advance(p);
    return true;
}

static inline imp_token_kind next_kind(const imp_parser *p)
{
    return p->kind == IMP_TOKEN_END_OF_FILE ? p->kind : (imp_token_kind)p->token[1].kind;
}

/* Records one step of the leftmost derivation. */
static inline void apply(imp_parser *p, imp_rule rule)
{
    if (!IMP_VECTOR_PUSH(&p->tokens->source->allocator, &p->derivation->steps, (uint8_t)rule))
        p->reporter.out_of_memory = true;
}

/* Applies `present` and takes the token if it is there, or else applies `absent`. */
static inline bool accept_optional(imp_parser *p, imp_token_kind kind, imp_rule present,
                                   imp_rule absent)
{
    const bool found = accept(p, kind);
    apply(p, found ? present : absent);
    return found;
}

/* parser.c */

/* Applies the alternative that starts with the current token, and takes the token. The list ends
 * with an empty entry. */
bool imp_accept_choice(imp_parser *p, const imp_choice *choices);

/* <Tail> -> op <Operand> <Tail> | eps, as a loop: a chain may be of any length. */
void imp_parse_tail(imp_parser *p, const imp_choice *operators, imp_parse_function *operand,
                    imp_rule end);

/* Calls `inner` one level deeper, for what `opener` began, unless that is past the limit. */
void imp_parse_nested(imp_parser *p, const imp_token *opener, imp_parse_function *inner);

/* The rest of ( <Inner> ) or [ <Inner> ], after the opener. */
void imp_parse_bracketed(imp_parser *p, imp_parse_function *inner);

/* ( <Inner> ) as a part of a statement, where it is no level of nesting. */
void imp_parse_parenthesized(imp_parser *p, imp_parse_function *inner);

void imp_expect(imp_parser *p, imp_token_kind kind);

/* shared_rules.c: the rules that several dialects spell alike */

/* Parses the statement that starts with the current token. The table ends with an empty entry.
 * `list` parses several, for when they are grouped as in another language. */
void imp_parse_statement(imp_parser *p, const imp_alternative *statements,
                         imp_parse_function *list);

/* For <Assign>, <Atom> and their like, given the dialect's own expression. */
void imp_parse_assignment(imp_parser *p, imp_parse_function *expression);
void imp_parse_simple_atom(imp_parser *p, imp_parse_function *expression);

void imp_parse_print(imp_parser *p);
void imp_parse_read(imp_parser *p);
void imp_parse_comp(imp_parser *p);

extern const imp_choice imp_adding_operators[];
extern const imp_choice imp_multiplying_operators[];

/* errors.c */

/* Reports that the current token is none of those that were looked for. */
void imp_report_unexpected(imp_parser *p);

/* The same, with the words for what should be there: "an expression". */
void imp_report_expected(imp_parser *p, const char *wanted);

/* Reports that `closer` should come here. */
void imp_report_unclosed(imp_parser *p, const imp_token *opener, imp_token_kind closer);

/* If the current name is a slip for one of the keywords, reports it and reads it as that. */
bool imp_correct_keyword(imp_parser *p, imp_token_set keywords);

/* The token's kind; or for a name such as `DO` or `od` that stands where no variable could, that of
 * the keyword, which the dialect may lack. */
imp_token_kind imp_kind_meant(const imp_parser *p, const imp_token *token);

/* The bracket that closes the one that is open at `token`, if it is near and only parts of
 * expressions or the `tolerated` come before it; or else NULL. */
const imp_token *imp_find_closer(const imp_token *token, imp_token_set tolerated);

/* The current token as a message shows it: "'done'", "the end of the file". */
imp_phrase imp_describe_found(const imp_parser *p);

/* hints.c */

/* Adds advice to the latest error, if the mistake is a familiar one, and says if it was. */
bool imp_add_hint(imp_parser *p);

/* Whether the token is `const` or `var`, which are names to the scanner. */
bool imp_is_definition_word(const imp_parser *p, const imp_token *token);
/* Whether it names a type, in impx or in another language. */
bool imp_is_type_word(const imp_parser *p, const imp_token *token);
/* C's `(real) x` */
bool imp_follows_cast(const imp_parser *p);
/* Adds advice for an `if` that lacks its `endif`. */
void imp_hint_at_elif(imp_parser *p, const imp_token *opener);

/* If the current token is a word such as `xor` where an operator could stand: how that is written
 * in the dialect. Or else NULL. */
const char *imp_borrowed_operator(const imp_parser *p);

/* percent_signs.c: for where an operand should start */

/* Warns of `10% - 5`, which is the remainder of 10 and -5. */
void imp_warn_of_percent_sign(imp_parser *p);
/* Adds advice to the error in `10% + 5`, and says if it did. */
bool imp_hint_at_percent_sign(imp_parser *p);

/* textbooks.c: each reports and takes its slip if that stands here, and says if it did */

bool imp_refuse_skip(imp_parser *p);
/* For statements in parentheses, or between an inner `begin` and `end`. */
bool imp_refuse_group(imp_parser *p, imp_parse_function *list);
/* For `od`, `fi` or `end` in brace Imp, if it stands for one of the `closers`. */
bool imp_refuse_closing_word(imp_parser *p, imp_token_set closers);

/* recovery.c */

/* Takes the current token as the opener of a construct. */
void imp_open(imp_parser *p, imp_construct *construct, imp_token_kind closer);
void imp_expect_closer(imp_parser *p, imp_construct *construct);

/* For the `then` or `do` that starts a body, or the `begin` that starts the program. */
void imp_expect_body(imp_parser *p, imp_token_kind keyword);
void imp_expect_begin(imp_parser *p, imp_construct *program);
void imp_expect_end_of_file(imp_parser *p);

/* For a function's body that starts as in Pascal. The construct may then close with `end`. */
void imp_refuse_begin(imp_parser *p, imp_construct *function);

/* For a colon where a result's type could stand, but does not. */
void imp_refuse_colon(imp_parser *p);
/* Whether an assignment stands here, with a declaration or the main block after it. */
bool imp_at_outer_assignment(const imp_parser *p);
/* Skips the rest of a broken `const` or `var`. */
void imp_skip_declaration(imp_parser *p);

/* Whether a list of statements ends here. */
bool imp_at_list_end(imp_parser *p);

/* After a statement: takes the separator, or does without it. False if the list ends instead. */
bool imp_accept_separator(imp_parser *p, imp_token_kind separator);

/* Skips to one of `stops`, or to where the next statement starts or the list ends. */
void imp_skip_to(imp_parser *p, imp_token_set stops);

/* The start symbols. */
void imp_parse_imp_program(imp_parser *p);
void imp_parse_impx_program(imp_parser *p);
void imp_parse_impx_formula(imp_parser *p);
void imp_parse_fortr_s_program(imp_parser *p);
void imp_parse_brace_program(imp_parser *p);

#endif
