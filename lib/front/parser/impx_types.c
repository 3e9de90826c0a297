/* Types, as impx writes them: real, Item[], int[][text]. */
#include "front/parser/errors.h"
#include "front/parser/imp.h"

static void expect_type_name(imp_parser *p)
{
    if (!accept(p, IMP_TOKEN_NAME))
        imp_report_expected(p, "a type");
}

static void parse_type_suffix(imp_parser *p);

/* [. <Key> ] <TypeSuffix>
 * <Key> -> [VarName] | eps */
static void parse_type_brackets(imp_parser *p)
{
    advance(p);
    accept_optional(p, IMP_TOKEN_NAME, RULE_KEY, RULE_NO_KEY);
    imp_expect(p, IMP_TOKEN_RIGHT_BRACKET);
    imp_parse_nested(p, p->token, parse_type_suffix);
}

/* <TypeSuffix> -> [. <Key> ] <TypeSuffix> | eps */
static void parse_type_suffix(imp_parser *p)
{
    const bool goes_on = at_marked(p, IMP_TOKEN_LEFT_BRACKET);
    apply(p, goes_on ? RULE_TYPE_SUFFIX : RULE_NO_TYPE_SUFFIX);
    if (goes_on)
        parse_type_brackets(p);
}

/* <Type> -> [VarName] <TypeSuffix> */
void imp_parse_type(imp_parser *p)
{
    apply(p, RULE_TYPE);
    expect_type_name(p);
    parse_type_suffix(p);
}

/* <ParamSuffix> -> : [VarName] <Brackets> | [ ] | eps
 * <Brackets> -> [ ] | [. <Key> ] <TypeSuffix> | eps */
void imp_parse_param_suffix(imp_parser *p)
{
    const bool is_typed = accept(p, IMP_TOKEN_COLON);
    if (is_typed) {
        apply(p, RULE_TYPED_PARAM);
        expect_type_name(p);
    }
    if (is_typed && at_marked(p, IMP_TOKEN_LEFT_BRACKET)) {
        apply(p, RULE_SUFFIXED_PARAM);
        parse_type_brackets(p);
    } else if (accept_optional(p, IMP_TOKEN_LEFT_BRACKET,
                               is_typed ? RULE_ARRAY_TYPE : RULE_ARRAY_PARAM,
                               is_typed ? RULE_PLAIN_TYPE : RULE_INTEGER_PARAM)) {
        imp_expect(p, IMP_TOKEN_RIGHT_BRACKET);
    }
}

/* <Initial> -> := <Cond> | eps */
void imp_parse_typed_variable(imp_parser *p)
{
    imp_expect(p, IMP_TOKEN_COLON);
    imp_parse_type(p);
    if (accept_optional(p, IMP_TOKEN_ASSIGN, RULE_INITIAL, RULE_NO_INITIAL))
        imp_parse_cond(p);
    else if (p->kind == IMP_TOKEN_EQUAL || p->kind == IMP_TOKEN_LEFT_BRACKET)
        imp_report_unexpected(p);
}
