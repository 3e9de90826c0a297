/* Declares the functions, with the types that are written for their parameters and results. */

#include "front/checker/written_types.h"

#include <string.h>

enum {
    FEW_LOCALS = 2
};

bool imp_add_variable(imp_checker *c, imp_function *function, imp_node *node)
{
    const imp_variable variable = {.name = node->name,
                                   .first_use = imp_name_span(node),
                                   .type = node->type,
                                   .is_parameter = imp_is_parameter(node),
                                   .is_borrowed =
                                       imp_is_parameter(node) && imp_is_aggregate(node->type),
                                   .has_error = imp_is_parameter(node) && !node->type};
    node->variable = (uint32_t)function->variables.count;
    c->reporter.out_of_memory |=
        !IMP_VECTOR_PUSH(&c->ast->allocator, &function->variables, variable);
    return !c->reporter.out_of_memory;
}

static bool returns_a_value(const imp_node *body)
{
    for (const imp_node *node = body; node; node = imp_walk(node, body)) {
        if (node->kind == IMP_NODE_RETURN && node->first)
            return true;
    }
    return false;
}

static void claim_name(imp_checker *c, const imp_function *function)
{
    const imp_span span = imp_name_span(function->node);
    uint32_t *number = &c->ast->function_named[function->name->id];
    if (imp_builtins[imp_builtin_named(function->name->text)].is_reserved) {
        imp_report_error(&c->reporter, IMP_CODE_DUPLICATE_NAME, span,
                         "'%s' is built in, so no function can take its name",
                         function->name->text);
    } else if (imp_is_record(
                   imp_find_type(c->ast->types, function->name->text, function->name->length))) {
        imp_report_error(&c->reporter, IMP_CODE_DUPLICATE_NAME, span,
                         "'%s' is a record, so no function can take its name",
                         imp_quote(function->name).text);
    } else if (*number > 0) {
        imp_report_error(&c->reporter, IMP_CODE_DUPLICATE_NAME, span,
                         "duplicate function '%s': it is already defined",
                         imp_quote(function->name).text);
        imp_report_note(&c->reporter, imp_name_span(c->ast->functions.items[*number - 1].node),
                        "the first one is here");
    } else {
        *number = function->index + 1;
    }
}

/* The parameters that no text declares have their types already. */
static void declare_parameter(imp_checker *c, imp_function *function, imp_node *parameter)
{
    if (!parameter->type && !imp_has(function->node, IMP_IS_UNDECLARED))
        parameter->type = imp_declared_type(c, parameter, IMP_FOR_PARAMETER);
    function->has_only_ints &= parameter->type == IMP_INT || parameter->type == IMP_INT->array;
    if (imp_add_variable(c, function, parameter) &&
        ++function->parameter_count == IMP_MAX_PARAMETERS + 1)
        imp_report_error(&c->reporter, IMP_CODE_PARAMETER_LIMIT, parameter->span,
                         "a function cannot have more than %d parameters", IMP_MAX_PARAMETERS);
}

static void declare_result(imp_checker *c, imp_function *function, const imp_node *type)
{
    imp_node *node = function->node;
    if (type || imp_has(node, IMP_IS_UNDECLARED)) {
        node->type = type ? imp_resolve_type(c, type, IMP_FOR_VALUE, false) : node->type;
        function->result_has_error = !node->type;
    } else if (!node->type && (!function->body || returns_a_value(function->body))) {
        node->type = IMP_INT;
    }

    function->result = node->type;
    function->has_only_ints &= !function->result || function->result == IMP_INT;
}

/* A program keeps its variables, so they start with little room to spare. Those of a small script
 * are most of its names. */
static size_t expected_variables(const imp_checker *c, const imp_node *function)
{
    size_t count = FEW_LOCALS;
    for (const imp_node *child = function->first; imp_is_parameter(child); child = child->next)
        count++;
    const size_t other_names = c->ast->known_names - 1;
    return count < other_names ? count : other_names;
}

static void declare_function(imp_checker *c, imp_function *function)
{
    imp_node *child = function->node->first;
    const size_t expected = expected_variables(c, function->node);
    c->reporter.out_of_memory |=
        !IMP_VECTOR_RESERVE(&c->ast->allocator, &function->variables, expected);
    function->has_only_ints = true;
    for (; imp_is_parameter(child); child = child->next)
        declare_parameter(c, function, child);
    const imp_node *type = child && imp_has_role(child, 't') ? child : NULL;
    function->name = function->node->name;
    function->body = type ? type->next : child;
    declare_result(c, function, type);
    claim_name(c, function);
}

void imp_declare_functions(imp_checker *c)
{
    imp_ast *ast = c->ast;
    IMP_EACH_CHILD (node, ast->root) {
        if (node->kind == IMP_NODE_TYPE)
            imp_report_misplaced_type(c, node);
        if (!imp_declares_function(node))
            continue;
        const imp_function function = {.node = node,
                                       .span = node->span,
                                       .is_extern = node->kind == IMP_NODE_EXTERN,
                                       .index = (uint32_t)ast->functions.count};
        if (c->reporter.out_of_memory ||
            !IMP_VECTOR_PUSH(&ast->allocator, &ast->functions, function)) {
            c->reporter.out_of_memory = true;
            return;
        }
        imp_function *added = &ast->functions.items[function.index];
        if (node->kind == IMP_NODE_BLOCK) {
            added->body = node;
            ast->main = added;
        } else {
            declare_function(c, added);
        }
    }
}
