/* What impx adds to IMP's grammar: functions, calls, arrays, text, bits and jumps. */
#include "front/parser/imp.h"

/* <MoreArgs> -> , <Cond> <MoreArgs> | eps */
static void parse_more_args(imp_parser *p)
{
    static const imp_choice comma[] = {{IMP_TOKEN_COMMA, RULE_MORE_ARGS}, {0}};
    imp_parse_tail(p, comma, imp_parse_cond, RULE_NO_MORE_ARGS);
}

/* <Args> -> <Cond> <MoreArgs> | eps */
static void parse_args(imp_parser *p)
{
    if (!at_any(p, EXPRESSION_STARTS)) {
        apply(p, RULE_NO_ARGS);
        return;
    }
    apply(p, RULE_ARGS);
    imp_parse_cond(p);
    parse_more_args(p);
}

/* <Index> -> [ <Cond> ] | eps */
static void parse_index(imp_parser *p)
{
    if (accept_optional(p, IMP_TOKEN_LEFT_BRACKET, RULE_INDEX, RULE_NO_INDEX))
        imp_parse_bracketed(p, imp_parse_cond);
}

/* <AtomSuffix> -> <Index> | ( <Args> ) */
static void parse_atom_suffix(imp_parser *p)
{
    if (accept_optional(p, IMP_TOKEN_LEFT_PAREN, RULE_CALL, RULE_PLACE))
        imp_parse_bracketed(p, parse_args);
    else
        parse_index(p);
}

/* <Atom> -> [VarName] <AtomSuffix> | [String] | true | false | [ <Args> ] | ~ <Atom> | ... */
bool imp_parse_impx_atom(imp_parser *p)
{
    static const imp_choice atoms[] = {
        {IMP_TOKEN_NAME, RULE_NAMED_ATOM},
        {IMP_TOKEN_STRING, RULE_STRING},
        {IMP_TOKEN_TRUE, RULE_TRUE},
        {IMP_TOKEN_FALSE, RULE_FALSE},
        {IMP_TOKEN_LEFT_BRACKET, RULE_ARRAY},
        {IMP_TOKEN_TILDE, RULE_BIT_NOT},
        {0},
    };
    const imp_token_kind first = p->kind;
    if (p->lost || !imp_accept_choice(p, atoms))
        return false;
    if (first == IMP_TOKEN_NAME)
        parse_atom_suffix(p);
    else if (first == IMP_TOKEN_LEFT_BRACKET)
        imp_parse_bracketed(p, parse_args);
    else if (first == IMP_TOKEN_TILDE)
        imp_parse_nested(p, p->token - 1, imp_parse_atom);
    return true;
}

/* <NameSuffix> -> <Index> := <Cond> | ( <Args> ) */
static void parse_name_suffix(imp_parser *p)
{
    if (at(p, IMP_TOKEN_LEFT_PAREN)) {
        apply(p, RULE_CALL_STATEMENT);
        imp_parse_parenthesized(p, parse_args);
        return;
    }
    apply(p, RULE_ASSIGN_PLACE);
    parse_index(p);
    imp_expect(p, IMP_TOKEN_ASSIGN);
    imp_parse_cond(p);
}

/* <Result> -> <Cond> | eps */
static void parse_result(imp_parser *p)
{
    const bool present = at_any(p, EXPRESSION_STARTS);
    apply(p, present ? RULE_RESULT : RULE_NO_RESULT);
    if (present)
        imp_parse_cond(p);
}

/* <Print> -> print ( <Args> ) | write ( <Args> ) */
static void parse_print(imp_parser *p)
{
    apply(p, p->kind == IMP_TOKEN_PRINT ? RULE_PRINT_LIST : RULE_WRITE_LIST);
    advance(p);
    imp_parse_parenthesized(p, parse_args);
}

static void parse_place(imp_parser *p)
{
    imp_expect(p, IMP_TOKEN_NAME);
    parse_index(p);
}

/* <Read> -> read ( [VarName] <Index> ) */
static void parse_read(imp_parser *p)
{
    apply(p, RULE_READ_PLACE);
    advance(p);
    imp_parse_parenthesized(p, parse_place);
}

/* <Instruction> -> [VarName] <NameSuffix> | <Print> | <Read> | return <Result> | break | continue
 *                | ... */
