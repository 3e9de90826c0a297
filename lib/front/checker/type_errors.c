#include "front/checker/typer.h"

#include <inttypes.h>

static const char *describe(imp_type type)
{
    static const char *const words[] = {
        [IMP_TYPE_INTEGER] = "an integer",
        [IMP_TYPE_ARRAY] = "an array",
        [IMP_TYPE_CONDITION] = "a condition",
        [IMP_TYPE_STRING] = "a string",
    };
    return words[type];
}

static void explain_variable(imp_typer *t, const imp_node *node)
{
    imp_typing *typing = imp_typing_of(t->typings, node->variable);
    imp_variable *variable = &t->function->variables.items[node->variable];
    imp_report_note(t->reporter, typing->reason, "'%s' is %s because of this",
                    imp_quote(node->name).text, describe(typing->type));
    if (variable->is_parameter && !variable->is_array) {
        imp_report_help(t->reporter, "an array parameter is declared as '%s[]'",
                        imp_quote(node->name).text);
        typing->is_in_doubt = variable->is_in_doubt = true;
    }
}

static void report_returned_array(imp_typer *t, const imp_node *node)
{
    imp_report_error(t->reporter, IMP_CODE_TYPE_MISMATCH, node->span,
                     "a function cannot return an array");
    imp_report_help(t->reporter, "let the caller pass one for it to fill");
    t->function->result_is_in_doubt = true;
}

void imp_report_mismatch(imp_typer *t, const imp_node *node, imp_type found, imp_type wanted)
{
    const imp_node *user = node->parent;
    if (found == IMP_TYPE_NOTHING) {
        imp_report_error(t->reporter, IMP_CODE_TYPE_MISMATCH, node->span, "'%s' returns no value",
                         imp_quote(node->name).text);
        return;
    }
    if (found == IMP_TYPE_ARRAY && user->kind == IMP_NODE_RETURN) {
        report_returned_array(t, node);
        return;
    }
    imp_report_error(t->reporter, IMP_CODE_TYPE_MISMATCH, node->span, "expected %s, found %s",
                     describe(wanted), describe(found));
    if (found == IMP_TYPE_INTEGER && user->operation == IMP_OPERATOR_NOT)
        imp_report_help(t->reporter, "compare it, as in x <> 0; for its bits, write '~'");
    else if (wanted == IMP_TYPE_CONDITION && found == IMP_TYPE_INTEGER)
        imp_report_help(t->reporter, "compare it with something, as in x <> 0");
    else if (node->kind == IMP_NODE_VARIABLE)
        explain_variable(t, node);
    else if (found == IMP_TYPE_CONDITION && user->builtin == IMP_BUILTIN_WRAP)
        imp_report_help(t->reporter, "wrap the arithmetic alone, as in wrap(a * 2) > 0");
    else if (found == IMP_TYPE_CONDITION)
        imp_report_help(t->reporter, "a condition is not a value: use 'if' to choose one");
    else if (found == IMP_TYPE_STRING)
        imp_report_help(t->reporter, "a string can only be an item of print or write");
    else if (node->kind == IMP_NODE_ARRAY && imp_node_operator(user) == IMP_OPERATOR_MULTIPLY)
        imp_report_help(t->reporter, "array(n) makes n zeros");
}

void imp_report_bits_or_logic(imp_typer *t, const imp_node *operation)
{
    static const char *const cures[] = {
        [IMP_OPERATOR_AND] = "for their bits, write '&'; or compare each, as in x <> 0",
        [IMP_OPERATOR_OR] = "for their bits, write '|'; or compare each, as in x <> 0",
        [IMP_OPERATOR_BIT_NOT] = "for a condition, write 'not'",
        [IMP_OPERATOR_BIT_AND] = "between two conditions, write 'and'",
        [IMP_OPERATOR_BIT_OR] = "between two conditions, write 'or'",
        [IMP_OPERATOR_BIT_XOR] = "for conditions, write (a or b) and not (a and b)",
    };
    imp_report_error(t->reporter, IMP_CODE_TYPE_MISMATCH, imp_fault_span(operation),
                     "'%s' works on %s", imp_operator_symbol(imp_node_operator(operation)),
                     imp_works_on_bits(operation) ? "the bits of integers, not on conditions"
                                                  : "conditions, not on integers");
    imp_report_help(t->reporter, "%s", cures[operation->operation]);
}

void imp_warn_of_printed_character(imp_typer *t, const imp_node *item)
{
    const imp_source *source = t->checker->ast->source;
    if (item->kind != IMP_NODE_NUMBER || !source || source->text.items[item->span.start] != '\'')
        return;
    imp_report_warning(t->reporter, IMP_CODE_PRINTED_CHARACTER, item->span,
                       "a character is a number, so this prints %" PRId64, item->value);
    imp_report_help(t->reporter, "to print it as text, write it between double quotes");
}

void imp_report_change_of_type(imp_typer *t, const imp_node *target, imp_type old, imp_type found)
{
    imp_report_error(t->reporter, IMP_CODE_TYPE_MISMATCH, target->span,
                     "'%s' is %s, so it cannot be assigned %s", imp_quote(target->name).text,
                     describe(old), describe(found));
    explain_variable(t, target);
}

void imp_report_argument_count(imp_typer *t, const imp_node *call, const imp_function *callee,
                               size_t wanted, size_t found)
{
    imp_report_error(t->reporter, IMP_CODE_ARGUMENT_COUNT, call->span,
                     "'%s' takes %zu argument%s, but gets %zu", imp_quote(call->name).text, wanted,
                     wanted == 1 ? "" : "s", found);
    if (callee)
        imp_report_note(t->reporter, imp_name_span(callee->node), "it is declared here");
}
