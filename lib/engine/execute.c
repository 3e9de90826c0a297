/* Executes the main block or a function, in whichever engine the program has. */
#include "engine/run.h"

#include "base/diagnostics/reporter.h"
#include "runtime/library/stacks.h"

IMP_PRINTF(4, 5)
static void report_fault(imp_reporter *reporter, imp_code code, imp_span span, const char *format,
                         ...)
{
    va_list arguments;
    va_start(arguments, format);
    imp_report(reporter, IMP_SEVERITY_RUNTIME_ERROR, code, span, format, arguments);
    va_end(arguments);
}

IMP_NOINLINE static imp_status report_failure(const imp_run *run, imp_diagnostics *diagnostics)
{
    const imp_failure *failure = &run->host.machine.failure;
    const imp_fault *fault = failure->fault;
    const imp_phrase reason =
        imp_describe_errno(fault->details == IMP_DETAILS_ERRNO ? (int)failure->first : 0);
    imp_message message;
    imp_word_failure(failure, reason.text, &message);

    imp_reporter reporter = imp_reporter_for(diagnostics, run->program->ast->source);
    const imp_span span = {(uint32_t)(failure->site >> 32), (uint32_t)failure->site};
    report_fault(&reporter, fault->code, span, "%s%s%s%s", message.parts[0], message.parts[1],
                 message.parts[2], message.parts[3]);
    if (fault->help)
        imp_report_help(&reporter, "%s", fault->help);
    return fault == &imp_fault_out_of_memory || reporter.out_of_memory ? IMP_NO_MEMORY
                                                                       : IMP_RUNTIME_ERROR;
}

static imp_status check_ready(imp_run *run, imp_diagnostics *diagnostics)
{
    if (run->is_executing)
        return imp_report_misuse(
            diagnostics,
            "this run is executing already, or a callback never returned to it; use another");
    imp_host_forget_last(&run->host);
    if (imp_limits_need_metering(&run->limits) && !run->host.machine.is_watched)
        return imp_report_misuse(diagnostics, "a step or time limit needs a program that was "
                                              "compiled with imp_options_set_metered");
    return IMP_OK;
}

static size_t frame_size(const imp_program *program, const imp_function *function)
{
    if (!function)
        return 0;
    return program->entries ? function->frame.size
                            : program->bytecode.routines[function->index].frame_size;
}

/* Starts the machine, with room for the function's frame at `base`. */
static bool begin(imp_run *run, imp_call_mark call, const imp_function *function, size_t base)
{
    imp_machine *machine = &run->host.machine;
    const imp_site site = imp_site_at(function->node);
    run->is_executing = true;
    if (call.frame != run->call.frame && !imp_host_claim_stack(&run->host, call.frame))
        return imp_machine_fail(machine, site, &imp_fault_stack_spent, 0);
    run->call = call;
    machine->limits = run->limits;
    imp_host_start_clock(&run->host);
    return imp_interpreter_reserve(&run->interpreter, site,
                                   base + frame_size(run->program, function)) &&
           imp_rt_poll(machine, site);
}

static bool execute(imp_run *run, const imp_function *function, size_t base)
{
    if (!run->program->entries)
        return imp_interpret(&run->interpreter, function, base);
    return run->program->entries[function->index](&run->host.machine,
                                                  run->interpreter.slots.items + base,
                                                  IMP_MAX_CALL_DEPTH) != IMP_OUTCOME_FAILED;
}

/* The last use of the run. */
static imp_status end(imp_run *run, imp_diagnostics *diagnostics)
{
    imp_machine *machine = &run->host.machine;
    imp_rt_release_since(machine, 0);
    run->is_executing = false;
    const imp_status status = machine->failure.fault ? report_failure(run, diagnostics) : IMP_OK;
    if (run->was_freed)
        imp_run_free(run);
    return status;
}

