/* Executes the main block or a function, in whichever engine the program has. A host may call
 * millions of times a second, so whatever is the same as last time is not done again. */
#include "engine/run_errors.h"

#include "base/diagnostics/reporter.h"
#include "engine/passing.h"
#include "runtime/library/stacks.h"

/* Claims the stack and makes room for the frame. A function's is above main's, which the host may
 * still read. False if that has failed the run. */
static bool prepare(imp_run *run, const imp_function *function, uintptr_t stack_frame)
{
    const imp_site site = imp_site_for(function->span);
    imp_frames *frames = &run->interpreter.frames;
    const bool is_claimed = stack_frame == run->prepared.stack_frame;
    run->prepared = (imp_prepared){0};

    run->host.machine.limits = run->limits;
    imp_host_forget_last(&run->host);
    if (!is_claimed && !imp_host_claim_stack(&run->host, stack_frame))
        return imp_machine_fail(&run->host.machine, site, &imp_fault_stack_spent, 0);
    if (!imp_run_open_state(run, site))
        return false;
    frames->current = run->has_state ? frames->first : NULL;
    int64_t *frame =
        imp_run_open_frame(run, function, run->has_state ? run->program->ast->main->frame.size : 0);
    if (!frame)
        return false;
    /* A claim on a segment is not kept, since another may come to lie at the same address. */
    run->prepared = (imp_prepared){function, run->host.stack_generation == 0 ? stack_frame : 0,
                                   frame, imp_run_code_of(run, function)};
    return true;
}

static inline bool is_prepared(const imp_run *run, const imp_function *function, imp_call_mark call)
{
    return function && function == run->prepared.function &&
           call.frame == run->prepared.stack_frame && !run->is_executing;
}

IMP_NOINLINE static bool start_watch(imp_run *run, const imp_function *function)
{
    imp_host_start_clock(&run->host);
    return imp_rt_poll(&run->host.machine, imp_site_for(function->span));
}

static inline bool begin(imp_run *run, const imp_function *function, imp_call_mark call)
{
    imp_host_forget_last(&run->host);
    run->is_executing = true;
    run->call = call;
    imp_switch_to_program(&run->host);
    return !IMP_UNLIKELY(run->host.machine.is_watched) || start_watch(run, function);
}

static inline int64_t *frame_of(const imp_run *run)
{
    return run->prepared.frame;
}

static inline bool execute(imp_run *run, const imp_function *function)
{
    return imp_run_execute(run, function, &run->prepared, IMP_MAX_CALL_DEPTH);
}

/* The last use of the run. A failure may quote a value, so it is reported before any is freed. */
IMP_NOINLINE static imp_status end_with_care(imp_run *run, bool keeps_result,
                                             imp_diagnostics *diagnostics)
{
    imp_machine *machine = &run->host.machine;
    const bool has_failed = machine->failure.fault != NULL;
    const imp_status status = has_failed ? imp_report_failure(run, diagnostics) : IMP_OK;
    machine->heap->has_garbage |= has_failed;
    run->nested_error = IMP_CODE_NONE;
    imp_run_drop_results(run, keeps_result && !has_failed ? 1 : 0);
    if (run->was_freed)
        imp_run_free(run);
    else
        imp_run_tidy(run);
    return status;
}

static inline void stop(imp_run *run)
{
    run->is_executing = false;
    imp_switch_to_host(&run->host);
}

static inline imp_status end(imp_run *run, bool succeeded, imp_diagnostics *diagnostics)
{
    stop(run);
    return IMP_UNLIKELY(!succeeded || run->needs_care) ? end_with_care(run, false, diagnostics)
                                                       : IMP_OK;
}

