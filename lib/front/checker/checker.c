#include "front/checker/checker.h"

#include <imp/checker.h>

static bool has_memory(const imp_checker *c)
{
    return !c->reporter.out_of_memory && c->ast->failure == IMP_OK;
}

static void check_function(imp_checker *c, imp_function *function)
{
    c->function = function;
    imp_resolve_names(c, function->node);
    if (function->body && has_memory(c))
        imp_check_types(c);
    if (c->has_for_in && has_memory(c))
        imp_rewrite_for_in(c);
    if (function->body && has_memory(c) && !c->is_too_deep)
        imp_find_constants(c);
    if (function->body && has_memory(c))
        imp_check_flow(c);
    /* Main comes last, and its names stay for the host to look up. */
    for (size_t i = 0; i < function->variables.count && function != c->ast->main; i++) {
        if (!function->variables.items[i].is_scoped)
            c->variable_named[function->variables.items[i].name->id] = 0;
    }
}

/* The builder of a described language has no diagnostics, and leaves its findings in the tree. */
static void report_findings(imp_checker *c)
{
    const imp_ast *ast = c->ast;
    if (ast->too_deep.end > 0) {
        imp_report_error(&c->reporter, IMP_CODE_NESTING_LIMIT, ast->too_deep,
                         "nesting is deeper than the limit of %d", IMP_MAX_NESTING);
        imp_report_help(&c->reporter,
                        "statements, parentheses and prefix operators count together");
    }
    for (const imp_node *node = ast->root; node && imp_has(ast->root, IMP_IS_UNDECLARED);
         node = imp_walk(node, ast->root)) {
        if (node->kind == IMP_NODE_VARIABLE && imp_has(node, IMP_IS_UNDECLARED))
            imp_report_warning(&c->reporter, IMP_CODE_UNDECLARED, node->span,
                               "'%s' is not declared", imp_quote(node->name).text);
    }
}

static bool is_data(const imp_node *node)
{
    if (!imp_is_simple(node->type) || imp_changes_subject(imp_builtin_of(node)))
        return true;
    if (!imp_is_view(node->type))
        return false;
    if (node->kind == IMP_NODE_FUNCTION)
        return node->type != IMP_TEXT;
    return node->kind == IMP_NODE_EXTERN || node->kind == IMP_NODE_CHOICE ||
           node->builtin == IMP_BUILTIN_ZERO || imp_calls_runtime(node);
}

/* What a `const` or a `var` is worked out from does not run. */
static void survey(imp_checker *c)
{
    imp_ast *ast = c->ast;
    for (const imp_node *node = ast->root; node && ast->is_typed;) {
        if (node->kind == IMP_NODE_CALL || (node->type && node->type != IMP_INT)) {
            c->has_calls |= imp_calls_function(node);
            c->has_composites |= imp_is_composite(node->type);
            ast->uses_reals |= node->type == IMP_REAL || imp_element_type(node->type) == IMP_REAL;
            ast->has_data |= is_data(node);
        }
        const bool runs = node->kind != IMP_NODE_CONST && node->kind != IMP_NODE_VAR;
        node = runs ? imp_walk(node, ast->root) : imp_walk_past(node, ast->root);
    }
}

static bool is_sound(const imp_checker *c)
{
    return imp_reporter_status(&c->reporter) == IMP_OK && has_memory(c);
}

static void finish_program(imp_checker *c)
{
    imp_ast *ast = c->ast;
    survey(c);
    if (c->has_calls || c->has_composites || ast->state)
        imp_measure_calls(c);
    if (is_sound(c) && (c->has_composites || ast->state))
        imp_find_writes(c);
    if (is_sound(c) && ast->state)
        imp_lay_out_state(c);
    ast->has_data |= ast->state && ast->state->owners.owns_memory;
    ast->uses_reals |= ast->has_data;
    if (is_sound(c) && ast->has_data)
        imp_check_depth_of_data(c, ast->root);
    if (is_sound(c) && (ast->has_data || ast->state))
        imp_check_lost_changes(c);
    if (is_sound(c) && (c->has_composites || ast->state))
        imp_check_references(c);
    for (size_t i = 0; i < ast->functions.count && is_sound(c); i++) {
        c->function = &ast->functions.items[i];
        if (c->has_composites)
            imp_decide_ownership(c);
        imp_lay_out_frame(c);
    }
}

static imp_status run_passes(imp_checker *c)
{
    imp_ast *ast = c->ast;
    if (!imp_resolve_imports(c))
        return has_memory(c) ? IMP_REJECTED : IMP_NO_MEMORY;
    imp_declare_records(c);
    if (has_memory(c))
        imp_declare_host_functions(c);
    imp_measure(ast->root);
    const size_t name_count = ast->names.by_id.count;
    ast->function_named = imp_allocate(&ast->allocator, name_count, sizeof(uint32_t));
    ast->main_variable_named = imp_allocate(&ast->allocator, name_count, sizeof(uint32_t));
    c->variable_named = ast->main_variable_named;
    if (!ast->function_named || !c->variable_named)
        return IMP_NO_MEMORY;

    ast->known_names = (uint32_t)name_count;
    report_findings(c);
    if (has_memory(c))
        imp_declare_functions(c);
    if (has_memory(c))
        imp_evaluate_definitions(c);
    for (size_t i = 0; i < ast->functions.count && has_memory(c); i++)
        check_function(c, &ast->functions.items[i]);
    if (c->has_added_nodes)
        imp_measure(ast->root);
    if (is_sound(c))
        finish_program(c);
    imp_deallocate(&ast->allocator, c->callees_first);
    imp_deallocate(&ast->allocator, c->outer_names);
    if (!ast->main) {
        imp_deallocate(&ast->allocator, ast->main_variable_named);
        ast->main_variable_named = NULL;
    }
    return ast->failure == IMP_OK ? imp_reporter_status(&c->reporter) : ast->failure;
}

imp_status imp_check(imp_ast *ast, const imp_options *options, imp_diagnostics *diagnostics)
{
    if (!ast)
        return imp_report_null(diagnostics, __func__);
    if (ast->stage != IMP_AST_UNCHECKED)
        return imp_report_misuse(diagnostics, "the AST has been checked already");
    if (ast->failure == IMP_MISUSE)
        return imp_report_misuse(diagnostics, "the AST is malformed: %s", ast->failure_reason);
    if (ast->failure != IMP_OK)
        return ast->failure;

    imp_checker c = {.ast = ast,
                     .options = imp_options_or_default(options),
                     .reporter = imp_reporter_for_map(diagnostics, &ast->sources)};
    ast->excludes_last = c.options->settings.for_end == IMP_FOR_END_EXCLUSIVE;
    ast->prints_state |= c.options->settings.print_state;
    const imp_status status = run_passes(&c);
    imp_deallocate(&ast->allocator, c.imports);
    ast->stage = status == IMP_OK ? IMP_AST_CHECKED : IMP_AST_UNUSABLE;
    imp_verify_ast(ast);
    return status == IMP_OK ? imp_ast_require_checked(ast, options, diagnostics) : status;
}
