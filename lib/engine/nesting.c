/* A call that an extern's callback makes on its own run. It is a part of the execution under way,
 * and shares that one's steps, clock, memory and depth of calls. */
#include "engine/run_errors.h"

#include "base/diagnostics/reporter.h"
#include "runtime/library/stacks.h"

enum {
    STACK_ALIGNMENT = 16
};

/* What the waiting program needs back. */
typedef struct suspension {
    imp_open_extern open_extern;
    imp_awaited_result *awaited;
    int64_t stack_limit;
    uint32_t stack_generation;
} suspension;

/* Only unwinding tells a call from the extern's callback from one after a longjmp out of it. That
 * is slow, so it is done once for each distance between the two frames, and so for each place in
 * the host that calls. */
bool imp_run_is_in_extern(imp_run *run)
{
    const uintptr_t open_frame = run->host.open_extern.call.frame;
    if (!run->is_executing || open_frame == 0)
        return false;
    const uintptr_t distance = open_frame - IMP_THIS_CALL.frame;
    uint16_t *known = &run->callback_distances[distance / STACK_ALIGNMENT %
                                               IMP_COUNT_OF(run->callback_distances)];
    if (distance > 0 && distance == *known)
        return true;
    const bool is_inside = imp_is_inside_call(run->host.open_extern.call);
    if (is_inside && distance <= UINT16_MAX)
        *known = (uint16_t)distance;
    return is_inside;
}

/* The extern's call that started this level, or that would start the next. */
static imp_span extern_call_at(const imp_run *run, size_t level)
{
    return imp_span_of_site(level > run->nesting ? run->host.open_extern.site
                                                 : run->levels.items[level].extern_call);
}

bool imp_run_is_in_use(const imp_run *run, const imp_global *var)
{
    const imp_ast *ast = run->program->ast;
    const imp_access_path whole = {.root = (uint32_t)(var - ast->state->globals.items),
                                   .root_kind = IMP_GLOBAL_ROOT};
    for (size_t level = 1; ast->nesting && level <= run->nesting + 1; level++) {
        if (imp_exposed_to_change(ast->nesting, extern_call_at(run, level).start, &whole))
            return true;
    }
    return false;
}

IMP_NOINLINE static imp_status check_references(const imp_run *run, const imp_function *function,
                                                imp_diagnostics *diagnostics)
{
    const imp_ast *ast = run->program->ast;
    for (size_t level = 1; ast->nesting && level <= run->nesting + 1; level++) {
        const imp_access_path *held =
            imp_exposed_to_function(ast->nesting, extern_call_at(run, level).start, function);
        if (!held)
            continue;
        const imp_name *var =
            held->root == IMP_ANY_ROOT ? NULL : ast->state->globals.items[held->root].variable.name;
        imp_reporter reporter = imp_reporter_for_map(diagnostics, &ast->sources);
        imp_report_error(&reporter, IMP_CODE_MISUSE, extern_call_at(run, level),
                         "'%s' cannot be called now: it may resize or replace '%s', which "
                         "a loop or an argument refers to during this call",
                         imp_abbreviate(function->name->text, function->name->length).text,
                         var ? imp_abbreviate(var->text, var->length).text : "var");
        imp_report_help(&reporter, "let the script loop with an index or pass a copy, or let the "
                                   "host make its call after this one has returned");
        return IMP_MISUSE;
    }
    return IMP_OK;
}

/* A callback may not catch these, or a script could outlast its limits. */
static bool ends_whole_nest(const imp_fault *fault)
{
    return fault == &imp_fault_step_limit || fault == &imp_fault_time_limit ||
           fault == &imp_fault_interrupted;
}

IMP_NOINLINE static imp_status report_nested_failure(imp_run *run, imp_diagnostics *diagnostics)
{
    imp_machine *machine = &run->host.machine;
    const imp_status status = imp_report_failure(run, diagnostics);
    run->nested_error = machine->failure.fault->code;
    machine->heap->has_garbage = true;
    if (!ends_whole_nest(machine->failure.fault))
        machine->failure.fault = NULL;
    return status;
}

static bool enter(imp_run *run, const imp_function *function, const imp_open_extern *open)
{
    imp_machine *machine = &run->host.machine;
    const imp_site site = imp_site_for(function->span);
    imp_nest_level *level = imp_run_level(run, site, run->nesting);
    if (!level)
        return false;
    level->extern_call = open->site;
    if (open->depth <= 0)
        return imp_machine_fail(machine, site, &imp_fault_call_depth, IMP_MAX_CALL_DEPTH);
    if (!imp_host_claim_stack(&run->host, IMP_THIS_CALL.frame))
        return imp_machine_fail(machine, site, &imp_fault_stack_spent, 0);
    return imp_rt_poll(machine, site);
}

static imp_status call(imp_run *run, const imp_function *function, const imp_value *arguments,
                       imp_diagnostics *diagnostics, imp_value *result)
{
    imp_host *host = &run->host;
    imp_frames *frames = &run->interpreter.frames;
    const suspension outer = {host->open_extern, run->awaited,
                              host->machine.words[IMP_WORD_STACK_LIMIT], host->stack_generation};
    host->open_extern.call.frame = 0;
    run->awaited = NULL;
    run->needs_care = true;
    run->nesting++;

    imp_status status = IMP_OK;
    imp_prepared prepared = {.function = function, .code = imp_run_code_of(run, function)};
    if (enter(run, function, &outer.open_extern))
        prepared.frame = imp_run_open_frame(run, function, frames->current->capacity);
    if (prepared.frame) {
        imp_switch_to_program(host);
        status = imp_run_function(run, &prepared, outer.open_extern.depth - 1, arguments,
                                  diagnostics, result);
        if (host->machine.output.used > 0) /* the callback may print too */
            imp_rt_flush(&host->machine);
        imp_switch_to_host(host);
        imp_pop_chunk(frames);
    }

    run->nesting--;
    run->awaited = outer.awaited;
    host->open_extern = outer.open_extern;
    host->machine.words[IMP_WORD_STACK_LIMIT] = outer.stack_limit;
    host->stack_generation = outer.stack_generation;
    return host->machine.failure.fault ? report_nested_failure(run, diagnostics) : status;
}

imp_status imp_run_call_nested(imp_run *run, const imp_function *function,
                               const imp_value *arguments, size_t count,
                               imp_diagnostics *diagnostics, imp_value *result)
{
    if (!imp_run_is_in_extern(run))
        return imp_refuse_busy_run(diagnostics);
    run->nested_error = IMP_CODE_NONE;
    if (imp_check_signature(run, function, arguments, count, diagnostics) != IMP_OK ||
        imp_check_host_arguments(function, arguments, diagnostics) != IMP_OK ||
        check_references(run, function, diagnostics) != IMP_OK)
        return IMP_MISUSE;
    if (run->host.machine.failure.fault)
        return imp_report_failure(run, diagnostics);
    return call(run, function, arguments, diagnostics, result);
}
