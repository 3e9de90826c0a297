#include "engine/native.h"

#include "engine/threads.h"
#include "llvm/jit/jit.h"
#include "runtime/library/stacks.h"

enum {
    SCANT_STACK = 256 * 1024,
    AMPLE_STACK = 6 * 1024 * 1024,
};

typedef struct job {
    imp_program *program;
    imp_settings settings;
    imp_jit_entry *entries;
    size_t count;
    imp_diagnostics *diagnostics;
    imp_status status;
} job;

static void *do_job(void *data)
{
    job *work = data;
    imp_program *program = work->program;
    const imp_jit_request request = {.ast = program->ast,
                                     .settings = &work->settings,
                                     .allocator = &program->ast->allocator,
                                     .entries = work->entries,
                                     .count = work->count,
                                     .diagnostics = work->diagnostics};
    work->status = imp_jit_compile(&program->native->jit, &request);
    return NULL;
}

/* The bytes that are left of the stack in use; 0 if that is not known. LLVM needs a large stack,
 * and a run may be on a small one, or near the end of its own. */
static size_t stack_room(void)
{
    const uintptr_t here = (uintptr_t)__builtin_frame_address(0);
    const imp_stack_extent stack = imp_stack_around(here);
    return imp_stack_holds(stack, here) ? here - stack.low : 0;
}

/* The host has promised a stack for compiling, unless it is a callback deep in a recursion. */
static void call_as_promised(void *(*work)(void *data), void *data)
{
    const size_t room = stack_room();
    imp_call_compiler(room > 0 && room < SCANT_STACK, work, data);
}

static void *ask_for_jit(void *answer)
{
    *(bool *)answer = imp_jit_is_available();
    return NULL;
}

bool imp_engine_is_available(imp_engine engine)
{
    bool is_available = engine == IMP_ENGINE_AUTO || engine == IMP_ENGINE_INTERPRETER;
    if (engine == IMP_ENGINE_JIT || engine == IMP_ENGINE_TIERED)
        call_as_promised(ask_for_jit, &is_available);
    return is_available;
}

static void free_native(imp_program *program)
{
    imp_tasks_free(program->native->schedule.tasks);
    imp_jit_free(&program->native->jit);
    imp_deallocate(&program->ast->allocator, program->native);
}

bool imp_open_native(imp_program *program)
{
    if (!program->native) {
        program->native = imp_allocate(&program->ast->allocator, 1, sizeof *program->native);
        program->free_native = free_native;
    }
    return program->native != NULL;
}

imp_status imp_compile_whole(imp_program *program, imp_diagnostics *diagnostics)
{
    const imp_ast *ast = program->ast;
    program->entries = imp_allocate(&ast->allocator, ast->functions.count, sizeof(imp_native_code));
    imp_jit_entry *entries = imp_allocate(&ast->allocator, ast->functions.count, sizeof *entries);
    const bool has_memory = program->entries && entries && imp_open_native(program);
    job work = {program, program->settings, entries, 0, diagnostics, IMP_NO_MEMORY};

    for (size_t i = 0; i < ast->functions.count && has_memory; i++) {
        const imp_function *function = &ast->functions.items[i];
        if (function == ast->main || (function->body && !program->settings.standalone))
            entries[work.count++].function = function;
    }
    if (work.count > 0)
        call_as_promised(do_job, &work);
    for (size_t i = 0; i < work.count; i++)
        program->entries[entries[i].function->index] = entries[i].code;
    imp_deallocate(&ast->allocator, entries);
    return has_memory && work.count == 0 ? IMP_OK : work.status;
}

imp_status imp_compile_spot(imp_program *program, const imp_hot_spot *spot, imp_native_code *code)
{
    imp_jit_entry entry = {spot->function, spot->loop, NULL};
    job work = {program, program->settings, &entry, 1, NULL, IMP_LLVM_ERROR};
    work.settings.on_stage = NULL; /* the callback's data need not have outlived the compilation */
    imp_call_compiler(stack_room() < AMPLE_STACK, do_job, &work);
    *code = entry.code;
    return work.status;
}
