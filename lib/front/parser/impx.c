/* What impx adds to IMP's statements and expressions: calls, arrays, text, bits and jumps. */
#include "front/parser/imp.h"

#include "front/parser/errors.h"
#include "front/parser/recovery.h"

/* An `if` is left out of what an error says was expected, where it would stand for a statement. */
static bool at_value(imp_parser *p)
{
    return at_any(p, EXPRESSION_STARTS) || p->kind == IMP_TOKEN_IF;
}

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
    if (!at_value(p)) {
        apply(p, RULE_NO_ARGS);
        return;
    }
    apply(p, RULE_ARGS);
    imp_parse_cond(p);
    parse_more_args(p);
}

/* <Index> -> [ <Cond> ] | [. <Cond> ] <Index> | . [VarName] <Index> | eps */
static void parse_index(imp_parser *p)
{
    const imp_token *selector = p->token;
    if (p->kind == IMP_TOKEN_DOT) {
        apply(p, RULE_FIELD);
        advance(p);
        imp_expect(p, IMP_TOKEN_NAME);
    } else if (at_marked(p, IMP_TOKEN_LEFT_BRACKET)) {
        apply(p, RULE_INNER_INDEX);
        advance(p);
        imp_parse_bracketed(p, imp_parse_cond);
    } else {
        if (accept_optional(p, IMP_TOKEN_LEFT_BRACKET, RULE_INDEX, RULE_NO_INDEX))
            imp_parse_bracketed(p, imp_parse_cond);
        return;
    }
    imp_parse_nested(p, selector, parse_index);
}

/* The rest of a production that starts with a marked bracket. */
static void parse_selected(imp_parser *p, imp_rule rule, imp_parse_function *inner)
{
    apply(p, rule);
    advance(p);
    imp_parse_bracketed(p, inner);
    parse_index(p);
}

/* <AtomSuffix> -> <Index> | ( <Args> ) | (. <Args> ) <Index> */
static void parse_atom_suffix(imp_parser *p)
{
    if (at_marked(p, IMP_TOKEN_LEFT_PAREN))
        parse_selected(p, RULE_SELECTED_CALL, parse_args);
    else if (accept_optional(p, IMP_TOKEN_LEFT_PAREN, RULE_CALL, RULE_PLACE))
        imp_parse_bracketed(p, parse_args);
    else
        parse_index(p);
}

/* <Cond> then <Cond> <Otherwise>
 * <Otherwise> -> elif <Cond> then <Cond> <Otherwise> | else <Cond> endif
 * The caller takes the `endif`. */
static void parse_arms(imp_parser *p)
{
    imp_parse_cond(p);
    imp_expect(p, IMP_TOKEN_THEN);
    imp_parse_cond(p);
    if (accept_optional(p, IMP_TOKEN_ELIF, RULE_CHOICE_ELIF, RULE_CHOICE_ELSE)) {
        imp_parse_nested(p, p->token - 1, parse_arms);
        return;
    }
    imp_expect(p, IMP_TOKEN_ELSE);
    imp_parse_cond(p);
}

/* if <Cond> then <Cond> <Otherwise> <Index> */
static void parse_choice(imp_parser *p)
{
    apply(p, RULE_CHOICE);
    const imp_token *opener = p->token;
    advance(p);
    imp_parse_nested(p, opener, parse_arms);
    imp_expect_end_of_choice(p, opener);
    parse_index(p);
}

/* <Atom> -> (. <Cond> ) <Index> | [. <Args> ] <Index> | [String]. <Index> */
static void parse_selected_atom(imp_parser *p)
{
    if (p->kind == IMP_TOKEN_LEFT_PAREN) {
        parse_selected(p, RULE_SELECTED_PARENTHESES, imp_parse_cond);
    } else if (p->kind == IMP_TOKEN_LEFT_BRACKET) {
        parse_selected(p, RULE_SELECTED_ARRAY, parse_args);
    } else {
        apply(p, RULE_SELECTED_STRING);
        advance(p);
        parse_index(p);
    }
}

/* <Atom> -> [VarName] <AtomSuffix> | [String] | true | false | [ <Args> ] | ~ <Atom> | ... */
bool imp_parse_impx_atom(imp_parser *p)
{
    if (p->in_panic_mode)
        return false;
    if (accept(p, IMP_TOKEN_NAME)) {
        apply(p, RULE_NAMED_ATOM);
        parse_atom_suffix(p);
    } else if (at_marked(p, p->kind) && is_in_set(p->kind, EXPRESSION_STARTS)) {
        parse_selected_atom(p);
    } else if (accept(p, IMP_TOKEN_LEFT_BRACKET)) {
        apply(p, RULE_ARRAY);
        imp_parse_bracketed(p, parse_args);
    } else if (accept(p, IMP_TOKEN_TILDE)) {
        apply(p, RULE_BIT_NOT);
        imp_parse_nested(p, p->token - 1, imp_parse_atom);
    } else if (p->kind == IMP_TOKEN_IF) {
        parse_choice(p);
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
    const bool present = at_value(p);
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

/* <VarSuffix> -> : <Type> <Initial> | := <Cond> */
static void parse_var_suffix(imp_parser *p)
{
    if (at(p, IMP_TOKEN_COLON)) {
        apply(p, RULE_VAR_OF_TYPE);
        imp_parse_typed_variable(p);
        return;
    }
    apply(p, RULE_VAR_OF_VALUE);
    imp_expect(p, IMP_TOKEN_ASSIGN);
    imp_parse_cond(p);
}

/* <Instruction> -> [VarName] <NameSuffix> | <Print> | <Read> | return <Result> | break | continue
 *                | var [VarName] <VarSuffix> | ... */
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
    } else if (accept(p, IMP_TOKEN_VAR)) {
        apply(p, RULE_LOCAL_VAR);
        imp_expect(p, IMP_TOKEN_NAME);
        parse_var_suffix(p);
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
        TOKEN(ASSIGN) | TOKEN(EQUAL) | TOKEN(LEFT_PAREN) | TOKEN(LEFT_BRACKET) | TOKEN(DOT);
    while (p->kind == IMP_TOKEN_COLON) {
        if (next_kind(p) == IMP_TOKEN_NAME &&
            !is_in_set((imp_token_kind)p->token[2].kind, of_statement)) {
            apply(p, rule);
            advance(p);
            advance(p);
        } else if (is_in_set(next_kind(p), TOKEN(LEFT_PAREN) | TOKEN(LEFT_BRACKET))) {
            advance(p);
            imp_report_expected(p, "a type");
            imp_skip_to(p, 0);
        } else {
            imp_refuse_colon(p);
        }
    }
}
