#include "engine/run_errors.h"

#include "base/diagnostics/reporter.h"

#include <inttypes.h>

IMP_PRINTF(4, 5)
static void report_fault(imp_reporter *reporter, imp_code code, imp_span span, const char *format,
                         ...)
{
    va_list arguments;
    va_start(arguments, format);
    imp_report(reporter, IMP_SEVERITY_RUNTIME_ERROR, code, span, format, arguments);
    va_end(arguments);
}

static void report_calls(imp_reporter *reporter, imp_call_trail *trail)
{
    for (uint32_t i = 0; i < trail->count && i < IMP_LISTED_CALLS; i++)
        imp_report_note(reporter, imp_span_of_site(trail->innermost[i]), "called from here");
    const uint32_t rest = trail->count - IMP_LISTED_CALLS;
    if (trail->count > IMP_LISTED_CALLS)
        imp_report_note(reporter, IMP_NOWHERE, "and from %" PRIu32 " more call%s", rest,
                        rest == 1 ? "" : "s");
    trail->count = 0;
}

imp_status imp_report_failure(imp_run *run, imp_diagnostics *diagnostics)
{
    const imp_failure *failure = &run->host.machine.failure;
    const imp_fault *fault = failure->fault;
    const imp_phrase reason =
        imp_describe_errno(fault->details == IMP_DETAILS_ERRNO ? (int)failure->first : 0);
    imp_message message;
    imp_word_failure(failure, reason.text, &message);

    imp_reporter reporter = imp_reporter_for_map(diagnostics, &run->program->ast->sources);
    report_fault(&reporter, fault->code, imp_span_of_site(failure->site), "%s%s%s%s",
                 message.parts[0], message.parts[1], message.parts[2], message.parts[3]);
    if (fault->help)
        imp_report_help(&reporter, "%s", fault->help);
    if (run->host.trail)
        report_calls(&reporter, run->host.trail);
    return fault == &imp_fault_out_of_memory || reporter.out_of_memory ? IMP_NO_MEMORY
                                                                       : IMP_RUNTIME_ERROR;
}

imp_status imp_refuse_null_run(const char *function, imp_diagnostics *diagnostics)
{
    return imp_report_misuse(
        diagnostics, "%s got NULL for its run: perhaps the program did not compile", function);
}

imp_status imp_refuse_busy_run(imp_diagnostics *diagnostics)
{
    return imp_report_misuse(diagnostics,
                             "this run is executing already, or a callback never "
                             "returned to it; only an extern may call its functions now");
}

static imp_status check_ready(imp_run *run, imp_diagnostics *diagnostics)
{
    if (run->is_executing)
        return imp_refuse_busy_run(diagnostics);
    imp_host_forget_last(&run->host);
    if (imp_limits_need_metering(&run->limits) && !run->host.machine.is_watched)
        return imp_report_misuse(diagnostics, "a step or time limit needs a program that was "
                                              "compiled with imp_options_set_metered");
    return IMP_OK;
}

imp_status imp_check_main(imp_run *run, imp_diagnostics *diagnostics)
{
    if (check_ready(run, diagnostics) != IMP_OK)
        return IMP_MISUSE;
    if (!run->program->ast->main)
        return imp_report_misuse(
            diagnostics,
            "this is a library: it has no main block, between 'begin' and 'end', to run");
    return IMP_OK;
}

/* By its address alone, since another program's may have been freed. */
static bool is_function_of(const imp_function *function, const imp_ast *ast)
{
    return (uintptr_t)function - (uintptr_t)ast->functions.items <
           ast->functions.count * sizeof *function;
}

imp_status imp_check_call(imp_run *run, const imp_function *function, const void *arguments,
                          size_t count, imp_diagnostics *diagnostics)
{
    if (check_ready(run, diagnostics) != IMP_OK)
        return IMP_MISUSE;
    return imp_check_signature(run, function, arguments, count, diagnostics);
}

imp_status imp_check_signature(const imp_run *run, const imp_function *function,
                               const void *arguments, size_t count, imp_diagnostics *diagnostics)
{
    if (!function)
        return imp_report_misuse(
            diagnostics, "the function is NULL: perhaps the program defines none of that name");
    if (!is_function_of(function, run->program->ast))
        return imp_report_misuse(diagnostics, "the function is not one of this program's");
    if (function->is_extern)
        return imp_report_misuse(diagnostics, "'%s' is an extern: only the program calls it",
                                 function->name->text);
    if (run->program->settings.standalone)
        return imp_report_misuse(diagnostics, "a standalone program's functions cannot be called");
    if (count != function->parameter_count)
        return imp_report_misuse(diagnostics, "'%s' takes %zu argument(s), but gets %zu",
                                 function->name->text, (size_t)function->parameter_count, count);
    if (!arguments && count > 0)
        return imp_report_misuse(diagnostics, "the arguments of '%s' are NULL",
                                 function->name->text);
    return IMP_OK;
}

imp_status imp_refuse_typed_function(imp_run *run, const imp_function *function,
                                     imp_diagnostics *diagnostics)
{
    if (!run->is_executing)
        imp_host_forget_last(&run->host);
    return imp_report_misuse(diagnostics,
                             "'%s' has other types than int: call it with imp_run_call_values",
                             function->name->text);
}

imp_status imp_refuse_because(const char *reason, const imp_variable *variable,
                              const imp_function *function, imp_diagnostics *diagnostics)
{
    char subject[3 * IMP_PHRASE_SIZE];
    const imp_phrase name = imp_abbreviate(variable->name->text, variable->name->length);
    if (function)
        (void)snprintf(subject, sizeof subject, "argument %td of '%s', '%s',",
                       variable - function->variables.items + 1,
                       imp_abbreviate(function->name->text, function->name->length).text,
                       name.text);
    else
        (void)snprintf(subject, sizeof subject, "'%s'", name.text);
    return imp_report_misuse(diagnostics, "%s %s", subject, reason);
}

imp_status imp_refuse_value(const imp_value *value, const imp_variable *variable,
                            const imp_function *function, imp_diagnostics *diagnostics)
{
    const imp_datatype *type = variable->type;
    const bool has_right_type =
        imp_is_aggregate(type)
            ? value->type != IMP_TYPE_NONE && value->type == imp_lending_type(type)
            : imp_converts_to(imp_type_of_value(value), type);
    char reason[3 * IMP_PHRASE_SIZE];
    if (value->type == IMP_TYPE_NONE && value->length > 0)
        (void)snprintf(reason, sizeof reason,
                       "must be %s, but was made with a type that does not end in _ARRAY",
                       type->description);
    else if (!has_right_type)
        (void)snprintf(reason, sizeof reason, "must be %s, not %s", type->description,
                       imp_describe_value(value));
    else if (imp_is_record(type) && !value->as.elements)
        (void)snprintf(reason, sizeof reason, "is NULL");
    else if (imp_is_array(type) ? !imp_can_lend(value, type) : !imp_value_is_whole(value))
        (void)snprintf(reason, sizeof reason, "cannot have %zu elements%s", value->length,
                       value->as.elements ? "" : " at NULL");
    else if (variable->is_resized)
        (void)snprintf(reason, sizeof reason,
                       "is the host's memory, but the program may resize it; pass a copy, with "
                       "imp_value_list");
    else
        (void)snprintf(reason, sizeof reason, "is read-only, but the program may write to it");
    return imp_refuse_because(reason, variable, function, diagnostics);
}