imp_status imp_run_main(imp_run *run, imp_diagnostics *diagnostics)
{
    if (!run)
        return imp_refuse_null_run(__func__, diagnostics);
    const imp_ast *ast = run->program->ast;
    if (run->has_state && !run->is_executing)
        imp_run_drop_variables(run);
    const bool is_ready = is_prepared(run, ast->main, IMP_THIS_CALL);
    if (!is_ready && imp_check_main(run, diagnostics) != IMP_OK)
        return IMP_MISUSE;
    if (!is_ready && !prepare(run, ast->main, IMP_THIS_CALL.frame))
        return end_with_care(run, false, diagnostics);
    if (begin(run, ast->main, IMP_THIS_CALL)) {
        imp_run_prepare_frame(run);
        if (execute(run, ast->main) && ast->prints_state)
            imp_run_print_state(run);
    }
    const bool succeeded = imp_machine_finish(&run->host.machine);
    if (succeeded && !run->program->settings.standalone) {
        imp_run_keep_variables(run);
        return end(run, true, diagnostics);
    }
    run->host.machine.heap->has_garbage = true;
    stop(run);
    return end_with_care(run, false, diagnostics);
}

imp_argument imp_argument_integer(int64_t value)
{
    return (imp_argument){.value = value};
}

imp_argument imp_argument_array(int64_t *elements, size_t length)
{
    return (imp_argument){.is_array = true, .elements = elements, .length = length};
}

/* A host often calls a few functions in turn, and the frame of one may serve the next. */
static bool reuse_frame(imp_run *run, const imp_function *function, uintptr_t stack_frame)
{
    imp_prepared *prepared = &run->prepared;
    if (!prepared->function || !prepared->function->name || stack_frame != prepared->stack_frame ||
        prepared->frame + imp_run_frame_size(run, function) > run->interpreter.frames.current->end)
        return false;
    prepared->function = function;
    prepared->code = imp_run_code_of(run, function);
    return true;
}

IMP_NOINLINE static imp_status prepare_call(imp_run *run, const imp_function *function,
                                            const void *arguments, size_t count,
                                            uintptr_t stack_frame, imp_diagnostics *diagnostics)
{
    if (imp_check_call(run, function, arguments, count, diagnostics) != IMP_OK)
        return IMP_MISUSE;
    return reuse_frame(run, function, stack_frame) || prepare(run, function, stack_frame)
               ? IMP_OK
               : end_with_care(run, false, diagnostics);
}

/* Gives the first that does not fit its parameter; NULL if all do. */
static inline const imp_argument *pass_arguments(int64_t *frame, const imp_function *function,
                                                 const imp_argument *arguments, size_t count)
{
    const imp_variable *parameter = function->variables.items;
    int64_t *slot = frame + function->frame.parameters;
    for (const imp_argument *argument = arguments; count > 0; count--, argument++, parameter++) {
        if (!IMP_UNLIKELY(argument->is_array != parameter->is_borrowed || argument->is_array)) {
            *slot++ = argument->value;
            continue;
        }
        if (argument->is_array != parameter->is_borrowed || parameter->is_resized ||
            (argument->elements ? argument->length > IMP_LONGEST_VIEW : argument->length > 0))
            return argument;
        *slot++ = imp_address_to_slot(argument->elements);
        *slot++ = (int64_t)argument->length;
    }
    return NULL;
}

static imp_value value_of_argument(const imp_argument *argument)
{
    return argument->is_array
               ? imp_value_array(IMP_TYPE_INT_ARRAY, argument->elements, argument->length)
               : imp_value_int(argument->value);
}

IMP_NOINLINE static imp_status refuse_argument(imp_run *run, const imp_function *function,
                                               const imp_argument *argument, size_t index,
                                               imp_diagnostics *diagnostics)
{
    const imp_value value = value_of_argument(argument);
    imp_host_forget_last(&run->host);
    return imp_refuse_value(&value, &function->variables.items[index], function, diagnostics);
}

/* The result is written last, since it may lie in the arguments or in one of their arrays. */
static inline imp_status answer(imp_status status, int64_t value, int64_t *result)
{
    if (result)
        *result = value;
    return status;
}

