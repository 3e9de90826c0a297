/* Ties each extern to what the host has bound. Every engine passes an extern its arguments as
 * slots, which a callback on ints takes as they are. One on values gets an adapter. */
#include "engine/run.h"

#include "base/diagnostics/reporter.h"
#include "engine/conversion.h"
#include "engine/passing.h"

#include <string.h>

/* How an argument is made from slots, as far as that is known beforehand. */
typedef struct argument_plan {
    imp_value model;
    uint32_t slot;
    bool has_length;
    bool needs_care; /* a bool, or an array that the host may have lent */
} argument_plan;

typedef struct adapter {
    const imp_function *function;
    imp_value_callback callback;
    void *data;
    /* What the result starts as. A record has no zero that a callback could be given. */
    imp_type zero_type;
    bool has_result; /* as it was bound */
    argument_plan plans[];
} adapter;

bool imp_run_fail(imp_run *run, const char *message)
{
    return run && run->is_executing && imp_host_fail(&run->host, message);
}

IMP_NOINLINE static bool refuse_result(imp_run *run, const imp_function *function,
                                       const imp_value *found)
{
    char message[3 * IMP_PHRASE_SIZE];
    (void)snprintf(message, sizeof message, "the host's '%s' gave %s, not %s",
                   imp_abbreviate(function->name->text, function->name->length).text,
                   imp_describe_value(found), function->result->description);
    return imp_run_fail(run, message);
}

IMP_NOINLINE static bool copy_result(imp_run *run, const imp_awaited_result *awaited,
                                     const imp_value *value)
{
    const imp_function *function = awaited->function;
    imp_machine *machine = &run->host.machine;
    if (!awaited->is_given)
        memset(awaited->slots, 0, function->result->size);
    imp_misfit misfit;
    if (imp_convert(machine, run->host.open_extern.site, value, function->result, awaited->slots,
                    &misfit))
        return true;
    if (machine->failure.fault)
        return false;
    char message[sizeof misfit.reason + (size_t)2 * IMP_PHRASE_SIZE];
    (void)snprintf(message, sizeof message, "the result of the host's '%s' %s",
                   imp_abbreviate(function->name->text, function->name->length).text,
                   misfit.reason);
    return imp_run_fail(run, message);
}

IMP_NOINLINE static bool give_result(imp_run *run, const imp_awaited_result *awaited,
                                     const imp_value *value)
{
    const imp_datatype *type = awaited->function->result;
    if (imp_is_composite(type))
        return copy_result(run, awaited, value);
    if (!imp_converts_to(imp_type_of_value(value), type))
        return refuse_result(run, awaited->function, value);
    imp_value_to_slots(value, type, awaited->slots);
    return true;
}

bool imp_run_return(imp_run *run, imp_value result)
{
    if (!run || !imp_run_is_in_extern(run) || !run->awaited)
        return imp_run_fail(run, "imp_run_return is for an imp_value_callback that has a result");
    if (run->host.machine.failure.fault)
        return false;
    const bool is_given = give_result(run, run->awaited, &result);
    run->awaited->is_given = true;
    return is_given;
}

static argument_plan plan_argument(const imp_function *function, const imp_variable *parameter)
{
    const imp_datatype *type = parameter->type;
    argument_plan plan = {imp_value_of_slot(type, 0, 0),
                          parameter->slot - function->frame.parameters, imp_is_view(type),
                          type == IMP_BOOL ||
                              (imp_is_array(type) && imp_is_plain_record(type->element))};
    plan.model.is_read_only = parameter->is_borrowed && !parameter->is_written;
    return plan;
}

IMP_NOINLINE static void finish_argument(const imp_run *run, imp_value *argument)
{
    if (argument->type == IMP_TYPE_BOOL)
        *argument = imp_value_bool(argument->as.integer != 0);
    else
        argument->type = imp_run_type_as_lent(run, argument->as.elements);
}

static bool call_with_values(const adapter *a, imp_run *run, const int64_t *slots,
                             imp_value *arguments, int64_t *result)
{
    const argument_plan *plan = a->plans;
    for (imp_value *each = arguments, *end = each + a->function->parameter_count; each < end;
         each++, plan++) {
        *each = plan->model;
        each->as.integer = slots[plan->slot];
        if (plan->has_length)
            each->length = (size_t)slots[plan->slot + IMP_LENGTH];
        if (IMP_UNLIKELY(plan->needs_care))
            finish_argument(run, each);
    }
    imp_value value = {.type = a->zero_type};
    imp_awaited_result awaited = {a->function, result, false};
    run->awaited = a->has_result ? &awaited : NULL;
    const bool succeeded = a->callback(a->data, run, arguments, &value);
    run->awaited = NULL;
    if (!succeeded || !a->has_result || awaited.is_given)
        return succeeded;
    if (IMP_UNLIKELY(value.type != a->zero_type || !imp_is_number_type(value.type)))
        return !run->host.machine.failure.fault && give_result(run, &awaited, &value);
    *result = value.as.integer;
    return true;
}

