/* The parser of Fortr-S, where a line end closes each statement. */
#include "front/parser/errors.h"
#include "front/parser/recovery.h"
#include "front/parser/shared_rules.h"
#include "front/parser/start.h"

static void parse_expr(imp_parser *p);
static void parse_code(imp_parser *p);

/* <Atom> -> - <Atom> | [Number] | [VarName] | ( <Expr> ) */
static void parse_atom(imp_parser *p)
{
    if (accept(p, IMP_TOKEN_MINUS)) {
        apply(p, RULE_NEGATE);
        imp_parse_nested(p, p->token - 1, parse_atom);
    } else {
        imp_parse_simple_atom(p, parse_expr);
    }
}

/* <Prod'> -> * <Atom> <Prod'> | / <Atom> <Prod'> | eps */
static void parse_prod_prime(imp_parser *p)
{
    imp_parse_tail(p, MULTIPLYING_OPERATORS, parse_atom, RULE_PRODUCT_END);
}

/* <Prod> -> <Atom> <Prod'> */
static void parse_prod(imp_parser *p)
{
    apply(p, RULE_PRODUCT);
    parse_atom(p);
    parse_prod_prime(p);
}

/* <Expr'> -> + <Prod> <Expr'> | - <Prod> <Expr'> | eps */
static void parse_expr_prime(imp_parser *p)
{
    imp_parse_tail(p, ADDING_OPERATORS, parse_prod, RULE_SUM_END);
}

/* <Expr> -> <Prod> <Expr'> */
static void parse_expr(imp_parser *p)
{
    apply(p, RULE_SUM);
    parse_prod(p);
    parse_expr_prime(p);
}

/* <Cond> -> <Expr> <Comp> <Expr> */
static void parse_cond(imp_parser *p)
{
    apply(p, RULE_COMPARISON);
    parse_expr(p);
    imp_parse_comp(p);
    parse_expr(p);
}

/* <Assign> -> [VarName] := <Expr> */
static void parse_assign(imp_parser *p)
{
    apply(p, RULE_ASSIGN);
    imp_parse_assignment(p, parse_expr);
}

/* Where a list may not end, as it may after a statement, without its line end. */
static void expect_line_end(imp_parser *p)
{
    if (p->in_panic_mode || !at(p, IMP_TOKEN_END_OF_LINE)) {
        imp_report_unexpected(p);
        imp_skip_to(p, 0);
    }
    accept(p, IMP_TOKEN_END_OF_LINE);
}

/* <IfTail> -> ELSE [EndLine] <Code> ENDIF | ENDIF */
static void parse_if_tail(imp_parser *p, imp_construct *statement)
{
    if (accept_optional(p, IMP_TOKEN_ELSE, RULE_ELSE, RULE_ENDIF)) {
        statement->follow = TOKEN(ENDIF);
        expect_line_end(p);
        parse_code(p);
    }
    imp_expect_closer(p, statement);
}

/* ( <Cond> ) KEYWORD [EndLine] <Code> */
static void parse_guarded_code(imp_parser *p, imp_token_kind keyword)
{
    imp_parse_parenthesized(p, parse_cond);
    imp_expect_body(p, keyword);
    expect_line_end(p);
    parse_code(p);
}

/* <If> -> IF ( <Cond> ) THEN [EndLine] <Code> <IfTail> */
static void parse_if(imp_parser *p)
{
    apply(p, RULE_IF);
    imp_construct statement;
    imp_open_construct(p, &statement, IMP_TOKEN_ENDIF);
    parse_guarded_code(p, IMP_TOKEN_THEN);
    parse_if_tail(p, &statement);
}

/* <While> -> WHILE ( <Cond> ) DO [EndLine] <Code> ENDWHILE */
static void parse_while(imp_parser *p)
{
    apply(p, RULE_WHILE);
    imp_construct loop;
    imp_open_construct(p, &loop, IMP_TOKEN_DONE);
    parse_guarded_code(p, IMP_TOKEN_DO);
    imp_expect_closer(p, &loop);
}

/* <Instruction> -> <Assign> | <If> | <While> | <Print> | <Read> */
static void parse_instruction(imp_parser *p)
{
    static const imp_alternative instructions[] = {
        {IMP_TOKEN_NAME, RULE_INST_ASSIGN, parse_assign},
        {IMP_TOKEN_IF, RULE_INST_IF, parse_if},
        {IMP_TOKEN_WHILE, RULE_INST_WHILE, parse_while},
        {IMP_TOKEN_PRINT, RULE_INST_PRINT, imp_parse_print},
        {IMP_TOKEN_READ, RULE_INST_READ, imp_parse_read},
        {0},
    };
    imp_parse_statement(p, instructions, parse_code);
}

/* <Code> -> <Instruction> [EndLine] <Code> | [EndLine] <Code> | eps */
static void parse_code(imp_parser *p)
{
    while (!imp_at_list_end(p)) {
        if (accept_optional(p, IMP_TOKEN_END_OF_LINE, RULE_CODE_AFTER_SEPARATOR, RULE_CODE))
            continue;
        parse_instruction(p);
        const bool was_in_panic_mode = p->in_panic_mode;
        if (!imp_accept_separator(p, IMP_TOKEN_END_OF_LINE) && !was_in_panic_mode &&
            p->kind != IMP_TOKEN_END_OF_FILE) {
            imp_report_expected(p, "the end of the line");
            p->in_panic_mode = false;
        }
    }
    apply(p, RULE_NO_CODE);
}

/* <MultiEndLines> -> [EndLine] <MultiEndLines> | eps */
static void parse_multi_end_lines(imp_parser *p)
{
    while (accept_optional(p, IMP_TOKEN_END_OF_LINE, RULE_MORE_LINES, RULE_NO_MORE_LINES))
        continue;
}

/* <Program> -> <MultiEndLines> BEGINPROG [ProgName] [EndLine] <Code> ENDPROG <MultiEndLines> $ */
void imp_parse_fortr_s_program(imp_parser *p)
{
    apply(p, RULE_PROGRAM);
    parse_multi_end_lines(p);
    p->expected = 0;
    imp_construct program;
    imp_expect_begin(p, &program);
    if (program.opener) {
        imp_expect(p, IMP_TOKEN_PROGRAM_NAME);
        expect_line_end(p);
    }
    parse_code(p);
    imp_expect_closer(p, &program);
    parse_multi_end_lines(p);
    p->expected = 0;
    imp_expect_end_of_file(p);
}
