/* How deep the calls from each function can go. Native code checks the stack only where that is
 * deep or unknown. The search keeps its own stack, since a chain of calls has no limit. */
#include "front/checker/checker.h"

typedef enum progress {
    UNSEEN,
    OPEN,
    DONE,
} progress;

typedef struct visit {
    progress progress;
    const imp_node *resume_at;
    imp_function *caller;
} visit;

static void raise_height(imp_function *caller, uint32_t below)
{
    const uint32_t height = below == IMP_UNBOUNDED_CALLS ? below : below + 1;
    if (height > caller->call_height)
        caller->call_height = height;
}

static imp_function *open_function(visit *visits, imp_function *opened, imp_function *from)
{
    visits[opened->index] = (visit){OPEN, opened->body, from};
    return opened;
}

/* Adds each function that it finishes at `*finished`. */
static void search_from(imp_ast *ast, visit *visits, imp_function *function, uint32_t **finished)
{
    while (function) {
        visit *current = &visits[function->index];
        const imp_node *node = current->resume_at;
        if (!node) {
            current->progress = DONE;
            *(*finished)++ = function->index;
            function = current->caller;
            continue;
        }
        if (imp_calls_function(node)) {
            imp_function *callee = &ast->functions.items[imp_callee(ast, node)->index];
            const progress seen = visits[callee->index].progress;
            if (seen == UNSEEN) {
                function = open_function(visits, callee, function); /* then back to this call */
                continue;
            }
            raise_height(function, seen == OPEN ? IMP_UNBOUNDED_CALLS : callee->call_height);
        }
        current->resume_at = imp_walk(node, function->body);
    }
}

void imp_measure_calls(imp_checker *c)
{
    imp_ast *ast = c->ast;
    visit *visits = imp_allocate(&ast->allocator, ast->functions.count, sizeof *visits);
    c->callees_first =
        visits ? imp_allocate(&ast->allocator, ast->functions.count, sizeof(uint32_t)) : NULL;
    uint32_t *finished = c->callees_first;
    c->reporter.out_of_memory |= !finished;
    for (size_t i = 0; finished && i < ast->functions.count; i++) {
        if (visits[i].progress == UNSEEN)
            search_from(ast, visits, open_function(visits, &ast->functions.items[i], NULL),
                        &finished);
    }
    imp_deallocate(&ast->allocator, visits);
}
