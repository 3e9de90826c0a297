/* IMP's statements, which impx shares: a function for each nonterminal of grammar/builtin/imp.gram.
 * imp_open_construct, imp_expect_body and imp_expect_closer each consume one keyword, and tell
 * error recovery where the parser is. */
#include "front/parser/imp.h"

#include "front/parser/recovery.h"
#include "front/parser/shared_rules.h"
#include "front/parser/start.h"

/* <Assign> -> [VarName] := <ExprArith> */
static void parse_assign(imp_parser *p)
{
    apply(p, RULE_ASSIGN);
    imp_parse_assignment(p, imp_parse_expr_arith);
}

/* <IfSuffix> -> endif | else <Code> endif
 *             | elif <Cond> then <Code> <IfSuffix>     in impx */
static void parse_if_suffix(imp_parser *p, imp_construct *statement)
{
    while (accept(p, IMP_TOKEN_ELIF)) {
        apply(p, RULE_ELIF);
        imp_parse_cond(p);
        imp_expect_body(p, IMP_TOKEN_THEN);
        imp_parse_code(p);
    }
    if (accept_optional(p, IMP_TOKEN_ELSE, RULE_ELSE, RULE_ENDIF)) {
        statement->follow = TOKEN(ENDIF);
        imp_parse_code(p);
    }
    imp_expect_closer(p, statement);
}

/* <If> -> if <Cond> then <Code> <IfSuffix> */
static void parse_if(imp_parser *p)
{
    apply(p, RULE_IF);
    imp_construct statement;
    imp_open_construct(p, &statement, IMP_TOKEN_ENDIF);
    imp_parse_cond(p);
    imp_expect_body(p, IMP_TOKEN_THEN);
    imp_parse_code(p);
    parse_if_suffix(p, &statement);
}

/* <While> -> while <Cond> do <Code> done */
static void parse_while(imp_parser *p)
{
    apply(p, RULE_WHILE);
    imp_construct loop;
    imp_open_construct(p, &loop, IMP_TOKEN_DONE);
    imp_parse_cond(p);
    imp_expect_body(p, IMP_TOKEN_DO);
    imp_parse_code(p);
    imp_expect_closer(p, &loop);
}

/* <ForSuffix> -> by <ExprArith> to <ExprArith> do <Code> done
 *              | to <ExprArith> do <Code> done */
static void parse_for_suffix(imp_parser *p, imp_construct *loop)
{
    if (accept_optional(p, IMP_TOKEN_BY, RULE_FOR_BY, RULE_FOR_TO))
        imp_parse_expr_arith(p);
    imp_expect(p, IMP_TOKEN_TO);
    imp_parse_expr_arith(p);
    imp_expect_body(p, IMP_TOKEN_DO);
    imp_parse_code(p);
    imp_expect_closer(p, loop);
}

/* The rest of for-in [VarName] in <Cond> do <Code> done */
static void parse_for_in(imp_parser *p, imp_construct *loop)
{
    imp_expect(p, IMP_TOKEN_IN);
    imp_parse_cond(p);
    imp_expect_body(p, IMP_TOKEN_DO);
    imp_parse_code(p);
    imp_expect_closer(p, loop);
}

/* <For> -> for [VarName] from <ExprArith> <ForSuffix>
 *        | for-in [VarName] in <Cond> do <Code> done     in impx */
static void parse_for(imp_parser *p)
{
    const bool is_for_in = at_marked(p, IMP_TOKEN_FOR);
    apply(p, is_for_in ? RULE_FOR_IN : RULE_FOR);
    imp_construct loop;
    imp_open_construct(p, &loop, IMP_TOKEN_DONE);
    imp_expect(p, IMP_TOKEN_NAME);
    if (is_for_in) {
        parse_for_in(p, &loop);
        return;
    }
    imp_expect(p, IMP_TOKEN_FROM);
    imp_parse_expr_arith(p);
    parse_for_suffix(p, &loop);
}

/* <Instruction> -> <Assign> | <If> | <While> | <For> | <Print> | <Read> */
static void parse_instruction(imp_parser *p)
{
    static const imp_alternative instructions[] = {
        {IMP_TOKEN_NAME, RULE_INST_ASSIGN, parse_assign},
        {IMP_TOKEN_IF, RULE_INST_IF, parse_if},
        {IMP_TOKEN_WHILE, RULE_INST_WHILE, parse_while},
        {IMP_TOKEN_FOR, RULE_INST_FOR, parse_for},
        {IMP_TOKEN_PRINT, RULE_INST_PRINT, imp_parse_print},
        {IMP_TOKEN_READ, RULE_INST_READ, imp_parse_read},
        {0},
    };
    if (!is_impx(p) || !imp_parse_impx_instruction(p))
        imp_parse_statement(p, instructions, imp_parse_code);
}

/* <Code> -> eps | <InstList>
 * Chooses the production, and returns whether an <InstList> follows. */
static bool predict_code(imp_parser *p)
{
    if (is_impx(p))
        imp_parse_result_types(p, RULE_TYPED_CODE);
    const bool is_empty = imp_at_list_end(p);
    apply(p, is_empty ? RULE_NO_CODE : RULE_CODE);
    return !is_empty;
}

/* <InstListSuffix> -> eps | ; <InstList>
 *                         | ; <Code>     in impx
 * Returns whether an <InstList> follows. The caller loops, since a list may be of any length. */
static bool parse_inst_list_suffix(imp_parser *p)
{
    if (!imp_accept_separator(p, IMP_TOKEN_SEMICOLON)) {
        apply(p, RULE_NO_MORE_INSTS);
        return false;
    }
    apply(p, RULE_MORE_INSTS);
    return is_impx(p) ? predict_code(p) : imp_expect_statement(p);
}

/* <InstList> -> <Instruction> <InstListSuffix> */
static void parse_inst_list(imp_parser *p)
{
    do {
        apply(p, RULE_INST_LIST);
        parse_instruction(p);
    } while (parse_inst_list_suffix(p));
}

/* <Code> -> eps | <InstList> */
void imp_parse_code(imp_parser *p)
{
    if (predict_code(p))
        parse_inst_list(p);
}

/* <Program> -> begin <Code> end */
void imp_parse_imp_program(imp_parser *p)
{
    apply(p, RULE_PROGRAM);
    imp_construct program;
    imp_expect_begin(p, &program);
    imp_parse_code(p);
    imp_expect_closer(p, &program);
    imp_expect_end_of_file(p);
}