static inline imp_status call_nested_with(imp_run *run, const imp_function *function,
                                          const imp_argument *arguments, imp_value *values,
                                          imp_diagnostics *diagnostics, int64_t *result)
{
    for (size_t i = 0; i < function->parameter_count; i++)
        values[i] = value_of_argument(&arguments[i]);
    imp_value value = {0};
    const imp_status status =
        imp_run_call_nested(run, function, values, function->parameter_count, diagnostics, &value);
    return answer(status, status == IMP_OK ? value.as.integer : 0, result);
}

/* The values are on the stack, since a callback may never return to free them. */
IMP_NOINLINE static imp_status call_nested_with_many(imp_run *run, const imp_function *function,
                                                     const imp_argument *arguments,
                                                     imp_diagnostics *diagnostics, int64_t *result)
{
    imp_value values[IMP_MAX_PARAMETERS];
    return call_nested_with(run, function, arguments, values, diagnostics, result);
}

IMP_NOINLINE static imp_status call_nested_on_ints(imp_run *run, const imp_function *function,
                                                   const imp_argument *arguments, size_t count,
                                                   imp_diagnostics *diagnostics, int64_t *result)
{
    if (imp_check_signature(run, function, arguments, count, diagnostics) != IMP_OK)
        return answer(IMP_MISUSE, 0, result);
    if (!function->has_only_ints)
        return answer(imp_refuse_typed_function(run, function, diagnostics), 0, result);
    if (count > IMP_FEW_PARAMETERS)
        return call_nested_with_many(run, function, arguments, diagnostics, result);
    imp_value values[IMP_FEW_PARAMETERS];
    return call_nested_with(run, function, arguments, values, diagnostics, result);
}

imp_status imp_run_call(imp_run *run, const imp_function *function, const imp_argument *arguments,
                        size_t count, imp_diagnostics *diagnostics, int64_t *result)
{
    if (IMP_UNLIKELY(!run))
        return answer(imp_refuse_null_run(__func__, diagnostics), 0, result);
    if (IMP_UNLIKELY(!is_prepared(run, function, IMP_THIS_CALL) ||
                     count != function->parameter_count || (!arguments && count > 0))) {
        if (run->is_executing)
            return call_nested_on_ints(run, function, arguments, count, diagnostics, result);
        const imp_status status =
            prepare_call(run, function, arguments, count, IMP_THIS_CALL.frame, diagnostics);
        if (status != IMP_OK)
            return answer(status, 0, result);
    }
    if (IMP_UNLIKELY(!function->has_only_ints))
        return answer(imp_refuse_typed_function(run, function, diagnostics), 0, result);
    const imp_argument *misfit = pass_arguments(frame_of(run), function, arguments, count);
    if (IMP_UNLIKELY(misfit))
        return answer(
            refuse_argument(run, function, misfit, (size_t)(misfit - arguments), diagnostics), 0,
            result);

    if (begin(run, function, IMP_THIS_CALL))
        execute(run, function);
    const bool succeeded = imp_machine_finish(&run->host.machine);
    const int64_t value = succeeded && function->result ? frame_of(run)[IMP_RESULT_SLOT] : 0;
    return answer(end(run, succeeded, diagnostics), value, result);
}

/* False if one needs more care. An array of the script's records does: it must be noted, in case an
 * extern gets it. */
static inline bool pass_values(int64_t *frame, const imp_function *function,
                               const imp_value *values, size_t count)
{
    const imp_variable *parameter = function->variables.items;
    for (const imp_value *value = values; count > 0; count--, value++, parameter++) {
        const imp_type wanted = parameter->type->public_type;
        if (!IMP_UNLIKELY(value->type != wanted || !imp_is_number_type(wanted)))
            frame[parameter->slot] = value->as.integer;
        else if (wanted != IMP_TYPE_ARRAY && !imp_is_programs_text(value) &&
                 imp_value_fits(value, parameter))
            imp_pass_value(value, parameter, frame);
        else
            return false;
    }
    return true;
}