static bool adapt_few(void *data, imp_run *run, const int64_t *slots, int64_t *result)
{
    imp_value arguments[IMP_FEW_PARAMETERS];
    return call_with_values(data, run, slots, arguments, result);
}

static bool adapt_many(void *data, imp_run *run, const int64_t *slots, int64_t *result)
{
    imp_value arguments[IMP_MAX_PARAMETERS];
    return call_with_values(data, run, slots, arguments, result);
}

static void report_unbound(imp_reporter *reporter, const imp_function *function)
{
    imp_report_error(reporter, IMP_CODE_UNBOUND_EXTERN, function->node->span,
                     "nothing supplies the extern function '%s'",
                     imp_abbreviate(function->name->text, function->name->length).text);
    imp_report_help(reporter, "a C host binds it with imp_options_bind_values; for an object "
                              "from imp-build, the linker supplies it");
}

/* Reports the first way in which the two differ. */
static bool matches(imp_reporter *reporter, const imp_function *function,
                    const imp_host_function *host)
{
    const imp_phrase name = imp_abbreviate(function->name->text, function->name->length);
    const imp_span span = function->node->span;
    if (host->parameter_count != function->parameter_count) {
        imp_report_error(reporter, IMP_CODE_ARGUMENT_COUNT, span,
                         "the host's '%s' takes %zu argument%s", name.text, host->parameter_count,
                         host->parameter_count == 1 ? "" : "s");
        return false;
    }
    const imp_node *parameter = function->node->first;
    for (size_t i = 0; i < host->parameter_count; i++, parameter = parameter->next) {
        if (imp_is_spelled(parameter->type, imp_bound_parameter(host, i).spelling))
            continue;
        imp_report_error(reporter, IMP_CODE_TYPE_MISMATCH, parameter->span,
                         "the host's '%s' takes %s for '%s', not %s", name.text,
                         imp_bound_parameter(host, i).spelling,
                         imp_abbreviate(parameter->name->text, parameter->name->length).text,
                         parameter->type->name);
        return false;
    }
    if (imp_is_spelled(function->result, imp_bound_result(host)))
        return true;
    imp_report_error(reporter, IMP_CODE_TYPE_MISMATCH, span, "the host's '%s' returns %s, not %s",
                     name.text, host->result ? host->result : imp_type_name(IMP_TYPE_NONE),
                     function->result->name);
    return false;
}

/* The checker has relied on the `const`s of the options that it was given, which may be others. */
static bool keeps_promises(imp_reporter *reporter, const imp_function *function,
                           const imp_host_function *host)
{
    for (size_t i = 0; i < function->parameter_count; i++) {
        const imp_variable *parameter = &function->variables.items[i];
        if (!imp_is_aggregate(parameter->type) || parameter->is_written ||
            imp_bound_parameter(host, i).is_read_only)
            continue;
        imp_report_error(reporter, IMP_CODE_READ_ONLY, function->node->span,
                         "the host's '%s' may write to argument %zu, which was 'const' when the "
                         "program was checked",
                         imp_abbreviate(function->name->text, function->name->length).text, i + 1);
        return false;
    }
    return true;
}

static bool bind(imp_program *program, const imp_function *function, const imp_host_function *host)
{
    const imp_ast *ast = program->ast;
    if (!program->externs)
        program->externs = imp_allocate(&ast->allocator, ast->functions.count, sizeof(imp_extern));
    if (!program->externs)
        return false;
    program->externs[function->index] =
        (imp_extern){host->on_ints, host->data, function->name->text};
    if (host->on_ints)
        return true;
    adapter *a = imp_arena_allocate(&ast->allocator, &program->copies,
                                    sizeof *a + function->parameter_count * sizeof *a->plans);
    if (!a)
        return false;
    const bool has_zero = host->result && !imp_is_record(function->result);
    *a = (adapter){function, host->on_values, host->data,
                   has_zero ? function->result->public_type : IMP_TYPE_NONE, host->result != NULL};
    for (size_t i = 0; i < function->parameter_count; i++)
        a->plans[i] = plan_argument(function, &function->variables.items[i]);
    program->externs[function->index] =
        (imp_extern){function->parameter_count <= IMP_FEW_PARAMETERS ? adapt_few : adapt_many, a,
                     function->name->text};
    return true;
}

imp_status imp_bind_externs(imp_program *program, const imp_options *options,
                            imp_diagnostics *diagnostics)
{
    const imp_ast *ast = program->ast;
    imp_reporter reporter = imp_reporter_for_map(diagnostics, &ast->sources);
    for (size_t i = 0; i < ast->functions.count; i++) {
        const imp_function *function = &ast->functions.items[i];
        if (function->body)
            continue;
        const imp_host_name *host = imp_options_host_name(options, function->name);
        if (!host || !imp_is_bound(&host->function))
            report_unbound(&reporter, function);
        else if (matches(&reporter, function, &host->function) &&
                 keeps_promises(&reporter, function, &host->function))
            reporter.out_of_memory |= !bind(program, function, &host->function);
    }
    return imp_reporter_status(&reporter);
}
