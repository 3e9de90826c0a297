#include "engine/native.h"

#include "llvm/jit/jit.h"
#include "runtime/library/stacks.h"

#include <pthread.h>
#include <signal.h>

enum {
    /* What compiling costs, in the nodes that the interpreter gets through in that time. A spot is
     * compiled once it has cost as much, so waiting never loses more than it could have saved. */
    FIXED_COST = 8 * 1000 * 1000,
    COST_PER_NODE = 40 * 1000,

    COMPILER_STACK_SIZE = 16 * 1024 * 1024,
    AMPLE_STACK = 6 * 1024 * 1024,

    RETRY_INTERVAL = 1024, /* rounds or calls, while another thread compiles */
};

typedef struct compiled_spot {
    atomic_bool was_tried;
    imp_native_code code; /* written before that is set */
} compiled_spot;

struct imp_native_tier {
    const imp_allocator *allocator;
    imp_jit jit;
    atomic_bool is_compiling; /* no thread waits for that, so the child of a fork cannot hang */
    compiled_spot *spots;
};

typedef struct job {
    const imp_program *program;
    imp_jit_entry entry;
    imp_status status;
} job;

static void free_tier(imp_native_tier *tier)
{
    imp_jit_free(&tier->jit);
    imp_deallocate(tier->allocator, tier->spots);
    imp_deallocate(tier->allocator, tier);
}

static bool add_tier(imp_program *program)
{
    const imp_allocator *allocator = &program->ast->allocator;
    program->native = imp_allocate(allocator, 1, sizeof *program->native);
    if (!program->native)
        return false;
    program->native->allocator = allocator;
    program->free_native = free_tier;
    return true;
}

imp_status imp_compile_whole(imp_program *program, imp_diagnostics *diagnostics)
{
    const imp_ast *ast = program->ast;
    program->entries = imp_allocate(&ast->allocator, ast->functions.count, sizeof(imp_native_code));
    imp_jit_entry *entries = imp_allocate(&ast->allocator, ast->functions.count, sizeof *entries);
    imp_status status = program->entries && entries && add_tier(program) ? IMP_OK : IMP_NO_MEMORY;

    size_t count = 0;
    for (size_t i = 0; i < ast->functions.count && status == IMP_OK; i++) {
        const imp_function *function = &ast->functions.items[i];
        if (function == ast->main || (function->body && !program->settings.standalone))
            entries[count++].function = function;
    }
    if (count > 0)
        status = imp_jit_compile(&program->native->jit, ast, &program->settings, entries, count,
                                 diagnostics);
    for (size_t i = 0; i < count; i++)
        program->entries[entries[i].function->index] = entries[i].code;
    imp_deallocate(&ast->allocator, entries);
    return status;
}

static uint64_t patience(const imp_program *program, uint32_t spot)
{
    if (program->settings.tier_threshold > 0)
        return program->settings.tier_threshold;
    return COST_PER_NODE +
           FIXED_COST / imp_hot_spot_node(&program->bytecode.hot_spots.items[spot])->weight;
}

/* Adds the functions that `root` calls, and that are not on the list yet. */
static size_t list_callees(const imp_node *root, bool *is_listed, uint32_t *list, size_t count)
{
    for (const imp_node *node = root; node; node = imp_walk(node, root)) {
        if (imp_calls_function(node) && !is_listed[node->function]) {
            is_listed[node->function] = true;
            list[count++] = node->function;
        }
    }
    return count;
}

/* A spot is compiled with all that it may call. Finding that takes a walk, so it is left until the
 * spot has proved warm. */
static imp_status further_patience(const imp_program *program, uint32_t spot, uint64_t *count)
{
    *count = 0;
    if (program->settings.tier_threshold > 0)
        return IMP_OK;
    const imp_ast *ast = program->ast;
    const imp_node *root = imp_hot_spot_node(&program->bytecode.hot_spots.items[spot]);
    bool *is_listed = imp_allocate(&ast->allocator, ast->functions.count, sizeof *is_listed);
    uint32_t *list = imp_allocate(&ast->allocator, ast->functions.count, sizeof *list);
    const imp_status status = is_listed && list ? IMP_OK : IMP_NO_MEMORY;
    size_t listed = status == IMP_OK ? list_callees(root, is_listed, list, 0) : 0;
    for (size_t i = 0; i < listed; i++) {
        const imp_node *callee = ast->functions.items[list[i]].node;
        *count += (uint64_t)COST_PER_NODE * callee->weight / root->weight;
        listed = list_callees(callee, is_listed, list, listed);
    }
    imp_deallocate(&ast->allocator, is_listed);
    imp_deallocate(&ast->allocator, list);
    return status;
}

static void *do_job(void *data)
{
    job *work = data;
    const imp_program *program = work->program;
    imp_settings settings = program->settings;
    settings.on_stage = NULL; /* the callback's data need not have outlived the compilation */
    work->status =
        imp_jit_compile(&program->native->jit, program->ast, &settings, &work->entry, 1, NULL);
    return NULL;
}

/* A run may be on a small stack, and LLVM needs a large one. A thread then lends its own: the
 * caller waits, so there is no concurrency, and the thread takes none of the host's signals. */
static void do_job_on_large_stack(job *work)
{
    const uintptr_t here = (uintptr_t)__builtin_frame_address(0);
    const imp_stack_extent stack = imp_stack_around(here);
    if (imp_stack_holds(stack, here - AMPLE_STACK)) {
        do_job(work);
        return;
    }
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, COMPILER_STACK_SIZE);
    sigset_t all;
    sigset_t old;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &old);
    pthread_t thread;
    const bool started = pthread_create(&thread, &attributes, do_job, work) == 0;
    pthread_sigmask(SIG_SETMASK, &old, NULL);
    if (started)
        pthread_join(thread, NULL);
    pthread_attr_destroy(&attributes);
}

static imp_status compile_spot(const imp_program *program, uint32_t spot, imp_heat *heat)
{
    const imp_hot_spot *place = &program->bytecode.hot_spots.items[spot];
    imp_native_tier *tier = program->native;
    compiled_spot *compiled = &tier->spots[spot];
    job work = {program, {place->function, place->loop, NULL}, IMP_OK};

    if (!atomic_load(&compiled->was_tried) && !atomic_exchange(&tier->is_compiling, true)) {
        if (!atomic_load(&compiled->was_tried)) {
            do_job_on_large_stack(&work);
            compiled->code = work.entry.code;
            atomic_store(&compiled->was_tried, work.status != IMP_NO_MEMORY);
        }
        atomic_store(&tier->is_compiling, false);
    }
    if (atomic_load(&compiled->was_tried))
        heat->code = compiled->code;
    else
        heat->countdown = RETRY_INTERVAL;
    return work.status;
}

imp_status imp_attach_tier(imp_program *program)
{
    if (!add_tier(program))
        return IMP_NO_MEMORY;
    program->patience = patience;
    program->further_patience = further_patience;
    program->compile_spot = compile_spot;
    program->native->spots = imp_allocate(program->native->allocator,
                                          program->bytecode.hot_spots.count, sizeof(compiled_spot));
    return program->native->spots ? IMP_OK : IMP_NO_MEMORY;
}
