/* A program needs no `extern` line for what its host has bound, since this pass writes one. */
#include "front/checker/synthesis.h"
#include "front/checker/written_types.h"

#include <stdio.h>
#include <string.h>

typedef enum usage {
    UNUSED,
    CALLED,
    DEFINED,
} usage;

/* By name id; NULL if there is no memory. */
static uint8_t *find_usages(const imp_ast *ast)
{
    uint8_t *usages = imp_allocate(&ast->allocator, ast->names.by_id.count, 1);
    for (const imp_node *node = ast->root; node && usages; node = imp_walk(node, ast->root)) {
        if (node->kind == IMP_NODE_FUNCTION || node->kind == IMP_NODE_EXTERN ||
            node->kind == IMP_NODE_RECORD)
            usages[node->name->id] = DEFINED;
        else if (node->kind == IMP_NODE_CALL && usages[node->name->id] == UNUSED)
            usages[node->name->id] = CALLED;
    }
    return usages;
}

/* NULL unless the program has that name, and a function of the host's could take it. */
static const imp_name *candidate_name(const imp_ast *ast, const imp_host_name *host)
{
    const imp_name *name = imp_is_bound(&host->function)
                               ? imp_names_find(&ast->names, host->name->text, host->name->length)
                               : NULL;
    const imp_builtin_info *builtin = name ? &imp_builtins[imp_builtin_named(name->text)] : NULL;
    return builtin && !builtin->is_reserved && (ast->is_formula || !builtin->outranks_host) ? name
                                                                                            : NULL;
}

/* Otherwise all are numbered, since a name that the host gave might be one of those. */
static bool names_all_parameters(const imp_host_function *host)
{
    for (size_t i = 0; i < host->parameter_count; i++) {
        if (!imp_bound_parameter(host, i).name)
            return false;
    }
    return true;
}

static imp_node *new_parameter(imp_checker *c, const imp_name *function,
                               const imp_host_function *host, size_t index)
{
    const imp_host_parameter bound = imp_bound_parameter(host, index);
    char numbered[sizeof "x255"];
    (void)snprintf(numbered, sizeof numbered, "x%u", (uint8_t)(index + 1));
    const char *text = bound.name && names_all_parameters(host) ? bound.name : numbered;
    const imp_datatype *type = imp_resolve_spelling(c, bound.spelling, IMP_FOR_PARAMETER, function);
    imp_node *parameter = imp_new_node(
        c, imp_is_array(type) ? IMP_NODE_ARRAY_PARAMETER : IMP_NODE_PARAMETER, type, (imp_span){0});
    if (parameter)
        parameter->name = imp_ast_intern(c->ast, text, strlen(text));
    return parameter && parameter->name ? parameter : NULL;
}

static void declare(imp_checker *c, const imp_name *name, const imp_host_function *host,
                    imp_node **place)
{
    const imp_datatype *result =
        imp_resolve_spelling(c, imp_bound_result(host), IMP_FOR_VALUE, name);
    imp_node *function = imp_new_node(c, IMP_NODE_EXTERN, result, (imp_span){0});
    for (size_t i = 0; function && i < host->parameter_count; i++)
        function = imp_adopt(function, new_parameter(c, name, host, i));
    if (!function)
        return;
    function->name = name;
    function->parent = c->ast->root;
    function->next = *place;
    imp_set_fact(function, IMP_IS_UNDECLARED, true);
    *place = function;
}

/* The externs go after all that the text declares, and before the main block. */
void imp_declare_host_functions(imp_checker *c)
{
    imp_ast *ast = c->ast;
    const size_t known_names = ast->names.by_id.count;
    uint8_t *usages = NULL;
    imp_node **place = &ast->root->first;
    for (size_t i = 0;
         i < c->options->host_names.count && ast->is_typed && !c->reporter.out_of_memory; i++) {
        const imp_host_name *host = &c->options->host_names.items[i];
        const imp_name *name = candidate_name(ast, host);
        if (!name || name->id >= known_names)
            continue;
        usages = usages ? usages : find_usages(ast);
        c->reporter.out_of_memory |= !usages;
        while (*place && (*place)->kind != IMP_NODE_BLOCK && !imp_has(*place, IMP_IS_UNDECLARED))
            place = &(*place)->next;
        if (usages && usages[name->id] == CALLED)
            declare(c, name, &host->function, place);
    }
    imp_deallocate(&ast->allocator, usages);
}
