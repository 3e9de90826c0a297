/* Ties each extern to what the host has bound. Every engine passes an extern its arguments as
 * slots, which a callback on ints takes as they are. One on values gets an adapter. */
#include "engine/run.h"

#include "base/diagnostics/reporter.h"

enum {
    FEW_PARAMETERS = 8
};

typedef struct adapter {
    const imp_function *function;
    imp_value_callback callback;
    void *data;
    const imp_datatype *result; /* as it was bound */
} adapter;

bool imp_run_fail(imp_run *run, const char *message)
{
    return run && run->is_executing && imp_host_fail(&run->host, message);
}

IMP_NOINLINE static bool refuse_result(imp_run *run, const adapter *a, const imp_value *found)
{
    char message[2 * IMP_PHRASE_SIZE];
    (void)snprintf(message, sizeof message, "the host's '%s' gave %s, not %s",
                   imp_abbreviate(a->function->name->text, a->function->name->length).text,
                   imp_describe_value(found), imp_describe_type(a->result));
    return imp_run_fail(run, message);
}

static bool call_with_values(const adapter *a, imp_run *run, const int64_t *slots,
                             imp_value *arguments, int64_t *result)
{
    for (uint32_t i = 0; i < a->function->parameter_count; i++) {
        const imp_variable *parameter = &a->function->variables.items[i];
        arguments[i] = imp_value_of_slots(parameter->type,
                                          slots + (parameter->slot - IMP_FIRST_PARAMETER_SLOT));
    }
    imp_value value = {.type = imp_public_type(a->result)};
    if (!a->callback(a->data, run, arguments, &value))
        return false;
    if (!a->result)
        return true;
    if (!imp_converts_to(imp_type_of_value(&value), a->result))
        return refuse_result(run, a, &value);
    int64_t converted[2];
    imp_value_to_slots(&value, a->result, converted);
    *result = converted[0];
    return true;
}

/* A recursion through the host has one of these frames at each level. */
static bool adapt_few(void *data, imp_run *run, const int64_t *slots, int64_t *result)
{
    imp_value arguments[FEW_PARAMETERS];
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
        if (parameter->type == imp_bound_parameter(host, i))
            continue;
        imp_report_error(reporter, IMP_CODE_TYPE_MISMATCH, parameter->span,
                         "the host's '%s' takes %s for '%s', not %s", name.text,
                         imp_bound_parameter(host, i)->name,
                         imp_abbreviate(parameter->name->text, parameter->name->length).text,
                         parameter->type->name);
        return false;
    }
    if (function->result == imp_bound_result(host))
        return true;
    imp_report_error(reporter, IMP_CODE_TYPE_MISMATCH, span, "the host's '%s' returns %s, not %s",
                     name.text, imp_type_name(imp_public_type(host->result)),
                     function->result->name);
    return false;
}

static bool bind(imp_program *program, const imp_function *function, const imp_host_function *host)
{
    const imp_ast *ast = program->ast;
    if (!program->externs)
        program->externs = imp_allocate(&ast->allocator, ast->functions.count, sizeof(imp_extern));
    if (!program->externs)
        return false;
    program->externs[function->index] = (imp_extern){host->on_ints, host->data};
    if (host->on_ints)
        return true;
    adapter *a = imp_arena_allocate(&ast->allocator, &program->copies, sizeof *a);
    if (!a)
        return false;
    *a = (adapter){function, host->on_values, host->data, host->result};
    program->externs[function->index] =
        (imp_extern){function->parameter_count <= FEW_PARAMETERS ? adapt_few : adapt_many, a};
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
        else if (matches(&reporter, function, &host->function))
            reporter.out_of_memory |= !bind(program, function, &host->function);
    }
    return imp_reporter_status(&reporter);
}
