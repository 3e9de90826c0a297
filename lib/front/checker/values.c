/* Checks the type of each value. */
#include "front/checker/signatures.h"
#include "front/checker/typer.h"
#include "front/checker/written_types.h"

/* The items of a list, or the arms of a choice. With none they are ints. */
IMP_NOINLINE static const imp_datatype *give_one_type(imp_typer *t, imp_node *first)
{
    imp_common_type common = {0};
    for (const imp_node *value = first; value; value = value->next)
        imp_add_to_common_type(&common, value, value->type);
    const imp_datatype *type = common.type ? common.type : IMP_INT;
    bool fits = true;
    for (imp_node *value = first; value; value = value->next)
        fits &= imp_require(t, value, type) != IMP_NO_TYPE;
    return fits ? type : IMP_NO_TYPE;
}

static const imp_datatype *check_list(imp_typer *t, imp_node *list)
{
    IMP_EACH_CHILD (item, list)
        imp_check_value(t, item);
    imp_set_fact(list, IMP_OVERFLOW_FAILS, !t->stores_wrap);
    return imp_container_type(t->checker, give_one_type(t, list->first), IMP_NO_TYPE, list->span);
}

static const imp_datatype *check_choice(imp_typer *t, imp_node *choice)
{
    imp_expect_type(t, choice->first, IMP_BOOL);
    imp_check_value(t, imp_second(choice));
    imp_check_value(t, imp_second(choice)->next);
    return give_one_type(t, imp_second(choice));
}

/* Until the folder knows better, an operation on ints needs every check that it can have. */
static void assume_worst(const imp_typer *t, imp_node *node)
{
    imp_set_fact(node, IMP_MAY_OVERFLOW, imp_family_of(node) == IMP_ARITHMETIC);
    imp_set_fact(node, IMP_OVERFLOW_FAILS, !t->wraps && node->operation != IMP_OPERATOR_REMAINDER);
    imp_set_fact(node, IMP_MAY_DIVIDE_BY_ZERO, imp_divides(node));
    imp_set_fact(node, IMP_MAY_BE_OUT_OF_BOUNDS, imp_shifts(node));
}

/* An operator on bits where one on conditions was meant, or the reverse, is one mistake. */
static bool confuses_bits_and_logic(const imp_node *node, const imp_datatype *left,
                                    const imp_datatype *right)
{
    if (imp_family_of(node) == IMP_LOGIC)
        return node->kind == IMP_NODE_BINARY && left == IMP_INT && right == IMP_INT;
    return imp_family_of(node) == IMP_BITWISE && !imp_shifts(node) &&
           (left == IMP_BOOL || right == IMP_BOOL);
}

/* The type that each operand must have; IMP_NO_TYPE for either kind of number. */
static const imp_datatype *operand_type(const imp_node *node, const imp_datatype *left,
                                        const imp_datatype *right)
{
    switch (imp_family_of(node)) {
    case IMP_ARITHMETIC:
        return node->operation == IMP_OPERATOR_ADD && (left == IMP_TEXT || right == IMP_TEXT)
                   ? IMP_TEXT
                   : IMP_NO_TYPE;
    case IMP_BITWISE:
        return IMP_INT;
    case IMP_LOGIC:
        return IMP_BOOL;
    case IMP_COMPARISON:
        if (imp_is_aggregate(left ? left : right) && !imp_operator_of(node)->orders) {
            imp_common_type common = {0};
            imp_add_to_common_type(&common, node->first, left);
            imp_add_to_common_type(&common, imp_second(node), right);
            return common.type;
        }
        if (left == IMP_BOOL || (!left && right == IMP_BOOL))
            return imp_operator_of(node)->orders ? IMP_NO_TYPE : IMP_BOOL;
        return left == IMP_TEXT || right == IMP_TEXT ? IMP_TEXT : IMP_NO_TYPE;
    case IMP_MEMBERSHIP:
    case IMP_NO_OPERATOR:
        break;
    }
    IMP_UNREACHABLE();
}

/* Gives both the same type, and returns it. A unary operator's one operand counts as both. */
static const imp_datatype *match_operands(imp_typer *t, const imp_node *node, imp_node *left,
                                          imp_node *right)
{
    const imp_datatype *type = operand_type(node, left->type, right->type);
    if (!type) {
        const imp_datatype *first = imp_require_number(t, left);
        const imp_datatype *second = imp_require_number(t, right);
        if (!first || !second)
            return IMP_NO_TYPE;
        type = first == IMP_REAL ? IMP_REAL : second;
    }
    const bool left_fits = imp_require(t, left, type) != IMP_NO_TYPE;
    return imp_require(t, right, type) && left_fits ? type : IMP_NO_TYPE;
}

static void leave_to_runtime(imp_typer *t, imp_node *node, imp_builtin builtin)
{
    node->builtin = (uint8_t)builtin;
    imp_use_builtin(t, node, builtin);
}