static imp_status answer_nothing(imp_status status, imp_value *result)
{
    if (result)
        *result = (imp_value){0};
    return status;
}

static imp_status answer_value(imp_status status, const imp_value *value, imp_value *result)
{
    if (result)
        *result = status == IMP_OK ? *value : (imp_value){0};
    return status;
}

IMP_NOINLINE static imp_status call_nested(imp_run *run, const imp_function *function,
                                           const imp_value *arguments, size_t count,
                                           imp_diagnostics *diagnostics, imp_value *result)
{
    imp_value value = {0};
    return answer_value(imp_run_call_nested(run, function, arguments, count, diagnostics, &value),
                        &value, result);
}

IMP_NOINLINE static imp_status call_with_care(imp_run *run, const imp_value *arguments,
                                              imp_call_mark call, imp_diagnostics *diagnostics,
                                              imp_value *result)
{
    const imp_prepared prepared = run->prepared; /* a callback may change a limit */
    imp_host_forget_last(&run->host);
    imp_status status = imp_check_host_arguments(prepared.function, arguments, diagnostics);
    if (status != IMP_OK)
        return answer_nothing(status, result);
    imp_value value = {0};
    if (begin(run, prepared.function, call))
        status =
            imp_run_function(run, &prepared, IMP_MAX_CALL_DEPTH, arguments, diagnostics, &value);
    imp_machine_finish(&run->host.machine);
    stop(run);
    if (run->was_freed && imp_keeps_result(run->program->ast, prepared.function))
        value = (imp_value){0};
    const imp_status outcome = end_with_care(run, true, diagnostics);
    return answer_value(status != IMP_OK ? status : outcome, &value, result);
}

imp_status imp_run_call_values(imp_run *run, const imp_function *function,
                               const imp_value *arguments, size_t count,
                               imp_diagnostics *diagnostics, imp_value *result)
{
    if (IMP_UNLIKELY(!run))
        return answer_nothing(imp_refuse_null_run(__func__, diagnostics), result);
    if (IMP_UNLIKELY(!is_prepared(run, function, IMP_THIS_CALL) ||
                     count != function->parameter_count || (!arguments && count > 0))) {
        if (run->is_executing)
            return call_nested(run, function, arguments, count, diagnostics, result);
        const imp_status status =
            prepare_call(run, function, arguments, count, IMP_THIS_CALL.frame, diagnostics);
        if (status != IMP_OK)
            return answer_nothing(status, result);
    }
    if (IMP_UNLIKELY(!pass_values(frame_of(run), function, arguments, count) ||
                     imp_keeps_result(run->program->ast, function)))
        return call_with_care(run, arguments, IMP_THIS_CALL, diagnostics, result);

    if (begin(run, function, IMP_THIS_CALL))
        execute(run, function);
    if (IMP_UNLIKELY(!imp_machine_finish(&run->host.machine) || !function->result))
        return answer_nothing(end(run, !run->host.machine.failure.fault, diagnostics), result);
    if (result)
        *result = imp_value_of_slots(function->result, frame_of(run) + IMP_RESULT_SLOT);
    return end(run, true, diagnostics);
}

imp_status imp_run_evaluate(imp_run *run, const imp_value *inputs, size_t count,
                            imp_diagnostics *diagnostics, imp_value *result)
{
    if (IMP_UNLIKELY(!run))
        return answer_nothing(imp_refuse_null_run(__func__, diagnostics), result);
    const imp_ast *ast = run->program->ast;
    if (IMP_UNLIKELY(!ast->is_formula))
        return answer_nothing(imp_report_misuse(diagnostics, "the program is not a formula"),
                              result);
    return imp_run_call_values(run, ast->functions.items, inputs, count, diagnostics, result);
}
