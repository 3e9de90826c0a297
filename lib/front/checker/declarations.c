/* Declares the functions, with the types that are written for their parameters and results. */
#include "front/checker/checker.h"

#include "base/support/spelling.h"
#include "front/scanner/borrowed_words.h"

#include <string.h>

/* NULL if it is near none. */
static const char *nearest_type(const imp_name *name, bool is_array)
{
    const char *meant = imp_type_meant_by(name->text, is_array);
    if (meant)
        return meant;
    imp_speller speller = imp_speller_for(name->text, name->length);
    for (const imp_datatype *const *type = imp_named_types; *type; type++)
        imp_speller_consider(&speller, (*type)->name);
    return speller.best;
}

static void report_unknown_type(imp_checker *c, const imp_node *type, bool is_array)
{
    imp_report_error(&c->reporter, IMP_CODE_UNKNOWN_TYPE, type->span, "unknown type '%s'",
                     imp_quote(type->name).text);
    const char *nearest = nearest_type(type->name, is_array);
    if (nearest)
        imp_report_help(&c->reporter, "did you mean '%s'?", nearest);
    else if (strcmp(type->name->text, "void") == 0)
        imp_report_help(&c->reporter, "write no type for a function that returns nothing");
    else
        imp_report_help(&c->reporter, is_array
                                          ? "elements are int, real, byte, int16, int32 or real32"
                                          : "the types are int, real, bool and text");
}

static const imp_datatype *type_named(const imp_name *name)
{
    const imp_datatype *const *type = imp_named_types;
    while (*type && strcmp(name->text, (*type)->name) != 0)
        type++;
    return *type;
}

const imp_datatype *imp_resolve_type(imp_checker *c, const imp_node *node, bool is_array)
{
    const imp_datatype *type = type_named(node->name);
    if (!type) {
        report_unknown_type(c, node, is_array);
    } else if (is_array && !type->array) {
        imp_report_error(&c->reporter, IMP_CODE_TYPE_MISMATCH, node->span,
                         "there is no array of %s", type->name);
        imp_report_help(&c->reporter, "an array holds numbers, such as bytes");
    } else if (!is_array && type->promoted != type) {
        imp_report_error(&c->reporter, IMP_CODE_TYPE_MISMATCH, node->span,
                         "only the elements of an array can be %s", type->name);
        imp_report_help(&c->reporter, "write %s for one value, or %s for an array",
                        type->promoted->name, type->array->name);
    } else {
        return is_array ? type->array : type;
    }
    return IMP_NO_TYPE;
}

void imp_report_misplaced_type(imp_checker *c, const imp_node *type)
{
    imp_report_error(&c->reporter, IMP_CODE_SYNTAX, type->span, "a type cannot stand here");
    imp_report_help(&c->reporter,
                    "the type of a result follows the parameters, as in: func half(x: real): real");
}

bool imp_add_variable(imp_checker *c, imp_function *function, imp_node *node)
{
    const imp_variable variable = {.name = node->name,
                                   .first_use = imp_name_span(node),
                                   .type = node->type,
                                   .is_parameter = imp_is_parameter(node),
                                   .is_borrowed = imp_is_array(node->type),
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

/* A formula's parameters and externs have their types already. */
static void declare_parameter(imp_checker *c, imp_function *function, imp_node *parameter)
{
    const bool is_array = parameter->kind == IMP_NODE_ARRAY_PARAMETER;
    if (parameter->first)
        parameter->type = imp_resolve_type(c, parameter->first, is_array);
    else if (!parameter->type)
        parameter->type = is_array ? IMP_INT->array : IMP_INT;
    function->has_only_ints &= parameter->type == IMP_INT || parameter->type == IMP_INT->array;
    if (imp_add_variable(c, function, parameter) &&
        ++function->parameter_count == IMP_MAX_PARAMETERS + 1)
        imp_report_error(&c->reporter, IMP_CODE_PARAMETER_LIMIT, parameter->span,
                         "a function cannot have more than %d parameters", IMP_MAX_PARAMETERS);
}

static void declare_result(imp_checker *c, imp_function *function, const imp_node *type)
{
    imp_node *node = function->node;
    if (type) {
        node->type = imp_resolve_type(c, type, false);
        function->result_has_error = !node->type;
    } else if (!node->type && (!function->body || returns_a_value(function->body))) {
        node->type = IMP_INT;
    }
    if (type && !function->body && node->type == IMP_TEXT) {
        imp_report_error(&c->reporter, IMP_CODE_TYPE_MISMATCH, type->span,
                         "an extern function cannot return a text");
        imp_report_help(&c->reporter, "pass it an array of bytes to fill");
    }
    function->result = node->type;
    function->has_only_ints &= !function->result || function->result == IMP_INT;
}

static void declare_function(imp_checker *c, imp_function *function)
{
    imp_node *child = function->node->first;
    function->has_only_ints = true;
    for (; imp_is_parameter(child); child = child->next)
        declare_parameter(c, function, child);
    const imp_node *type = child && child->kind == IMP_NODE_TYPE ? child : NULL;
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
        if (node->kind != IMP_NODE_FUNCTION && node->kind != IMP_NODE_EXTERN &&
            node->kind != IMP_NODE_BLOCK)
            continue;
        const imp_function function = {.node = node, .index = (uint32_t)ast->functions.count};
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
