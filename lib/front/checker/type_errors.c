#include "front/checker/typer.h"

#include <inttypes.h>

static bool is_condition(const imp_node *node)
{
    const imp_node *user = node->parent;
    return (user->kind == IMP_NODE_CHOICE && node == user->first) || user->kind == IMP_NODE_IF ||
           user->kind == IMP_NODE_WHILE || imp_family_of(user) == IMP_LOGIC;
}

/* Whether the node is a parameter, or a function, whose type is not written. */
static bool lacks_type(const imp_node *declaration)
{
    IMP_EACH_CHILD (child, declaration) {
        if (imp_has_role(child, 't'))
            return false;
    }
    return !imp_has(declaration, IMP_IS_UNDECLARED);
}

static const imp_node *nth_child(const imp_node *node, uint32_t index)
{
    const imp_node *child = node->first;
    for (; index > 0; index--)
        child = child->next;
    return child;
}

/* Says what to write for a parameter that should have had `wanted`, if it has no type at all. */
static bool suggest_parameter(imp_typer *t, const imp_function *function, uint32_t index,
                              const imp_datatype *wanted)
{
    imp_variable *parameter = &function->variables.items[index];
    if (!parameter->is_parameter || !wanted || wanted == IMP_INT || t->checker->ast->is_formula ||
        imp_has(function->node, IMP_IS_UNDECLARED) || !lacks_type(nth_child(function->node, index)))
        return false;
    if (wanted == IMP_INT->array)
        imp_report_help(t->reporter, "an array parameter is declared as '%s[]'",
                        imp_quote(parameter->name).text);
    else
        imp_report_help(t->reporter, "for %s, declare the parameter as '%s: %s'",
                        imp_describe_type(wanted), imp_quote(parameter->name).text, wanted->name);
    parameter->has_error = true;
    return true;
}

/* True if that was its cure too. */
static bool explain_variable(imp_typer *t, const imp_node *node, const imp_datatype *wanted)
{
    if (node->kind != IMP_NODE_VARIABLE || t->checker->ast->is_formula)
        return false;
    imp_typing *typing = imp_typing_of(t->typings, node->variable);
    imp_report_note(t->reporter, typing->reason,
                    typing->reason.start == IMP_NOWHERE.start
                        ? "'%s' is %s because the host says so"
                        : "'%s' is %s because of this",
                    imp_quote(node->name).text, imp_describe_type(typing->type));
    typing->has_error = suggest_parameter(t, t->function, node->variable, wanted);
    return typing->has_error;
}

static bool explain_argument(imp_typer *t, const imp_node *argument, const imp_datatype *found)
{
    if (!imp_calls_function(argument->parent))
        return false;
    uint32_t index = 0;
    for (const imp_node *each = argument->parent->first; each != argument; each = each->next)
        index++;
    return suggest_parameter(t, imp_callee(t->checker->ast, argument->parent), index, found);
}

static bool explain_result(imp_typer *t, const imp_node *value, const imp_datatype *found)
{
    if (value->parent->kind != IMP_NODE_RETURN || !lacks_type(t->function->node))
        return false;
    imp_report_help(
        t->reporter,
        "a function returns an integer unless it says otherwise: write ': %s' after its parameters",
        found->name);
    t->function->result_has_error = true;
    return true;
}

static const char *cure_for_real(const imp_node *user)
{
    if (user->builtin == IMP_BUILTIN_CONSTRUCT ||
        (user->kind == IMP_NODE_ASSIGN && user->first->kind == IMP_NODE_FIELD))
        return "a field is an integer unless it has a type, as in 'x: real'; int(x) rounds toward "
               "zero";
    if (user->kind == IMP_NODE_FOR)
        return "'for' counts with integers only: compute the real from the counter, convert it "
               "with int(x), or use 'while'";
    if (user->kind == IMP_NODE_ASSIGN)
        return "int(x) rounds toward zero; array(n, real) makes an array of reals";
    return "int(x) rounds toward zero";
}

static const char *cure_for_bool(const imp_node *user)
{
    if (user->builtin == IMP_BUILTIN_WRAP)
        return "wrap the arithmetic alone, as in wrap(a * 2) > 0";
    if (imp_family_of(user) == IMP_COMPARISON)
        return "bools have only '=' and '<>'";
    return "a bool is not a number: choose one, as in: if c then 1 else 0 endif";
}

