/* Checks the arguments of each call, to the program's functions and to those that are built in. */
#include "front/checker/typer.h"

static bool is_item(const imp_node *node)
{
    return node->parent->kind == IMP_NODE_PRINT || node->parent->kind == IMP_NODE_WRITE;
}

static const imp_datatype *check_own_call(imp_typer *t, imp_node *call)
{
    const imp_ast *ast = t->checker->ast;
    const imp_function *callee = t->function ? imp_callee(ast, call) : NULL;
    const size_t wanted = callee ? callee->parameter_count : 0;
    size_t count = 0;
    IMP_EACH_CHILD (argument, call) {
        imp_check_value(t, argument);
        const imp_variable *parameter = count < wanted ? &callee->variables.items[count] : NULL;
        if (parameter && !parameter->has_error)
            imp_require(t, argument, parameter->type);
        count++;
    }
    if (!callee)
        return IMP_NO_TYPE;
    if (count != wanted)
        imp_report_argument_count(t, call, callee, wanted, count);
    if (!callee->result && !callee->result_has_error && call->parent->kind != IMP_NODE_BLOCK)
        imp_report_error(t->reporter, IMP_CODE_TYPE_MISMATCH, call->span, "'%s' returns no value",
                         imp_quote(call->name).text);
    return imp_type_of_call(ast, call);
}

/* The type of an array's elements is an optional second argument. */
static size_t wanted_count(const imp_node *call)
{
    const bool has_type = call->builtin == IMP_BUILTIN_ARRAY && call->first && imp_second(call);
    return imp_builtin_of(call)->arity + has_type;
}

static const imp_datatype *check_wrap(imp_typer *t, imp_node *call)
{
    const bool wraps = t->wraps;
    t->wraps = true;
    const imp_datatype *type = imp_expect_number(t, call->first);
    t->wraps = wraps;
    return type;
}

static const imp_datatype *check_choice(imp_typer *t, imp_node *call)
{
    const imp_datatype *type = imp_check_numbers(t, call);
    imp_set_fact(call, IMP_MAY_OVERFLOW, call->builtin == IMP_BUILTIN_ABS && type == IMP_INT);
    imp_set_fact(call, IMP_OVERFLOW_FAILS, !t->wraps);
    return type;
}

/* int(n) and real(x) convert nothing, but stay in the tree. */
static void check_conversion(imp_typer *t, imp_node *call, const imp_datatype *wanted)
{
    if (imp_check_numbers(t, call) == wanted)
        call->builtin = IMP_BUILTIN_IDENTITY;
}

static void check_new_array(imp_typer *t, imp_node *call)
{
    imp_expect_type(t, call->first, IMP_INT);
    const imp_node *type = imp_second(call);
    if (!type || type->kind == IMP_NODE_TYPE)
        return;
    imp_report_error(t->reporter, IMP_CODE_UNKNOWN_TYPE, type->span,
                     "expected the type of the elements");
    imp_report_help(t->reporter, "an array starts as zeros, as in array(n, real)");
}

static void check_signature(imp_typer *t, imp_node *call)
{
    const imp_datatype *const *parameter = imp_builtin_of(call)->parameters;
    IMP_EACH_CHILD (argument, call)
        imp_expect_type(t, argument, *parameter++);
}

static void check_fixed(imp_typer *t, imp_node *call)
{
    check_signature(t, call);
    if (!is_item(call) && call->parent->kind != IMP_NODE_BLOCK)
        imp_report_error(t->reporter, IMP_CODE_MISPLACED_STATEMENT, call->span,
                         "'fixed' can only be an item of print or write");
}

static const imp_datatype *check_builtin(imp_typer *t, imp_node *call)
{
    const imp_datatype *result = imp_type_of_call(t->checker->ast, call);
    switch (imp_form_of(call)) {
    case IMP_FORM_WRAP:
        return check_wrap(t, call);
    case IMP_FORM_ABS:
    case IMP_FORM_MIN:
    case IMP_FORM_MAX:
        return check_choice(t, call);
    case IMP_FORM_LEN:
        imp_expect_view(t, call->first);
        break;
    case IMP_FORM_ARRAY:
        check_new_array(t, call);
        break;
    case IMP_FORM_INT:
    case IMP_FORM_REAL:
        check_conversion(t, call, result);
        break;
    case IMP_FORM_FIXED:
        check_fixed(t, call);
        return is_item(call) ? result : IMP_NO_TYPE;
    case IMP_FORM_SLICE:
        check_signature(t, call);
        break;
    case IMP_FORM_RUNTIME:
    case IMP_FORM_LIBM:
        check_signature(t, call);
        imp_use_builtin(t, call, (imp_builtin)call->builtin);
        break;
    case IMP_FORM_FUNCTION:
    case IMP_FORM_IDENTITY: /* no name leads to this */
        IMP_UNREACHABLE();
    }
    return result;
}

const imp_datatype *imp_check_arguments(imp_typer *t, imp_node *call)
{
    if (imp_calls_function(call))
        return check_own_call(t, call);
    const size_t count = imp_child_count(call);
    if (count == wanted_count(call))
        return check_builtin(t, call);
    IMP_EACH_CHILD (argument, call) {
        if (argument->kind != IMP_NODE_TYPE)
            imp_check_value(t, argument);
    }
    imp_report_argument_count(t, call, NULL, wanted_count(call), count);
    return IMP_NO_TYPE;
}
