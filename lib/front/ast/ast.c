#include "front/ast/ast.h"

#include "base/diagnostics/reporter.h"
#include "base/options/options.h"
#include "base/semantics/values.h"

#include <imp/object.h>

#include <string.h>

imp_ast *imp_ast_with_room(const imp_allocator *allocator, size_t node_count)
{
    imp_ast *ast = imp_allocate(allocator, 1, sizeof *ast);
    if (!ast)
        return NULL;
    ast->allocator = *allocator;
    ast->is_typed = true;
    if (imp_arena_reserve(allocator, &ast->nodes, node_count * sizeof(imp_node)))
        ast->root = imp_ast_allocate_node(ast, IMP_NODE_PROGRAM);
    if (ast->root)
        return ast;
    imp_ast_free(ast);
    return NULL;
}

imp_ast *imp_ast_new(const imp_allocator *allocator)
{
    const imp_allocator memory = imp_allocator_or_default(allocator);
    return imp_ast_with_room(&memory, 0);
}

imp_ast *imp_ast_share(const imp_ast *ast)
{
    imp_owners_add(&ast->owners);
    return (imp_ast *)ast;
}

void imp_ast_free(imp_ast *ast)
{
    if (!ast || !imp_owners_remove(&ast->owners))
        return;
    const imp_allocator allocator = ast->allocator;
    for (size_t i = 0; i < ast->functions.count; i++)
        IMP_VECTOR_FREE(&allocator, &ast->functions.items[i].variables);
    IMP_VECTOR_FREE(&allocator, &ast->functions);
    imp_deallocate(&allocator, ast->function_named);
    imp_deallocate(&allocator, ast->main_variable_named);
    if (ast->state) {
        IMP_VECTOR_FREE(&allocator, &ast->state->globals);
        IMP_VECTOR_FREE(&allocator, &ast->state->image);
        imp_deallocate(&allocator, ast->state);
    }
    if (ast->types)
        imp_type_table_free(&allocator, ast->types);
    imp_deallocate(&allocator, ast->types);
    if (ast->nesting) {
        IMP_VECTOR_FREE(&allocator, &ast->nesting->exposures);
        IMP_VECTOR_FREE(&allocator, &ast->nesting->changes);
    }
    imp_deallocate(&allocator, ast->nesting);
    imp_names_free(&allocator, &ast->names);
    imp_arena_free(&allocator, &ast->nodes);
    imp_deallocate(&allocator, ast->packed);
    imp_source_map_free(&allocator, &ast->sources);
    imp_deallocate(&allocator, ast);
}

const imp_node *imp_ast_root(const imp_ast *ast)
{
    return ast ? ast->root : NULL;
}

/* Every supported processor has an instruction for the square root. */
bool imp_ast_needs_libm(const imp_ast *ast)
{
    for (uint32_t i = 0; ast && i < IMP_BUILTIN_COUNT; i++) {
        if (imp_uses_builtin(ast, i) && imp_builtins[i].form == IMP_FORM_LIBM &&
            i != IMP_BUILTIN_SQRT)
            return true;
    }
    return false;
}

const char *imp_libm_symbol(const imp_ast *ast, size_t index)
{
    const imp_builtin_info *info = &imp_builtins[index / 2];
    if (!imp_uses_builtin(ast, index / 2) || info->form != IMP_FORM_LIBM)
        return NULL;
    return index % 2 == 0 ? info->name : info->on_real32;
}

bool imp_ast_has_main(const imp_ast *ast)
{
    if (!ast)
        return false;
    IMP_EACH_CHILD (part, ast->root) {
        if (part->kind == IMP_NODE_BLOCK)
            return true;
    }
    return false;
}

const imp_source *imp_ast_source(const imp_ast *ast)
{
    return ast ? ast->sources.first : NULL;
}

const imp_name *imp_ast_intern(imp_ast *ast, const char *text, size_t length)
{
    const imp_name *name = imp_names_intern(&ast->allocator, &ast->names, text, length);
    if (!name)
        ast->failure = IMP_NO_MEMORY;
    return name;
}

static bool is_constant(const imp_ast *ast, const char *name)
{
    IMP_EACH_CHILD (node, ast->root) {
        if (node->kind == IMP_NODE_CONST && strcmp(node->name->text, name) == 0)
            return true;
    }
    return false;
}

static imp_status check_definition(const imp_ast *ast, const imp_host_name *host,
                                   imp_diagnostics *diagnostics)
{
    const imp_global *var = imp_ast_find_global(ast, host->name->text);
    const imp_variable *variable =
        var ? &var->variable : imp_ast_find_variable(ast, host->name->text);
    const imp_phrase name = imp_abbreviate(host->name->text, host->name->length);
    if (!variable)
        return imp_report_misuse(diagnostics, "cannot assign '%s': %s", name.text,
                                 is_constant(ast, host->name->text)
                                     ? "it is a constant; define it with 'var'"
                                     : "the program has no such variable");
    if (!imp_converts_to(imp_type_of_value(&host->definition), variable->type))
        return imp_report_misuse(diagnostics, "cannot assign %s to '%s', which is %s",
                                 imp_describe_value(&host->definition), name.text,
                                 imp_describe_type(variable->type));
    return IMP_OK;
}

imp_status imp_ast_require_checked(const imp_ast *ast, const imp_options *options,
                                   imp_diagnostics *diagnostics)
{
    if (ast->stage != IMP_AST_CHECKED)
        return imp_report_misuse(diagnostics, "the AST has not passed imp_check");
    for (size_t i = 0; options && !ast->is_formula && i < options->host_names.count; i++) {
        const imp_host_name *host = &options->host_names.items[i];
        if (host->definition.type != IMP_TYPE_NONE &&
            check_definition(ast, host, diagnostics) != IMP_OK)
            return IMP_MISUSE;
    }
    return IMP_OK;
}

static uint32_t look_up(const imp_ast *ast, const uint32_t *named, const char *text)
{
    const imp_name *name = imp_names_find(&ast->names, text, strlen(text));
    return name && name->id < ast->known_names ? named[name->id] : 0;
}

const imp_function *imp_ast_find_function(const imp_ast *ast, const char *name)
{
    const uint32_t number = look_up(ast, ast->function_named, name);
    return number > 0 ? &ast->functions.items[number - 1] : NULL;
}

const imp_variable *imp_ast_find_variable(const imp_ast *ast, const char *name)
{
    const uint32_t number = ast->main ? look_up(ast, ast->main_variable_named, name) : 0;
    return number > 0 ? &ast->main->variables.items[number - 1] : NULL;
}

const imp_global *imp_ast_find_global(const imp_ast *ast, const char *name)
{
    const uint32_t number = ast->state ? look_up(ast, ast->state->global_named, name) : 0;
    const imp_global *global = number > 0 ? &ast->state->globals.items[number - 1] : NULL;
    return global && !global->is_constant ? global : NULL;
}

void imp_fill_state_image(const imp_ast *ast, const imp_options *options, int64_t *image)
{
    for (size_t i = 0; i < ast->state->image.count; i++)
        image[i] = ast->state->image.items[i];
    for (size_t i = 0; i < options->host_names.count; i++) {
        const imp_host_name *host = &options->host_names.items[i];
        const imp_global *var = imp_ast_find_global(ast, host->name->text);
        if (!var || host->definition.type == IMP_TYPE_NONE)
            continue;
        imp_value_to_slots(&host->definition, var->variable.type, image + var->offset);
        if (var->variable.type == IMP_TEXT)
            image[var->offset + IMP_OWNER] = IMP_STATIC_TEXT;
    }
}