static const char *cure_for_text(const imp_node *user, const imp_datatype *wanted)
{
    if (user->operation == IMP_OPERATOR_BIT_AND)
        return "texts are joined with '+'";
    if (user->operation == IMP_OPERATOR_REMAINDER)
        return "there are no formats: join the parts, as in \"x is \" + fixed(x, 2)";
    if (user->kind == IMP_NODE_INDEX)
        return "an array has numbers as indexes; a map can have texts: var ages: int[text]";
    if (user->builtin == IMP_BUILTIN_CONSTRUCT)
        return "a field is an integer unless it has a type, as in 'name: text'";
    if (wanted == IMP_BOOL)
        return "compare it with something, as in t <> \"\"";
    return imp_is_array(wanted)
               ? "a text is not an array: declare the parameter as 't: text'"
               : "a text is not a number: int(t) and real(t) read one from it, and t[i] is a byte";
}

static const char *cure_for_array(const imp_node *node, const imp_datatype *wanted)
{
    const bool is_list = node->kind == IMP_NODE_ARRAY;
    if (is_list && node->parent->operation == IMP_OPERATOR_MULTIPLY)
        return "array(n) makes n zeros";
    if (node->parent->operation == IMP_OPERATOR_ADD)
        return "arrays are not added: push the elements of one on the other";
    return imp_is_array(wanted)
               ? "an array keeps the type of its elements: array(n, TYPE) makes one to copy them to"
               : "this takes no whole array: go over its elements, as a[i]";
}

/* NULL if there is none. */
static const char *cure_for(const imp_ast *ast, const imp_node *node, const imp_datatype *found,
                            const imp_datatype *wanted)
{
    const imp_node *user = node->parent;
    if (!ast->is_typed) /* its signs are not those of the advice */
        return wanted == IMP_BOOL ? "compare it with something" : NULL;
    if (user->kind == IMP_NODE_READ)
        return "only an integer or a real can be read; read_line() gives a text";
    if (wanted == IMP_TEXT && user->operation == IMP_OPERATOR_ADD)
        return "make it a text first, as in \"n = \" + text(n), or with fixed(x, places)";
    if (user->kind == IMP_NODE_ARRAY)
        return "the elements of an array have one type; a record can hold several";
    if (user->kind == IMP_NODE_CHOICE && !is_condition(node))
        return "the arms of an 'if' have one type";
    if (imp_builtin_of(user)->element_use == IMP_STORES_ELEMENT && !node->next && wanted == IMP_INT)
        return "'[]' alone is an array of integers; for others write, for example: var names: "
               "text[]";
    if (imp_is_record(found) || imp_is_map(found))
        return imp_operator_of(user)->orders
                   ? "only numbers and texts have '<' and '>': compare a field or an element"
                   : NULL;
    if (imp_is_record(wanted) && user->kind == IMP_NODE_INDEX)
        return NULL;
    if (imp_is_view(found))
        return imp_is_array(found) ? cure_for_array(node, wanted) : cure_for_text(user, wanted);
    if (found == IMP_BOOL)
        return !wanted || imp_is_number(wanted) ? cure_for_bool(user) : NULL;
    if (found == IMP_INT && user->operation == IMP_OPERATOR_NOT)
        return "compare it, as in x <> 0; for its bits, write '~'";
    if (wanted == IMP_BOOL)
        return is_condition(node) ? "compare it with something, as in x <> 0"
                                  : "a bool is true or false, or a comparison such as x <> 0";
    if (found == IMP_INT && wanted == IMP_TEXT)
        return "a text is written \"a\"; 'a' and t[i] are integers, which char(n) and text(n) make "
               "texts of";
    return wanted == IMP_INT ? cure_for_real(user) : NULL;
}

/* Beside another array, "an array" would not say how the two differ. */
static const char *describe_beside(const imp_datatype *type, const imp_datatype *other)
{
    return type == IMP_INT->array && imp_is_array(other) ? "an array of int"
                                                         : imp_describe_type(type);
}

void imp_report_mismatch(imp_typer *t, const imp_node *node, const imp_datatype *found,
                         const imp_datatype *wanted)
{
    if (imp_is_record(found) && imp_is_element_base(node)) {
        imp_report_wrong_kind(t, node, "an array, a map or a text", "a field is written r.name");
        return;
    }
    const char *description = !wanted ? "a number" : describe_beside(wanted, found);
    imp_report_error(t->reporter, IMP_CODE_TYPE_MISMATCH, node->span, "expected %s, found %s",
                     is_condition(node) ? "a condition" : description,
                     describe_beside(found, wanted));
    const bool lacks_comparison = is_condition(node) && found == IMP_INT;
    const char *cure = cure_for(t->checker->ast, node, found, wanted);
    if ((lacks_comparison || !explain_variable(t, node, wanted)) &&
        !explain_result(t, node, found) && !explain_argument(t, node, found) && cure)
        imp_report_help(t->reporter, "%s", cure);
}