imp_status imp_run_main(imp_run *run, imp_diagnostics *diagnostics)
{
    if (!run)
        return imp_report_null(diagnostics, __func__);
    const imp_ast *ast = run->program->ast;
    run->has_state &= run->is_executing;
    imp_status status = check_ready(run, diagnostics);
    if (status != IMP_OK)
        return status;
    if (!ast->main)
        return imp_report_misuse(
            diagnostics,
            "this is a library: it has no main block, between 'begin' and 'end', to run");
    imp_run_release_final_arrays(run);
    if (begin(run, IMP_THIS_CALL, ast->main, 0)) {
        imp_run_prepare_frame(run);
        if (execute(run, ast->main, 0) && ast->prints_state)
            imp_run_print_state(run);
    }
    run->has_state = imp_machine_finish(&run->host.machine) && !run->program->settings.standalone;
    if (run->has_state)
        imp_run_keep_arrays(run);
    return end(run, diagnostics);
}

imp_argument imp_argument_integer(int64_t value)
{
    return (imp_argument){.value = value};
}

imp_argument imp_argument_array(int64_t *elements, size_t length)
{
    return (imp_argument){.is_array = true, .elements = elements, .length = length};
}

static imp_status check_call(const imp_program *program, const imp_function *function,
                             const imp_argument *arguments, size_t count,
                             imp_diagnostics *diagnostics)
{
    if (!function || function->index >= program->ast->functions.count ||
        function != &program->ast->functions.items[function->index])
        return imp_report_misuse(diagnostics, "the function is not one of this program's");
    if (program->settings.standalone)
        return imp_report_misuse(diagnostics, "a standalone program's functions cannot be called");
    if (count != function->parameter_count)
        return imp_report_misuse(diagnostics, "'%s' takes %zu argument(s), but gets %zu",
                                 function->name->text, (size_t)function->parameter_count, count);
    for (size_t i = 0; i < count; i++) {
        const imp_argument *argument = &arguments[i];
        const bool is_array = imp_function_takes_array(function, i);
        const size_t longest = argument->elements ? INT64_MAX / sizeof(int64_t) : 0;
        if (argument->is_array != is_array)
            return imp_report_misuse(diagnostics, "argument %zu of '%s' must be %s", i + 1,
                                     function->name->text, is_array ? "an array" : "an integer");
        if (is_array && argument->length > longest)
            return imp_report_misuse(diagnostics, "argument %zu of '%s' cannot have %zu elements%s",
                                     i + 1, function->name->text, argument->length,
                                     argument->elements ? "" : " at NULL");
    }
    return IMP_OK;
}

static void pass_arguments(int64_t *frame, const imp_argument *arguments, size_t count)
{
    int64_t *slot = frame + IMP_FIRST_PARAMETER_SLOT;
    for (size_t i = 0; i < count; i++) {
        if (arguments[i].is_array) {
            *slot++ = imp_address_to_slot(arguments[i].elements);
            *slot++ = (int64_t)arguments[i].length;
        } else {
            *slot++ = arguments[i].value;
        }
    }
}

imp_status imp_run_call(imp_run *run, const imp_function *function, const imp_argument *arguments,
                        size_t count, imp_diagnostics *diagnostics, int64_t *result)
{
    if (result)
        *result = 0;
    if (!run || (!arguments && count > 0))
        return imp_report_null(diagnostics, __func__);
    imp_status status = check_ready(run, diagnostics);
    if (status == IMP_OK)
        status = check_call(run->program, function, arguments, count, diagnostics);
    if (status != IMP_OK)
        return status;

    /* Above main's frame, which the host may still read. */
    const size_t base = frame_size(run->program, run->program->ast->main);
    if (begin(run, IMP_THIS_CALL, function, base)) {
        pass_arguments(run->interpreter.slots.items + base, arguments, count);
        execute(run, function, base);
    }
    if (imp_machine_finish(&run->host.machine) && result && function->returns_value)
        *result = run->interpreter.slots.items[base + IMP_RESULT_SLOT];
    return end(run, diagnostics);
}
