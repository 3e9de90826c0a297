/* Declares the functions, and ties each name to its variable or function. */
#include "front/checker/checker.h"

#include "base/support/spelling.h"

#include <string.h>

static const char *const builtin_names[] = {
    [IMP_BUILTIN_LEN] = "len", [IMP_BUILTIN_ARRAY] = "array", [IMP_BUILTIN_WRAP] = "wrap",
    [IMP_BUILTIN_ABS] = "abs", [IMP_BUILTIN_MIN] = "min",     [IMP_BUILTIN_MAX] = "max",
};

static imp_builtin builtin_named(const imp_name *name)
{
    for (size_t builtin = IMP_BUILTIN_LEN; builtin < IMP_COUNT_OF(builtin_names); builtin++) {
        if (strcmp(name->text, builtin_names[builtin]) == 0)
            return (imp_builtin)builtin;
    }
    return IMP_BUILTIN_NONE;
}

static bool is_parameter(const imp_node *node)
{
    return node && (node->kind == IMP_NODE_PARAMETER || node->kind == IMP_NODE_ARRAY_PARAMETER);
}

static bool add_variable(imp_checker *c, imp_function *function, imp_node *node)
{
    const imp_variable variable = {.name = node->name,
                                   .first_use = imp_name_span(node),
                                   .is_array = node->kind == IMP_NODE_ARRAY_PARAMETER,
                                   .is_parameter = is_parameter(node)};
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
    const imp_builtin builtin = builtin_named(function->name);
    if (builtin == IMP_BUILTIN_LEN || builtin == IMP_BUILTIN_ARRAY) {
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

static void declare_function(imp_checker *c, imp_function *function)
{
    imp_node *child = function->node->first;
    for (; is_parameter(child) && add_variable(c, function, child); child = child->next) {
        if (++function->parameter_count == IMP_MAX_PARAMETERS + 1)
            imp_report_error(&c->reporter, IMP_CODE_PARAMETER_LIMIT, child->span,
                             "a function cannot have more than %d parameters", IMP_MAX_PARAMETERS);
        if (function->node->kind == IMP_NODE_EXTERN && child->kind == IMP_NODE_ARRAY_PARAMETER)
            imp_report_error(&c->reporter, IMP_CODE_TYPE_MISMATCH, child->span,
                             "an extern function takes only integers, not arrays");
    }
    function->name = function->node->name;
    function->body = child;
    function->returns_value = !child || returns_a_value(child);
    claim_name(c, function);
}

void imp_declare_functions(imp_checker *c)
{
    imp_ast *ast = c->ast;
    IMP_EACH_CHILD (node, ast->root) {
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

static void suggest_function(imp_checker *c, const imp_name *name)
{
    static const char *const statements[] = {"print", "write", "read"};
    imp_speller speller = imp_speller_for(name->text, name->length);
    for (size_t i = 0; i < c->ast->functions.count; i++) {
        if (c->ast->functions.items[i].name)
            imp_speller_consider(&speller, c->ast->functions.items[i].name->text);
    }
    for (size_t i = IMP_BUILTIN_LEN; i < IMP_COUNT_OF(builtin_names); i++)
        imp_speller_consider(&speller, builtin_names[i]);
    for (size_t i = 0; i < IMP_COUNT_OF(statements); i++)
        imp_speller_consider(&speller, statements[i]);
    const bool is_borrowed = strcmp(name->text, "length") == 0 || strcmp(name->text, "size") == 0;
    if (speller.best || is_borrowed)
        imp_report_help(&c->reporter, "did you mean '%s'?", speller.best ? speller.best : "len");
}

/* An unknown function gets an index past the last, which the type checker passes over. */
static void resolve_call(imp_checker *c, imp_node *call)
{
    const uint32_t number = c->ast->function_named[call->name->id];
    call->builtin = (uint8_t)(number > 0 ? IMP_BUILTIN_NONE : builtin_named(call->name));
    call->function = number - 1;
    if (number > 0 || call->builtin != IMP_BUILTIN_NONE)
        return;
    imp_report_error(&c->reporter, IMP_CODE_UNKNOWN_FUNCTION, imp_name_span(call),
                     "unknown function '%s'", imp_quote(call->name).text);
    if (c->reporter.latest)
        suggest_function(c, call->name);
}

static void resolve_parameter(imp_checker *c, const imp_node *parameter)
{
    uint32_t *number = &c->variable_named[parameter->name->id];
    if (*number == 0) {
        *number = parameter->variable + 1;
        return;
    }
    imp_report_error(&c->reporter, IMP_CODE_DUPLICATE_NAME, parameter->span,
                     "duplicate parameter '%s'", imp_quote(parameter->name).text);
    imp_report_note(&c->reporter, c->function->variables.items[*number - 1].first_use,
                    "the first one is here");
}

static void resolve_variable(imp_checker *c, imp_node *node)
{
    uint32_t *number = &c->variable_named[node->name->id];
    if (*number > 0)
        node->variable = *number - 1;
    else if (add_variable(c, c->function, node))
        *number = node->variable + 1;
}

void imp_resolve_names(imp_checker *c)
{
    imp_node *root = c->function->node;
    for (imp_node *node = root; node && !c->reporter.out_of_memory; node = imp_walk(node, root)) {
        if (node->kind == IMP_NODE_VARIABLE)
            resolve_variable(c, node);
        else if (node->kind == IMP_NODE_CALL)
            resolve_call(c, node);
        else if (is_parameter(node))
            resolve_parameter(c, node);
    }
}