void imp_report_wrong_kind(imp_typer *t, const imp_node *node, const char *wanted, const char *cure)
{
    imp_report_error(
        t->reporter, IMP_CODE_TYPE_MISMATCH, node->span, "expected %s, found %s", wanted,
        node->type ? imp_describe_type(node->type) : "a variable that is never assigned");
    if (!(node->type && explain_variable(t, node, IMP_INT->array)) && cure)
        imp_report_help(t->reporter, "%s", cure);
}

void imp_report_bits_or_logic(imp_typer *t, const imp_node *operation)
{
    static const char *const cures[] = {
        [IMP_OPERATOR_AND] = "for their bits, write '&'; or compare each, as in x <> 0",
        [IMP_OPERATOR_OR] = "for their bits, write '|'; or compare each, as in x <> 0",
        [IMP_OPERATOR_BIT_NOT] = "for a condition, write 'not'",
        [IMP_OPERATOR_BIT_AND] = "between two conditions, write 'and'",
        [IMP_OPERATOR_BIT_OR] = "between two conditions, write 'or'",
        [IMP_OPERATOR_BIT_XOR] = "for conditions, write (a or b) and not (a and b)",
    };
    imp_report_error(t->reporter, IMP_CODE_TYPE_MISMATCH, imp_fault_span(operation),
                     "'%s' works on %s", imp_operator_symbol(imp_node_operator(operation)),
                     imp_family_of(operation) == IMP_BITWISE
                         ? "the bits of integers, not on conditions"
                         : "conditions, not on integers");
    if (t->checker->ast->is_typed)
        imp_report_help(t->reporter, "%s", cures[operation->operation]);
}

void imp_warn_of_printed_character(imp_typer *t, const imp_node *item)
{
    const imp_source_map *sources = &t->checker->ast->sources;
    if (item->kind != IMP_NODE_NUMBER ||
        *imp_location_text(imp_locate(sources, item->span)) != '\'')
        return;
    imp_report_warning(t->reporter, IMP_CODE_PRINTED_CHARACTER, item->span,
                       "a character is a number, so this prints %" PRId64, item->value);
    imp_report_help(t->reporter, "to print it as text, write it between double quotes");
}

static bool is_read_at(const imp_node *body, imp_span span)
{
    for (const imp_node *node = body; node; node = imp_walk(node, body)) {
        if (node->kind == IMP_NODE_READ && node->first->span.start == span.start)
            return true;
    }
    return false;
}

void imp_report_change_of_type(imp_typer *t, const imp_node *target, const imp_datatype *old,
                               const imp_datatype *found)
{
    imp_report_error(t->reporter, IMP_CODE_TYPE_MISMATCH, target->span,
                     "'%s' is %s, so it cannot be assigned %s", imp_quote(target->name).text,
                     describe_beside(old, found), describe_beside(found, old));
    if (explain_variable(t, target, found))
        return;
    if (old != IMP_INT || found != IMP_REAL) {
        const bool is_near =
            imp_is_array(old) ? imp_is_array(found) : old == IMP_BOOL && found == IMP_INT;
        imp_report_help(t->reporter, "%s",
                        is_near ? cure_for(t->checker->ast, target->next, found, old)
                                : "a variable keeps the type of its first value: use another one");
        return;
    }
    imp_report_help(t->reporter,
                    "for a real, make its first value one, such as 0.0; or convert with int(x)");
    if (target->kind == IMP_NODE_VAR_USE) {
        t->checker->ast->state->globals.items[target->variable].variable.has_error = true;
        return;
    }
    imp_typing *typing = imp_typing_of(t->typings, target->variable);
    typing->has_error = true;
    if (t->reporter->latest && is_read_at(t->function->body, typing->reason))
        imp_report_help(t->reporter, "to read a real, assign 0.0 before the 'read'");
}

void imp_report_argument_count(imp_typer *t, const imp_node *call, const imp_function *callee,
                               size_t wanted, size_t found)
{
    imp_report_error(t->reporter, IMP_CODE_ARGUMENT_COUNT, call->span,
                     "'%s' takes %zu argument%s, but gets %zu", imp_quote(call->name).text, wanted,
                     wanted == 1 ? "" : "s", found);
    if (callee && !imp_has(callee->node, IMP_IS_UNDECLARED))
        imp_report_note(t->reporter, imp_name_span(callee->node), "it is declared here");
    imp_suggest(t->checker, imp_builtin_of(call)->usage, NULL);
}
