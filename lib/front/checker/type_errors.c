#include "front/checker/cures.h"
#include "front/checker/typer.h"
#include "front/checker/written_types.h"

#include <inttypes.h>

/* Beside another array, "an array" would not say how the two differ. */
static const char *describe_beside(const imp_datatype *type, const imp_datatype *other)
{
    return type == IMP_INT->array && imp_is_array(other) ? "an array of int"
                                                         : imp_describe_type(type);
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

static uint32_t index_of(const imp_node *child)
{
    uint32_t index = 0;
    for (const imp_node *each = child->parent->first; each != child; each = each->next)
        index++;
    return index;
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
        imp_report_help(t->reporter,
                        "give the parameter its type, as in '%s[]', '%s: text' or '%s: text[]'",
                        imp_quote(parameter->name).text, imp_quote(parameter->name).text,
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
                    imp_quote(node->name).text, describe_beside(typing->type, wanted));
    typing->has_error = suggest_parameter(t, t->function, node->variable, wanted);
    return typing->has_error;
}

static bool explain_argument(imp_typer *t, const imp_node *argument, const imp_datatype *found)
{
    if (!imp_calls_function(argument->parent))
        return false;
    return suggest_parameter(t, imp_callee(t->checker->ast, argument->parent), index_of(argument),
                             found);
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

/* The `record` that declares the field which takes this value; NULL if no field does. */
static const imp_node *record_taking(const imp_typer *t, const imp_node *value, uint32_t *field)
{
    const imp_node *user = value->parent;
    const imp_datatype *type = IMP_NO_TYPE;
    if (user->builtin == IMP_BUILTIN_CONSTRUCT) {
        type = user->type;
        *field = index_of(value);
    } else if (user->kind == IMP_NODE_ASSIGN && user->first->kind == IMP_NODE_FIELD) {
        type = user->first->first->type;
        *field = user->first->field;
    }
    const imp_node *record = type ? t->checker->ast->root->first : NULL;
    while (record && (record->kind != IMP_NODE_RECORD || record->type != type))
        record = record->next;
    return record;
}

/* True if that was its cure too. */
static bool explain_field(imp_typer *t, const imp_node *value, const imp_datatype *found)
{
    uint32_t index = 0;
    const imp_node *record = t->reporter->latest ? record_taking(t, value, &index) : NULL;
    if (!record)
        return false;
    const imp_node *field = nth_child(record, index);
    imp_report_note(t->reporter, field->span, "it goes into the field '%s'",
                    imp_quote(field->name).text);
    if (!lacks_type(field) || value->operation == IMP_OPERATOR_EQUAL)
        return false;
    imp_report_help(t->reporter, "for %s, declare the field as '%s: %s'", imp_describe_type(found),
                    imp_quote(field->name).text, found->name);
    return true;
}

/* Whether the assignment or the `var` that gave the variable its type has `[]` as its value. */
static bool starts_as_empty_list(const imp_typer *t, const imp_node *variable)
{
    const imp_node *root = t->checker->ast->root;
    const bool is_var = variable->kind == IMP_NODE_VAR_USE;
    const uint32_t start = is_var
                               ? imp_global_of(t->checker->ast, variable)->variable.first_use.start
                               : imp_typing_of(t->typings, variable->variable)->reason.start;
    for (const imp_node *node = root; node; node = imp_walk(node, root)) {
        if (node->kind != IMP_NODE_ARRAY || node->first)
            continue;
        const imp_node *user = node->parent;
        if (user->kind == IMP_NODE_ASSIGN ? user->first->span.start == start
                                          : user->kind == IMP_NODE_VAR && user->span.start == start)
            return true;
    }
    return false;
}

/* For a variable that should have had the type `meant`. True if it starts as a plain `[]`. */
static bool suggest_declaration(imp_typer *t, const imp_node *variable, const imp_datatype *meant)
{
    if (!meant || !t->reporter->latest || !imp_is_variable(variable) ||
        !starts_as_empty_list(t, variable))
        return false;
    imp_report_help(t->reporter, "'[]' alone is an array of integers: start with 'var %s: %s'",
                    imp_quote(variable->name).text, meant->name);
    if (variable->kind == IMP_NODE_VAR_USE)
        t->checker->ast->state->globals.items[variable->variable].variable.has_error = true;
    else
        imp_typing_of(t->typings, variable->variable)->has_error = true;
    return true;
}

/* Says why an index, a key or an element must have another type. True if that was its cure too. */
static bool explain_container(imp_typer *t, const imp_node *value, const imp_datatype *found)
{
    const imp_node *container = imp_container_for(value);
    if (!container ||
        (imp_is_array(container->type) && imp_is_key_for(value, container) && found != IMP_TEXT))
        return false;
    const imp_datatype *meant =
        imp_is_map(container->type) ? IMP_NO_TYPE
        : imp_is_key_for(value, container)
            ? imp_container_type(t->checker, IMP_INT, found, IMP_NOWHERE)
            : imp_container_type(t->checker, found, IMP_NO_TYPE, IMP_NOWHERE);
    if (container->kind != IMP_NODE_VARIABLE || t->checker->ast->is_formula)
        imp_report_note(t->reporter, container->span, "this is %s",
                        imp_describe_type(container->type));
    return explain_variable(t, container, meant) || suggest_declaration(t, container, meant);
}

/* What is indexed by a text was meant as a map. */
static const imp_datatype *type_meant(imp_typer *t, const imp_node *node,
                                      const imp_datatype *wanted)
{
    return imp_is_element_base(node) && node->next->type == IMP_TEXT
               ? imp_container_type(t->checker, IMP_INT, IMP_TEXT, IMP_NOWHERE)
               : wanted;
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
                     imp_is_condition(node) ? "a condition" : description,
                     describe_beside(found, wanted));
    const bool lacks_comparison = imp_is_condition(node) && found == IMP_INT;
    const char *cure = imp_cure_for(t->checker->ast, node, found, wanted);
    if ((lacks_comparison || !explain_variable(t, node, type_meant(t, node, wanted))) &&
        !explain_result(t, node, found) && !explain_argument(t, node, found) &&
        !explain_field(t, node, found) && !explain_container(t, node, found) && cure)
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
    const imp_node *left = operation->first;
    if (operation->operation == IMP_OPERATOR_OR && left->kind == IMP_NODE_INDEX &&
        imp_is_map(left->first->type))
        imp_report_help(t->reporter, "%s",
                        imp_cure_for(t->checker->ast, left, left->type, IMP_BOOL));
    else if (t->checker->ast->is_typed)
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
    if (explain_variable(t, target, found) ||
        suggest_declaration(t, target, imp_is_container(found) ? found : IMP_NO_TYPE))
        return;
    if (old != IMP_INT || found != IMP_REAL) {
        const bool is_near =
            imp_is_container(old) ? imp_is_array(found) : old == IMP_BOOL && found == IMP_INT;
        imp_report_help(t->reporter, "%s",
                        is_near ? imp_cure_for(t->checker->ast, target->next, found, old)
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

void imp_report_undeclared(imp_typer *t, const imp_node *variable, const char *example)
{
    imp_typing *typing =
        variable->kind == IMP_NODE_VARIABLE ? imp_typing_of(t->typings, variable->variable) : NULL;
    if (!typing || typing->has_error || typing->type)
        return;
    typing->has_error = true;
    imp_report_error(t->reporter, IMP_CODE_UNASSIGNED, variable->span,
                     "'%s' is never assigned, so it has no type", imp_quote(variable->name).text);
    if (!t->reporter->latest)
        return;
    imp_speller speller = imp_speller_for(variable->name->text, variable->name->length);
    for (size_t i = 0; i < t->function->variables.count; i++) {
        if (imp_is_aggregate(imp_typing_of(t->typings, (uint32_t)i)->type))
            imp_speller_consider(&speller, t->function->variables.items[i].name->text);
    }
    imp_consider_outer_names(t->checker, &speller);
    if (!imp_suggest_call(t->checker, variable->name) &&
        !imp_suggest(t->checker, NULL, speller.best))
        imp_report_help(t->reporter, "declare it first, as in: var %s: %s",
                        imp_quote(variable->name).text, example);
}
