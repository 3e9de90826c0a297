/* What impx adds to IMP's statements and expressions: calls, arrays, text, bits and jumps. */
#include "front/parser/imp.h"

#include "front/parser/recovery.h"

/* <MoreArgs> -> , <Cond> <MoreArgs> | eps */
static void parse_more_args(imp_parser *p)
{
    while (accept(p, IMP_TOKEN_COMMA)) {
        apply(p, RULE_MORE_ARGS);
        imp_parse_cond(p);
    }
    apply(p, RULE_NO_MORE_ARGS);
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
    if (p->in_panic_mode)
        return false;
    if (accept(p, IMP_TOKEN_NAME)) {
        apply(p, RULE_NAMED_ATOM);
        parse_atom_suffix(p);
    } else if (accept(p, IMP_TOKEN_LEFT_BRACKET)) {
        apply(p, RULE_ARRAY);
        imp_parse_bracketed(p, parse_args);
    } else if (accept(p, IMP_TOKEN_TILDE)) {
        apply(p, RULE_BIT_NOT);
        imp_parse_nested(p, p->token - 1, imp_parse_atom);
    } else {
        return imp_accept_choice(p, TOKEN(STRING) | TOKEN(TRUE) | TOKEN(FALSE));
    }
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
        return imp_accept_choice(p, TOKEN(BREAK) | TOKEN(CONTINUE));
    }
    return true;
}

/* <Code> -> : [VarName] <Code> | ...
 * <Decls> -> : [VarName] <Decls> | ...
 * A name that starts a statement is no type. */
void imp_parse_result_types(imp_parser *p, imp_rule rule)
{
    const imp_token_set of_statement =
        TOKEN(ASSIGN) | TOKEN(EQUAL) | TOKEN(LEFT_PAREN) | TOKEN(LEFT_BRACKET);
    while (p->kind == IMP_TOKEN_COLON) {
        if (next_kind(p) == IMP_TOKEN_NAME &&
            !is_in_set((imp_token_kind)p->token[2].kind, of_statement)) {
            apply(p, rule);
            advance(p);
            advance(p);
        } else {
            imp_refuse_colon(p);
        }
    }
}
