/* What impx has before its main block: functions, externs, records, imports, constants and state.
 */
#include "front/parser/imp.h"

#include "front/parser/errors.h"
#include "front/parser/hints.h"
#include "front/parser/lookahead.h"
#include "front/parser/recovery.h"
#include "front/parser/start.h"

/* <Param> -> [VarName] <ParamSuffix> */
static void parse_param(imp_parser *p)
{
    apply(p, RULE_PARAM);
    imp_expect(p, IMP_TOKEN_NAME);
    imp_parse_param_suffix(p);
}

/* <MoreParams> -> , <Param> <MoreParams> | eps */
static void parse_more_params(imp_parser *p)
{
    while (accept(p, IMP_TOKEN_COMMA)) {
        apply(p, RULE_MORE_PARAMS);
        parse_param(p);
    }
    apply(p, RULE_NO_MORE_PARAMS);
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
    if (p->in_panic_mode && next_kind(p) == IMP_TOKEN_LEFT_PAREN) /* a keyword as the name */
        advance(p);
    p->in_parameters = true;
    imp_parse_parenthesized(p, parse_params);
    p->in_parameters = false;
    if (p->in_panic_mode) {
        const imp_token *closer = imp_find_closer(p->token, TOKEN(SEMICOLON));
        while (closer && p->token < closer) /* Pascal has a ';' between two parameters */
            advance(p);
        imp_skip_to(p, TOKEN(RIGHT_PAREN) | TOKEN(FUNC) | TOKEN(EXTERN) | TOKEN(BEGIN));
        accept(p, IMP_TOKEN_RIGHT_PAREN);
    }
}

static void parse_signature_and_result(imp_parser *p, bool has_suffixes)
{
    parse_signature(p);
    if (has_suffixes && accept(p, IMP_TOKEN_COLON))
        imp_parse_type(p);
}

/* <Decl> -> func [VarName] ( <Params> ) <Code> endfunc
 *         | func[] [VarName] ( <Params> ) : <Type> <Code> endfunc
 *         | extern func [VarName] ( <Params> )
 *         | extern[] func [VarName] ( <Params> ) : <Type> */
static void parse_function(imp_parser *p)
{
    const bool has_suffixes = at_marked(p, p->kind);
    if (accept_optional(p, IMP_TOKEN_EXTERN, has_suffixes ? RULE_SUFFIXED_EXTERN : RULE_EXTERN,
                        has_suffixes ? RULE_SUFFIXED_FUNCTION : RULE_FUNCTION)) {
        imp_expect(p, IMP_TOKEN_FUNC);
        parse_signature_and_result(p, has_suffixes);
        return;
    }
    imp_construct function;
    imp_open_construct(p, &function, IMP_TOKEN_ENDFUNC);
    parse_signature_and_result(p, has_suffixes);
    imp_refuse_begin(p, &function);
    imp_parse_code(p);
    imp_expect_closer(p, &function);
    if (function.closer != IMP_TOKEN_ENDFUNC)
        accept(p, IMP_TOKEN_ENDFUNC);
}

/* <DeclEnd> -> ; | eps */
static void parse_decl_end(imp_parser *p)
{
    if (p->in_panic_mode)
        imp_skip_declaration(p);
    accept_optional(p, IMP_TOKEN_SEMICOLON, RULE_DECL_SEMICOLON, RULE_NO_DECL_SEMICOLON);
}

/* <Decl> -> record [VarName] ( <Params> ) <DeclEnd>
 *         | import [String] <DeclEnd>
 *         | var [VarName] : <Type> <Initial> <DeclEnd> */
static void parse_keyword_declaration(imp_parser *p)
{
    if (accept(p, IMP_TOKEN_RECORD)) {
        apply(p, RULE_RECORD);
        parse_signature(p);
    } else if (accept_optional(p, IMP_TOKEN_IMPORT, RULE_IMPORT, RULE_TYPED_VAR)) {
        imp_expect(p, IMP_TOKEN_STRING);
    } else {
        advance(p);
        imp_expect(p, IMP_TOKEN_NAME);
        imp_parse_typed_variable(p);
    }
    parse_decl_end(p);
}

/* <Decl> -> [VarName] [VarName] := <Cond> <DeclEnd> */
static void parse_definition(imp_parser *p)
{
    apply(p, RULE_DEFINITION);
    if (imp_at_outer_assignment(p)) {
        imp_report_error(&p->reporter, IMP_CODE_SYNTAX, p->token->span,
                         "outside the main block, a definition starts with 'const' or 'var'");
        p->in_panic_mode = true;
    }
    advance(p);
    imp_expect(p, IMP_TOKEN_NAME);
    imp_expect(p, IMP_TOKEN_ASSIGN);
    imp_parse_cond(p);
    parse_decl_end(p);
}

/* Any other name is a mistake either way, and more likely a main block that lacks its `begin`. */
static bool at_definition(const imp_parser *p)
{
    if (p->kind != IMP_TOKEN_NAME)
        return false;
    if (next_kind(p) == IMP_TOKEN_ASSIGN || next_kind(p) == IMP_TOKEN_EQUAL)
        return imp_at_outer_assignment(p);
    return imp_is_definition_word(p, p->token) ||
           (next_kind(p) == IMP_TOKEN_NAME &&
            (p->token[2].kind == IMP_TOKEN_ASSIGN || p->token[2].kind == IMP_TOKEN_EQUAL));
}

/* If a type stands for `func`, as in C, reports it and reads it as that. */
static bool correct_leading_type(imp_parser *p)
{
    if (!imp_is_type_word(p, p->token) || next_kind(p) != IMP_TOKEN_NAME ||
        p->token[2].kind != IMP_TOKEN_LEFT_PAREN)
        return false;
    imp_report_error(&p->reporter, IMP_CODE_SYNTAX, p->token->span,
                     "a function starts with 'func'");
    imp_report_help(&p->reporter, RESULT_TYPE_ADVICE);
    p->kind = IMP_TOKEN_FUNC;
    return true;
}

static void refuse_semicolon(imp_parser *p)
{
    imp_report_error(&p->reporter, IMP_CODE_SYNTAX, p->token->span,
                     "a ';' cannot follow a function: remove it");
    advance(p);
}

/* <Decls> -> <Decl> <Decls> | : [VarName] <Decls> | eps */
static void parse_decls(imp_parser *p)
{
    const imp_token_set starts = TOKEN(FUNC) | TOKEN(EXTERN);
    const imp_token_set keywords = TOKEN(RECORD) | TOKEN(IMPORT) | TOKEN(VAR);
    imp_parse_result_types(p, RULE_TYPED_DECLS);
    while (is_in_set(p->kind, keywords) || at_definition(p) || at_any(p, starts) ||
           correct_leading_type(p) || imp_correct_keyword(p, starts)) {
        const bool is_function = is_in_set(p->kind, starts);
        apply(p, RULE_MORE_DECLS);
        if (is_function)
            parse_function(p);
        else
            (p->kind == IMP_TOKEN_NAME ? parse_definition : parse_keyword_declaration)(p);
        imp_parse_result_types(p, RULE_TYPED_DECLS);
        if (is_function && p->kind == IMP_TOKEN_SEMICOLON)
            refuse_semicolon(p);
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

/* A formula is a <Cond> alone. */
void imp_parse_impx_formula(imp_parser *p)
{
    imp_parse_cond(p);
    if (p->kind != IMP_TOKEN_END_OF_FILE)
        imp_report_expected(p, "an operator or the end of the formula");
}
