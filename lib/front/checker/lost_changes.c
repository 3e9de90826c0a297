/* Changes that cannot be made, or that would be lost. They can be found only once it is known which
 * parameters a function writes to. */
#include "front/checker/checker.h"

/* `call` is what the place is passed to, or NULL if it is changed on the spot. */
static void check_place(imp_checker *c, const imp_function *function, const imp_node *place,
                        const imp_node *call)
{
    const imp_node *owner = imp_owner_of(function, place);
    if (owner->kind != IMP_NODE_VAR_USE || !imp_global_of(c->ast, owner)->is_constant)
        return;
    if (call)
        imp_report_error(&c->reporter, IMP_CODE_READ_ONLY, place->span,
                         "'%s' is a constant, but '%s' may write to it",
                         imp_quote(owner->name).text, imp_quote(call->name).text);
    else
        imp_report_error(&c->reporter, IMP_CODE_READ_ONLY, place->span,
                         "'%s' is a constant, so it cannot be changed",
                         imp_quote(owner->name).text);
    imp_report_help(&c->reporter, "copy it to a variable first, or define it with 'var'");
}

static void check_arguments(imp_checker *c, const imp_function *function, const imp_node *call)
{
    const imp_function *callee = imp_callee(c->ast, call);
    const imp_variable *parameter = callee->variables.items;
    for (const imp_node *argument = call->first; argument; argument = argument->next, parameter++) {
        if (!parameter->is_written || !imp_is_aggregate(argument->type))
            continue;
        if (imp_is_place(argument)) {
            check_place(c, function, argument, call);
        } else if (imp_root_of(argument)->builtin == IMP_BUILTIN_GET && callee->body) {
            imp_report_warning(&c->reporter, IMP_CODE_CHANGED_COPY, argument->span,
                               "'get' gives a copy, so what '%s' changes in it is lost",
                               imp_quote(call->name).text);
            imp_report_help(&c->reporter, "pass m[key] itself, after testing 'key in m'");
        }
    }
}

void imp_check_lost_changes(imp_checker *c)
{
    for (size_t i = 0; i < c->ast->functions.count; i++) {
        const imp_function *function = &c->ast->functions.items[i];
        for (const imp_node *node = function->body; node; node = imp_walk(node, function->body)) {
            const imp_node *place = imp_changed_place(node);
            const bool sets_variable =
                place && imp_kind_of(node)->assigns && place->kind == IMP_NODE_VARIABLE;
            if (place && !sets_variable)
                check_place(c, function, place, NULL);
            if (imp_calls_function(node))
                check_arguments(c, function, node);
        }
    }
}