static void check_membership(imp_typer *t, imp_node *node, imp_node *part, imp_node *whole)
{
    if (whole->kind == IMP_NODE_ARRAY && whole->type &&
        (!whole->first || (part->type == IMP_REAL && whole->type == IMP_INT->array)))
        imp_require(t, whole, imp_container_type(t->checker, part->type, IMP_NO_TYPE, whole->span));
    if (whole->type && !imp_is_view(whole->type)) {
        imp_report_wrong_kind(t, whole, "an array, a map or a text", NULL);
        return;
    }
    if (!whole->type)
        imp_report_undeclared(t, whole, "int[text]");
    const imp_datatype *type = whole->type;
    imp_require(t, part, type == IMP_TEXT ? type : imp_member_type(type));
    leave_to_runtime(t, node,
                     imp_is_map(type)   ? IMP_BUILTIN_HAS_KEY
                     : type == IMP_TEXT ? IMP_BUILTIN_HAS_PART
                                        : IMP_BUILTIN_HAS_ELEMENT);
}

/* For a UNARY or a BINARY whose operands have been checked. */
IMP_NOINLINE static const imp_datatype *check_operator(imp_typer *t, imp_node *node)
{
    imp_node *left = node->first;
    imp_node *right = left->next ? left->next : left;
    if (imp_family_of(node) == IMP_MEMBERSHIP) {
        check_membership(t, node, left, right);
        return IMP_BOOL;
    }
    if (confuses_bits_and_logic(node, left->type, right->type)) {
        imp_report_bits_or_logic(t, node);
        return IMP_NO_TYPE;
    }
    const imp_datatype *type = match_operands(t, node, left, right);
    if (type == IMP_REAL && node->operation == IMP_OPERATOR_REMAINDER)
        imp_use_builtin(t, node, IMP_BUILTIN_FMOD);
    if (type == IMP_TEXT)
        leave_to_runtime(t, node,
                         node->operation == IMP_OPERATOR_ADD ? IMP_BUILTIN_APPEND
                                                             : IMP_BUILTIN_COMPARE);
    if (imp_is_aggregate(type))
        leave_to_runtime(t, node,
                         node->operation == IMP_OPERATOR_EQUAL ? IMP_BUILTIN_EQUAL
                                                               : IMP_BUILTIN_UNEQUAL);
    if (imp_family_of(node) == IMP_COMPARISON)
        return IMP_BOOL;
    if (type == IMP_INT)
        assume_worst(t, node);
    return type;
}

static const imp_datatype *check_chain(imp_typer *t, imp_node *top)
{
    imp_node *link = imp_lowest_link(top);
    imp_check_value(t, link->first);
    for (; link; link = imp_next_link(link, top)) {
        imp_check_value(t, imp_second(link));
        const bool was_reported = !link->first->type && imp_continues_chain(link);
        link->type = was_reported ? IMP_NO_TYPE : check_operator(t, link);
    }
    return top->type;
}

static const imp_datatype *check_variable(imp_typer *t, const imp_node *node)
{
    const imp_typing *typing = imp_typing_of(t->typings, node->variable);
    t->has_undecided_uses |= !typing->type;
    return typing->has_error ? IMP_NO_TYPE : typing->type;
}

static const imp_datatype *check_var_use(const imp_typer *t, const imp_node *node)
{
    return node->type && !imp_global_of(t->checker->ast, node)->variable.has_error ? node->type
                                                                                   : IMP_NO_TYPE;
}

static const imp_datatype *check_kind(imp_typer *t, imp_node *node)
{
    switch (imp_value_kind_of(node)) {
    case IMP_NODE_NUMBER:
    case IMP_NODE_REAL:
    case IMP_NODE_BOOLEAN:
    case IMP_NODE_STRING:
        return imp_type_of_leaf(node);
    case IMP_NODE_VARIABLE:
        return check_variable(t, node);
    case IMP_NODE_VAR_USE:
        return check_var_use(t, node);
    case IMP_NODE_INDEX:
    case IMP_NODE_FIELD:
        return imp_check_selection(t, node);
    case IMP_NODE_ARRAY:
        return check_list(t, node);
    case IMP_NODE_CHOICE:
        return check_choice(t, node);
    case IMP_NODE_CALL:
        return imp_check_arguments(t, node);
    case IMP_NODE_UNARY:
        imp_check_value(t, node->first);
        return check_operator(t, node);
    case IMP_NODE_BINARY:
        return check_chain(t, node);
    }
    IMP_UNREACHABLE();
}

const imp_datatype *imp_check_value(imp_typer *t, imp_node *node)
{
    if (t->value_depth == IMP_DEEPEST_VALUE) {
        imp_refuse_depth(t->checker, node);
        node->type = IMP_NO_TYPE;
        return IMP_NO_TYPE;
    }
    t->value_depth++;
    node->type = check_kind(t, node);
    t->value_depth--;
    if (node->type && node->type->is_hosts && !imp_check_host_value(t, node))
        node->type = IMP_NO_TYPE;
    return node->type;
}
