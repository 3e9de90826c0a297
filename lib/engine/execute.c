/* Executes the main block or a function, in whichever engine the program has. A host may call
 * millions of times a second, so whatever is the same as last time is not done again. */
#include "engine/run_errors.h"

#include "base/diagnostics/reporter.h"
#include "runtime/library/stacks.h"

static size_t frame_size(const imp_program *program, const imp_function *function)
{
    if (!function)
        return 0;
    return program->entries ? function->frame.size
                            : program->bytecode.routines[function->index].frame_size;
}

/* Native code is called directly, also where the interpreter has handed over to it. */
static const imp_native_code *code_for(const imp_run *run, const imp_function *function)
{
    static const imp_native_code none = NULL;
    const imp_program *program = run->program;
    if (program->entries)
        return &program->entries[function->index];
    const imp_instruction *first =
        &program->bytecode.code.items[program->bytecode.routines[function->index].start];
    const bool is_spot =
        first->opcode == OP_HOT_SPOT && !program->bytecode.hot_spots.items[first->a].loop;
    return is_spot ? &run->interpreter.heat[first->a].code : &none;
}

/* Claims the stack and makes room for the frame. A function's is above main's, which the host may
 * still read. False if that has failed the run. */
static bool prepare(imp_run *run, const imp_function *function, uintptr_t stack_frame)
{
    const imp_program *program = run->program;
    const imp_site site = imp_site_at(function->node);
    const size_t base = function->name ? frame_size(program, program->ast->main) : 0;
    const bool is_claimed = stack_frame == run->prepared.stack_frame;
    run->prepared = (imp_prepared){0};
    imp_interpreter_limit(&run->interpreter, &run->limits);
    run->host.machine.limits = run->limits;
    imp_host_forget_last(&run->host);
    if (!is_claimed && !imp_host_claim_stack(&run->host, stack_frame))
        return imp_machine_fail(&run->host.machine, site, &imp_fault_stack_spent, 0);
    if (!imp_run_open_state(run, site) ||
        !imp_interpreter_reserve(&run->interpreter, site, base + frame_size(program, function)))
        return false;
    /* A claim on a segment is not kept, since another may come to lie at the same address. */
    run->prepared = (imp_prepared){function, run->host.stack_generation == 0 ? stack_frame : 0,
                                   base, code_for(run, function)};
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
    return imp_rt_poll(&run->host.machine, imp_site_at(function->node));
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
    return run->interpreter.slots.items + run->prepared.base;
}

static inline bool execute(imp_run *run, const imp_function *function)
{
    const imp_native_code code = *run->prepared.code;
    if (!code)
        return imp_interpret(&run->interpreter, function, run->prepared.base);
    return code(&run->host.machine, frame_of(run), IMP_MAX_CALL_DEPTH) != IMP_OUTCOME_FAILED;
}

/* The last use of the run. */
IMP_NOINLINE static imp_status end_with_care(imp_run *run, imp_diagnostics *diagnostics)
{
    imp_machine *machine = &run->host.machine;
    imp_machine_release_all(machine);
    const imp_status status =
        machine->failure.fault ? imp_report_failure(run, diagnostics) : IMP_OK;
    if (run->was_freed)
        imp_run_free(run);
    return status;
}

/* Only a failure leaves arrays behind. */
static inline imp_status end(imp_run *run, bool succeeded, imp_diagnostics *diagnostics)
{
    run->is_executing = false;
    imp_switch_to_host(&run->host);
    return IMP_UNLIKELY(!succeeded || run->was_freed) ? end_with_care(run, diagnostics) : IMP_OK;
}

imp_status imp_run_main(imp_run *run, imp_diagnostics *diagnostics)
{
    if (!run)
        return imp_report_null(diagnostics, __func__);
    const imp_ast *ast = run->program->ast;
    run->has_state &= run->is_executing;
    const bool is_ready = is_prepared(run, ast->main, IMP_THIS_CALL);
    if (!is_ready && imp_check_main(run, diagnostics) != IMP_OK)
        return IMP_MISUSE;
    imp_run_release_final_arrays(run);
    if (!is_ready && !prepare(run, ast->main, IMP_THIS_CALL.frame))
        return imp_report_failure(run, diagnostics);
    if (begin(run, ast->main, IMP_THIS_CALL)) {
        imp_run_prepare_frame(run);
        if (execute(run, ast->main) && ast->prints_state)
            imp_run_print_state(run);
    }
    const bool succeeded = imp_machine_finish(&run->host.machine);
    run->has_state = succeeded && !run->program->settings.standalone;
    if (run->has_state)
        imp_run_keep_arrays(run);
    else
        imp_machine_release_all(&run->host.machine);
    return end(run, succeeded, diagnostics);
}

imp_argument imp_argument_integer(int64_t value)
{
    return (imp_argument){.value = value};
}

imp_argument imp_argument_array(int64_t *elements, size_t length)
{
    return (imp_argument){.is_array = true, .elements = elements, .length = length};
}

IMP_NOINLINE static imp_status prepare_call(imp_run *run, const imp_function *function,
                                            const void *arguments, size_t count,
                                            uintptr_t stack_frame, imp_diagnostics *diagnostics)
{
    if (imp_check_call(run, function, arguments, count, diagnostics) != IMP_OK)
        return IMP_MISUSE;
    return prepare(run, function, stack_frame) ? IMP_OK : imp_report_failure(run, diagnostics);
}

