/* Runs the folder over each function, with the analyses of loops. */
#include <imp/folder.h>

#include "optimizer/loops/loops.h"
#include "optimizer/remainders.h"

static void walk_function(imp_folder *f, const imp_function *function, bool looks_deeper)
{
    const imp_allocator *allocator = &f->ast->allocator;
    const size_t count = function->variables.count * (looks_deeper ? 2 : 1);
    f->function = function;
    f->looks_deeper = looks_deeper;
    f->returned = IMP_NO_VALUE;
    f->assignments = imp_allocate(allocator, count, sizeof *f->assignments);
    if (f->assignments && looks_deeper)
        imp_follow_elements(f);

    /* An unassigned variable counts as any integer, so only an assigned one can be a constant. */
    if (imp_environment_start(&f->known, allocator, count, function->body->weight,
                              IMP_ANY_INTEGER) &&
        f->assignments)
        imp_fold_statement(f, function->body);
    f->reporter.out_of_memory |= f->known.out_of_memory || !f->assignments;
    if (f->results && function->result == IMP_INT && !imp_environment_is_spent(&f->known) &&
        !imp_range_is_empty(f->returned))
        f->results[function->index] = f->returned;
    imp_environment_free(&f->known);
    imp_deallocate(allocator, f->assignments);
}

static bool has_bounded_call(const imp_folder *f, const imp_node *body)
{
    const imp_node *node = f->results ? body : NULL;
    while (node &&
           !(imp_calls_function(node) &&
             !imp_range_covers(f->results[imp_callee(f->ast, node)->index], IMP_ANY_INTEGER)))
        node = imp_walk(node, body);
    return node != NULL;
}

/* The ranges of elements and of results are left to a second walk, which warns of nothing.
 * Otherwise they would bring new warnings to programs that compile under -Werror. */
static void fold_function(imp_loop_optimizer *o, const imp_function *function)
{
    imp_folder *f = &o->folder;
    imp_find_remainders(function->body);
    if (imp_loop_height(function->body) == 0 ||
        !(imp_has_own_int_array(function) || has_bounded_call(f, function->body))) {
        walk_function(f, function, false);
        return;
    }
    imp_loop_optimizer first = *o;
    first.guard_budget = 0;
    first.folder.results = NULL;
    walk_function(&first.folder, function, false);
    imp_measure(function->body);
    f->reporter = imp_reporter_for(NULL, NULL);
    walk_function(f, function, true);
    first.folder.reporter.out_of_memory |= f->reporter.out_of_memory;
    f->reporter = first.folder.reporter;
}

imp_status imp_fold(imp_ast *ast, imp_diagnostics *diagnostics)
{
    if (!ast)
        return imp_report_null(diagnostics, __func__);
    const imp_status status = imp_ast_require_checked(ast, NULL, diagnostics);
    if (status != IMP_OK)
        return status;
    if (atomic_load(&ast->owners.others) > 0)
        return imp_report_misuse(diagnostics, "the AST cannot be folded while it is in use");

    if (ast->is_folded)
        return IMP_OK;
    ast->is_folded = true;

    imp_loop_optimizer optimizer = imp_loop_optimizer_for(ast, diagnostics);
    imp_folder *f = &optimizer.folder;
    const size_t count = ast->functions.count;
    if (ast->is_typed && imp_loop_height(ast->root) > 0) {
        f->results = imp_allocate(&ast->allocator, count, sizeof *f->results);
        f->reporter.out_of_memory |= !f->results;
    }
    for (size_t i = 0; f->results && i < count; i++)
        f->results[i] = IMP_ANY_INTEGER;
    for (size_t i = 0; i < count; i++) {
        if (ast->functions.items[i].body)
            fold_function(&optimizer, &ast->functions.items[i]);
    }
    imp_deallocate(&ast->allocator, f->results);
    imp_measure(ast->root);
    if (f->reporter.out_of_memory)
        ast->stage = IMP_AST_UNUSABLE;
    imp_verify_ast(ast);
    return imp_reporter_status(&f->reporter);
}
