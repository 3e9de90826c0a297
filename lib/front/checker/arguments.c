/* Checks the arguments of each call: to the program's functions, to records, and to those that are
 * built in. */
#include "front/checker/signatures.h"
#include "front/checker/typer.h"

static const imp_datatype *require_result(imp_typer *t, const imp_node *call)
{
    if (call->parent->kind == IMP_NODE_BLOCK)
        return IMP_NO_TYPE;
    imp_report_error(t->reporter, IMP_CODE_TYPE_MISMATCH, call->span, "'%s' returns no value",
                     imp_quote(call->name).text);
    if (imp_changes_subject(imp_builtin_of(call)))
        imp_report_help(t->reporter,
                        "it changes its first argument in place, so it stands as a statement");
    return IMP_NO_TYPE;
}

static const imp_datatype *check_own_call(imp_typer *t, imp_node *call, size_t count)
{
    const imp_ast *ast = t->checker->ast;
    const imp_function *callee = t->function ? imp_callee(ast, call) : NULL;
    if (!callee)
        return IMP_NO_TYPE;
    imp_node *argument = call->first;
    for (uint32_t i = 0; argument && i < callee->parameter_count; i++, argument = argument->next) {
        if (!callee->variables.items[i].has_error)
            imp_require(t, argument, callee->variables.items[i].type);
    }
    if (count != callee->parameter_count)
        imp_report_argument_count(t, call, callee, callee->parameter_count, count);
    if (!callee->result && !callee->result_has_error)
        require_result(t, call);
    return imp_type_of_call(ast, call, IMP_NO_TYPE);
}

static const imp_datatype *check_record(imp_typer *t, imp_node *call, size_t count)
{
    const imp_datatype *record = call->type;
    imp_set_fact(call, IMP_OVERFLOW_FAILS, !t->stores_wrap);
    if (record->is_hosts)
        return record;
    if (count != record->field_count) {
        imp_report_argument_count(t, call, NULL, record->field_count, count);
        imp_report_help(t->reporter,
                        "give every field, in order; or start from zeros with: var r: %s",
                        imp_quote(call->name).text);
        return record;
    }
    const imp_field_info *field = record->fields;
    IMP_EACH_CHILD (argument, call) {
        imp_require(t, argument, field->type ? field->type->promoted : IMP_NO_TYPE);
        field++;
    }
    return record;
}

/* Makes all of them reals if one is. */
static const imp_datatype *require_numbers(imp_typer *t, imp_node *call)
{
    bool has_real = false;
    bool has_error = false;
    IMP_EACH_CHILD (child, call) {
        const imp_datatype *type = imp_require_number(t, child);
        has_real |= type == IMP_REAL;
        has_error |= !type;
    }
    if (has_error || !has_real)
        return has_error ? IMP_NO_TYPE : IMP_INT;
    IMP_EACH_CHILD (child, call)
        imp_require(t, child, IMP_REAL);
    return IMP_REAL;
}

static const imp_datatype *check_on_numbers(imp_typer *t, imp_node *call)
{
    const imp_datatype *type = require_numbers(t, call);
    imp_set_fact(call, IMP_MAY_OVERFLOW, call->builtin == IMP_BUILTIN_ABS && type == IMP_INT);
    imp_set_fact(call, IMP_OVERFLOW_FAILS, !t->wraps);
    return type;
}

static void check_new_array(imp_typer *t, imp_node *call)
{
    imp_require(t, call->first, IMP_INT);
    const imp_node *type = imp_second(call);
    if (!type || type->kind == IMP_NODE_TYPE)
        return;
    imp_report_error(t->reporter, IMP_CODE_UNKNOWN_TYPE, type->span,
                     "expected the type of the elements");
    imp_report_help(t->reporter, "an array starts as zeros, as in array(n, real)");
}

/* Whether a row that shares its spelling takes such an argument. */
static bool has_overload_for(const imp_node *call, const imp_datatype *pattern)
{
    for (imp_builtin each = imp_builtin_named(call->name->text); each != IMP_BUILTIN_NONE;
         each = imp_next_builtin_named(call->name->text, each)) {
        if (imp_builtins[each].parameters[0] == pattern)
            return true;
    }
    return false;
}