/* Returns how many fit their parameters. */
static inline size_t pass_arguments(int64_t *frame, const imp_function *function,
                                    const imp_argument *arguments, size_t count)
{
    const imp_variable *parameters = function->variables.items;
    int64_t *slot = frame + IMP_FIRST_PARAMETER_SLOT;
    for (size_t i = 0; i < count; i++) {
        const imp_argument *argument = &arguments[i];
        const bool takes_array = parameters[i].is_borrowed;
        if (!IMP_UNLIKELY(argument->is_array | takes_array)) {
            *slot++ = argument->value;
            continue;
        }
        const size_t longest = argument->elements ? IMP_LONGEST_VIEW : 0;
        if (argument->is_array != takes_array || argument->length > longest)
            return i;
        *slot++ = imp_address_to_slot(argument->elements);
        *slot++ = (int64_t)argument->length;
    }
    return count;
}

IMP_NOINLINE static imp_status refuse_value(imp_run *run, const imp_function *function,
                                            const imp_value *value, size_t index,
                                            imp_diagnostics *diagnostics)
{
    imp_host_forget_last(&run->host);
    return imp_refuse_value(value, &function->variables.items[index], function, diagnostics);
}

IMP_NOINLINE static imp_status refuse_argument(imp_run *run, const imp_function *function,
                                               const imp_argument *argument, size_t index,
                                               imp_diagnostics *diagnostics)
{
    const imp_value value =
        argument->is_array
            ? imp_value_array(IMP_TYPE_INT_ARRAY, argument->elements, argument->length)
            : imp_value_int(argument->value);
    return refuse_value(run, function, &value, index, diagnostics);
}

/* The result is written last, since it may lie in the arguments or in one of their arrays. */
static inline imp_status answer(imp_status status, int64_t value, int64_t *result)
{
    if (result)
        *result = value;
    return status;
}

imp_status imp_run_call(imp_run *run, const imp_function *function, const imp_argument *arguments,
                        size_t count, imp_diagnostics *diagnostics, int64_t *result)
{
    if (IMP_UNLIKELY(!run))
        return answer(imp_report_null(diagnostics, __func__), 0, result);
    if (IMP_UNLIKELY(!is_prepared(run, function, IMP_THIS_CALL) ||
                     count != function->parameter_count || (!arguments && count > 0))) {
        const imp_status status =
            prepare_call(run, function, arguments, count, IMP_THIS_CALL.frame, diagnostics);
        if (status != IMP_OK)
            return answer(status, 0, result);
    }
    if (IMP_UNLIKELY(!function->has_only_ints))
        return answer(imp_refuse_typed_function(run, function, diagnostics), 0, result);
    const size_t fitting = pass_arguments(frame_of(run), function, arguments, count);
    if (IMP_UNLIKELY(fitting < count))
        return answer(refuse_argument(run, function, &arguments[fitting], fitting, diagnostics), 0,
                      result);

    if (begin(run, function, IMP_THIS_CALL))
        execute(run, function);
    const bool succeeded = imp_machine_finish(&run->host.machine);
    const int64_t value = succeeded && function->result ? frame_of(run)[IMP_RESULT_SLOT] : 0;
    return answer(end(run, succeeded, diagnostics), value, result);
}

/* Returns how many fit their parameters. */
static inline size_t pass_values(int64_t *frame, const imp_function *function,
                                 const imp_value *values, size_t count)
{
    const imp_variable *parameters = function->variables.items;
    for (size_t i = 0; i < count; i++) {
        const imp_variable *parameter = &parameters[i];
        const bool is_plain =
            values[i].type == parameter->type->public_type && imp_is_number(parameter->type);
        if (!IMP_UNLIKELY(!is_plain))
            frame[parameter->slot] = values[i].as.integer;
        else if (imp_value_fits(&values[i], parameter))
            imp_value_to_slots(&values[i], parameter->type, frame + parameter->slot);
        else
            return i;
    }
    return count;
}

static imp_status answer_nothing(imp_status status, imp_value *result)
{
    if (result)
        *result = (imp_value){0};
    return status;
}

imp_status imp_run_call_values(imp_run *run, const imp_function *function,
                               const imp_value *arguments, size_t count,
                               imp_diagnostics *diagnostics, imp_value *result)
{
    if (IMP_UNLIKELY(!run))
        return answer_nothing(imp_report_null(diagnostics, __func__), result);
    if (IMP_UNLIKELY(!is_prepared(run, function, IMP_THIS_CALL) ||
                     count != function->parameter_count || (!arguments && count > 0))) {
        const imp_status status =
            prepare_call(run, function, arguments, count, IMP_THIS_CALL.frame, diagnostics);
        if (status != IMP_OK)
            return answer_nothing(status, result);
    }
    const size_t fitting = pass_values(frame_of(run), function, arguments, count);
    if (IMP_UNLIKELY(fitting < count))
        return answer_nothing(
            refuse_value(run, function, &arguments[fitting], fitting, diagnostics), result);

    if (begin(run, function, IMP_THIS_CALL))
        execute(run, function);
    if (IMP_UNLIKELY(!imp_machine_finish(&run->host.machine) || !function->result))
        return answer_nothing(end(run, !run->host.machine.failure.fault, diagnostics), result);
    if (result)
        *result = imp_value_of_slot(function->result, frame_of(run)[IMP_RESULT_SLOT],
                                    run->host.machine.words[IMP_WORD_VALUE]);
    return end(run, true, diagnostics);
}

imp_status imp_run_evaluate(imp_run *run, const imp_value *inputs, size_t count,
                            imp_diagnostics *diagnostics, imp_value *result)
{
    if (IMP_UNLIKELY(!run))
        return answer_nothing(imp_report_null(diagnostics, __func__), result);
    const imp_ast *ast = run->program->ast;
    if (IMP_UNLIKELY(!ast->is_formula))
        return answer_nothing(imp_report_misuse(diagnostics, "the program is not a formula"),
                              result);
    return imp_run_call_values(run, ast->functions.items, inputs, count, diagnostics, result);
}