bool imp_parse_impx_instruction(imp_parser *p)
{
    static const imp_choice jumps[] = {
        {IMP_TOKEN_BREAK, RULE_BREAK},
        {IMP_TOKEN_CONTINUE, RULE_CONTINUE},
        {0},
    };
    if (accept(p, IMP_TOKEN_NAME)) {
        apply(p, RULE_INST_ASSIGN);
        parse_name_suffix(p);
    } else if (next_kind(p) == IMP_TOKEN_ASSIGN) {
        return false;
    } else if (at_any(p, TOKEN(PRINT) | TOKEN(WRITE))) {
        apply(p, RULE_INST_PRINT);
        parse_print(p);
    } else if (at(p, IMP_TOKEN_READ)) {
        apply(p, RULE_INST_READ);
        parse_read(p);
    } else if (accept(p, IMP_TOKEN_RETURN)) {
        apply(p, RULE_RETURN);
        parse_result(p);
    } else {
        return imp_accept_choice(p, jumps);
    }
    return true;
}

/* <ParamSuffix> -> [ ] | eps */
static void parse_param_suffix(imp_parser *p)
{
    if (accept_optional(p, IMP_TOKEN_LEFT_BRACKET, RULE_ARRAY_PARAM, RULE_INTEGER_PARAM))
        imp_expect(p, IMP_TOKEN_RIGHT_BRACKET);
}

/* <Param> -> [VarName] <ParamSuffix> */
static void parse_param(imp_parser *p)
{
    apply(p, RULE_PARAM);
    imp_expect(p, IMP_TOKEN_NAME);
    parse_param_suffix(p);
}

/* <MoreParams> -> , <Param> <MoreParams> | eps */
static void parse_more_params(imp_parser *p)
{
    static const imp_choice comma[] = {{IMP_TOKEN_COMMA, RULE_MORE_PARAMS}, {0}};
    imp_parse_tail(p, comma, parse_param, RULE_NO_MORE_PARAMS);
}

/* <Params> -> <Param> <MoreParams> | eps */
static void parse_params(imp_parser *p)
{
    if (!at(p, IMP_TOKEN_NAME)) {
        apply(p, RULE_NO_PARAMS);
        return;
    }
    apply(p, RULE_PARAMS);
    parse_param(p);
    parse_more_params(p);
}

static void parse_signature(imp_parser *p)
{
    imp_expect(p, IMP_TOKEN_NAME);
    if (p->lost && next_kind(p) == IMP_TOKEN_LEFT_PAREN) /* a keyword as the name */
        advance(p);
    imp_parse_parenthesized(p, parse_params);
    if (p->lost) {
        imp_skip_to(p, TOKEN(RIGHT_PAREN) | TOKEN(FUNC) | TOKEN(EXTERN) | TOKEN(BEGIN));
        accept(p, IMP_TOKEN_RIGHT_PAREN);
    }
}

/* <Decl> -> func [VarName] ( <Params> ) <Code> endfunc | extern func [VarName] ( <Params> ) */
static void parse_decl(imp_parser *p)
{
    if (accept_optional(p, IMP_TOKEN_EXTERN, RULE_EXTERN, RULE_FUNCTION)) {
        imp_expect(p, IMP_TOKEN_FUNC);
        parse_signature(p);
        return;
    }
    imp_construct function;
    imp_open(p, &function, IMP_TOKEN_ENDFUNC);
    parse_signature(p);
    imp_refuse_begin(p, &function);
    imp_parse_code(p);
    imp_expect_closer(p, &function);
    if (function.closer != IMP_TOKEN_ENDFUNC)
        accept(p, IMP_TOKEN_ENDFUNC);
}

/* <Decls> -> <Decl> <Decls> | eps */
static void parse_decls(imp_parser *p)
{
    const imp_token_set starts = TOKEN(FUNC) | TOKEN(EXTERN);
    while (at_any(p, starts) || imp_correct_keyword(p, starts)) {
        apply(p, RULE_MORE_DECLS);
        parse_decl(p);
        if (p->kind == IMP_TOKEN_SEMICOLON) {
            imp_report_error(&p->reporter, IMP_CODE_SYNTAX, p->token->span,
                             "a ';' cannot follow a function: remove it");
            advance(p);
        }
    }
    apply(p, RULE_NO_MORE_DECLS);
}

/* <Main> -> begin <Code> end | eps */
static void parse_main(imp_parser *p)
{
    if (p->kind == IMP_TOKEN_END_OF_FILE)
        apply(p, RULE_NO_MAIN);
    else
        imp_parse_imp_program(p);
}

/* <Program> -> <Decls> <Main> */
void imp_parse_impx_program(imp_parser *p)
{
    apply(p, RULE_PROGRAM_OF_DECLS);
    parse_decls(p);
    parse_main(p);
}