/* The argument that decides what the others must be. */
static const imp_datatype *check_subject(imp_typer *t, imp_node *call)
{
    const imp_builtin_info *info = imp_builtin_of(call);
    const imp_datatype *pattern = info->parameters[0];
    imp_node *subject = call->first;
    if (!subject->type && pattern == IMP_ANY_VALUE)
        imp_require(t, subject, IMP_INT);
    if (!subject->type) {
        imp_report_undeclared(t, subject, pattern == IMP_ANY_MAP ? "int[text]" : "text[]");
        return IMP_NO_TYPE;
    }
    if (!imp_fits_pattern(pattern, subject->type)) {
        imp_report_wrong_kind(t, subject,
                              pattern == IMP_ANY_MAP                ? "a map"
                              : has_overload_for(call, IMP_ANY_MAP) ? "an array or a map"
                                                                    : "an array",
                              subject->type == IMP_TEXT
                                  ? "a text cannot be changed: make a new one with slice and '+'"
                              : imp_is_map(subject->type)
                                  ? "a map gains a key by m[key] := x, and keys(m) is an array"
                                  : NULL);
        return IMP_NO_TYPE;
    }
    if (call->builtin == IMP_BUILTIN_SORT && imp_is_map(subject->type->element))
        imp_report_wrong_kind(t, subject, "an array whose elements have an order",
                              "maps have none");
    if (imp_changes_subject(info) && t->function)
        imp_check_changeable(t, subject, info->adds_keys);
    imp_set_fact(call, IMP_OVERFLOW_FAILS, !t->stores_wrap);
    return subject->type;
}

static const imp_datatype *check_signature(imp_typer *t, imp_node *call)
{
    const imp_builtin_info *info = imp_builtin_of(call);
    const imp_datatype *const *parameter = info->parameters;
    const imp_datatype *subject = imp_is_subject(*parameter) ? check_subject(t, call) : IMP_NO_TYPE;
    if (imp_is_subject(*parameter) && !subject)
        return imp_instantiate(info->result, subject);
    IMP_EACH_CHILD (argument, call)
        imp_require(t, argument, imp_instantiate(*parameter++, subject));
    return info->result ? imp_instantiate(info->result, subject) : require_result(t, call);
}

static const imp_datatype *check_builtin(imp_typer *t, imp_node *call)
{
    const imp_datatype *result = imp_builtin_of(call)->result;
    switch (imp_form_of(call)) {
    case IMP_FORM_WRAP:
        return imp_require_number(t, call->first);
    case IMP_FORM_ABS:
    case IMP_FORM_MIN:
    case IMP_FORM_MAX:
        return check_on_numbers(t, call);
    case IMP_FORM_LEN:
        imp_require_view(t, call->first);
        return result;
    case IMP_FORM_ARRAY:
        check_new_array(t, call);
        return imp_type_of_call(t->checker->ast, call, IMP_NO_TYPE);
    case IMP_FORM_INT:
    case IMP_FORM_REAL: /* int(n) and real(x) convert nothing, but stay in the tree */
        if (require_numbers(t, call) == result)
            call->builtin = IMP_BUILTIN_IDENTITY;
        return result;
    case IMP_FORM_FIXED:
    case IMP_FORM_SLICE:
        return check_signature(t, call);
    case IMP_FORM_RUNTIME:
    case IMP_FORM_LIBM:
        imp_use_builtin(t, call, (imp_builtin)call->builtin);
        return check_signature(t, call);
    case IMP_FORM_ZERO:
        return call->type;
    case IMP_FORM_FUNCTION:
    case IMP_FORM_CONSTRUCT:
    case IMP_FORM_IDENTITY: /* no name leads to this */
        break;
    }
    IMP_UNREACHABLE();
}

/* It stands apart, so that nested calls take little stack. */
IMP_NOINLINE static const imp_datatype *match_arguments(imp_typer *t, imp_node *call)
{
    const size_t count = imp_child_count(call);
    if (imp_calls_function(call))
        return check_own_call(t, call, count);
    if (call->builtin == IMP_BUILTIN_CONSTRUCT)
        return check_record(t, call, count);
    const imp_builtin named = (imp_builtin)call->builtin;
    call->builtin =
        (uint8_t)imp_choose_overload(call, call->first ? call->first->type : IMP_NO_TYPE);
    /* The type of an array's elements is an optional second argument. */
    const size_t wanted = imp_builtin_of(call)->arity + (named == IMP_BUILTIN_ARRAY && count > 1);
    if (count == wanted)
        return check_builtin(t, call);
    call->builtin = (uint8_t)named;
    imp_report_argument_count(t, call, NULL, wanted, count);
    return IMP_NO_TYPE;
}

const imp_datatype *imp_check_arguments(imp_typer *t, imp_node *call)
{
    const bool wraps = t->wraps;
    t->wraps |= call->builtin == IMP_BUILTIN_WRAP;
    IMP_EACH_CHILD (argument, call) {
        if (argument->kind != IMP_NODE_TYPE)
            imp_check_value(t, argument);
    }
    t->wraps = wraps;
    return match_arguments(t, call);
}
