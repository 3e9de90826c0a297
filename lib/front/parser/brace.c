/* The parser of brace Imp, where a body is one command and braces group several. */
#include "front/parser/errors.h"
#include "front/parser/lookahead.h"
#include "front/parser/recovery.h"
#include "front/parser/shared_rules.h"
#include "front/parser/start.h"
#include "front/parser/textbooks.h"

static void parse_expr(imp_parser *p);
static void parse_com(imp_parser *p);
static void parse_com_seq(imp_parser *p);

/* <Factor> -> [Number] | [VarName] | ( <Expr> ) */
static void parse_factor(imp_parser *p)
{
    imp_parse_simple_atom(p, parse_expr);
}

/* <TermOpt> -> * <Factor> <TermOpt> | eps */
static void parse_term_opt(imp_parser *p)
{
    imp_parse_tail(p, MULTIPLYING_OPERATORS, parse_factor, RULE_PRODUCT_END);
}

/* <Term> -> <Factor> <TermOpt> */
static void parse_term(imp_parser *p)
{
    apply(p, RULE_PRODUCT);
    parse_factor(p);
    parse_term_opt(p);
}

/* <ExpOpt> -> + <Term> <ExpOpt> | - <Term> <ExpOpt> | eps */
static void parse_exp_opt(imp_parser *p)
{
    imp_parse_tail(p, ADDING_OPERATORS, parse_term, RULE_SUM_END);
}

/* <Expr> -> <Term> <ExpOpt> */
static void parse_expr(imp_parser *p)
{
    apply(p, RULE_SUM);
    parse_term(p);
    parse_exp_opt(p);
}

/* <RelSection> -> = <Expr> | <= <Expr> */
static void parse_rel_section(imp_parser *p)
{
    imp_parse_comp(p);
    parse_expr(p);
}

/* <Bterm> -> not <Bterm> | true | false | <Expr> <RelSection> */
static void parse_bterm(imp_parser *p)
{
    if (accept(p, IMP_TOKEN_NOT)) {
        apply(p, RULE_NOT);
        imp_parse_nested(p, p->token - 1, parse_bterm);
    } else if (!imp_accept_choice(p, TOKEN(TRUE) | TOKEN(FALSE))) {
        apply(p, RULE_COMPARISON);
        parse_expr(p);
        parse_rel_section(p);
    }
}

/* <BexpOpt> -> and <Bterm> <BexpOpt> | or <Bterm> <BexpOpt> | eps */
static void parse_bexp_opt(imp_parser *p)
{
    imp_parse_tail(p, TOKEN(AND) | TOKEN(OR), parse_bterm, RULE_COND_END);
}

/* <Bexpr> -> <Bterm> <BexpOpt> */
static void parse_bexpr(imp_parser *p)
{
    apply(p, RULE_COND);
    parse_bterm(p);
    parse_bexp_opt(p);
}

static void parse_assignment(imp_parser *p)
{
    imp_parse_assignment(p, parse_expr);
}

static void parse_group(imp_parser *p)
{
    imp_construct group;
    imp_open_construct(p, &group, IMP_TOKEN_RIGHT_BRACE);
    parse_com_seq(p);
    imp_expect_closer(p, &group);
}

/* The braces of a body are no level of nesting beyond its statement's, as in the other dialects. */
static void parse_body(imp_parser *p, imp_token_kind keyword)
{
    imp_expect_body(p, keyword);
    if (p->kind == IMP_TOKEN_LEFT_BRACE) {
        apply(p, RULE_GROUP);
        parse_group(p);
    } else {
        parse_com(p);
    }
}

/* For a first branch that no `else` follows. True if one is found after all. */
static bool recover_else(imp_parser *p)
{
    if (imp_refuse_closing_word(p, TOKEN(ENDIF) | TOKEN(END)))
        return false;
    if (imp_correct_keyword(p, TOKEN(ELSE)))
        return true;
    imp_report_unexpected(p);
    if (p->kind == IMP_TOKEN_END_OF_FILE || imp_kind_meant(p, p->token + 1) != IMP_TOKEN_ELSE) {
        p->orphans[IMP_TOKEN_ENDIF]++; /* the branch may go on, as if it had braces */
        return false;
    }
    advance(p);
    return true;
}

static void parse_if(imp_parser *p)
{
    advance(p);
    parse_bexpr(p);
    parse_body(p, IMP_TOKEN_THEN);
    if (p->in_panic_mode)
        imp_skip_to(p, 0);
    if (!at(p, IMP_TOKEN_ELSE) && !recover_else(p))
        return;
    parse_body(p, IMP_TOKEN_ELSE);
    imp_refuse_closing_word(p, TOKEN(ENDIF) | TOKEN(END));
}

static void parse_while(imp_parser *p)
{
    advance(p);
    parse_bexpr(p);
    parse_body(p, IMP_TOKEN_DO);
    imp_refuse_closing_word(p, TOKEN(DONE) | TOKEN(END));
}

/* <Com> -> [VarName] := <Expr> | if <Bexpr> then <Com> else <Com> | while <Bexpr> do <Com>
 *        | { <ComSeq> } */
static void parse_com(imp_parser *p)
{
    static const imp_alternative commands[] = {
        {IMP_TOKEN_NAME, RULE_ASSIGN, parse_assignment},
        {IMP_TOKEN_IF, RULE_IF, parse_if},
        {IMP_TOKEN_WHILE, RULE_WHILE, parse_while},
        {IMP_TOKEN_LEFT_BRACE, RULE_GROUP, parse_group},
        {0},
    };
    imp_parse_statement(p, commands, parse_com_seq);
}

/* <SeqOpt> -> ; <ComSeq> | eps
 * Returns whether a <ComSeq> follows. */
static bool parse_seq_opt(imp_parser *p)
{
    const bool goes_on = imp_accept_separator(p, IMP_TOKEN_SEMICOLON);
    apply(p, goes_on ? RULE_MORE_INSTS : RULE_NO_MORE_INSTS);
    return goes_on;
}

/* <ComSeq> -> <Com> <SeqOpt> | ; <ComSeq> | eps */
static void parse_com_seq(imp_parser *p)
{
    while (!imp_at_list_end(p)) {
        if (accept_optional(p, IMP_TOKEN_SEMICOLON, RULE_CODE_AFTER_SEPARATOR, RULE_CODE))
            continue;
        parse_com(p);
        if (!parse_seq_opt(p))
            return;
    }
    apply(p, RULE_NO_CODE);
}

/* <Program> -> <ComSeq> */
void imp_parse_brace_program(imp_parser *p)
{
    apply(p, RULE_PROGRAM);
    parse_com_seq(p);
}
