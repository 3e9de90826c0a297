/* The trace and the derivation. A step shows only the top of the stack and the front of the input,
 * or else a trace would grow with the square of the input. */
#include "workbench/report/encode.h"
#include "workbench/report/report.h"
#include "workbench/stack_parser/trace.h"

#include <inttypes.h>

static const char *const action_names[] = {[IMP_ACTION_EXPAND] = "expand",
                                           [IMP_ACTION_MATCH] = "match",
                                           [IMP_ACTION_ACCEPT] = "accept",
                                           [IMP_ACTION_ERROR] = "error"};

static size_t shown(size_t count)
{
    return count < IMP_MAX_TRACE_SYMBOLS ? count : IMP_MAX_TRACE_SYMBOLS;
}

/* Copies the top of the stack, the topmost first, and returns how many symbols that is. */
static size_t copy_top(const imp_pushdown *machine, imp_grammar_symbol top[IMP_MAX_TRACE_SYMBOLS])
{
    const size_t count = shown(machine->stack.count);
    for (size_t i = 0; i < count; i++)
        top[i] = machine->stack.items[machine->stack.count - 1 - i];
    return count;
}

static imp_phrase token_at(const imp_pushdown *machine, size_t place)
{
    const imp_span span = machine->parse->spans.items[place];
    const char *text = imp_source_text(machine->parse->source) + span.start;
    if (place + 1 == machine->parse->input.count)
        return (imp_phrase){"$"};
    if (span.start == span.end || text[0] == '\n')
        return (imp_phrase){"\\n"};
    return imp_abbreviate(text, span.end - span.start);
}

static size_t tokens_left(const imp_pushdown *machine)
{
    return machine->parse->input.count - imp_pushdown_place(machine);
}

static void describe_action(imp_document *document, imp_trace_step step)
{
    const imp_grammar *grammar = step.machine->grammar;
    imp_put(&document->out, action_names[step.action]);
    if (step.action == IMP_ACTION_EXPAND) {
        imp_put_format(&document->out, " %" PRIu32 ": ", step.rule);
        imp_put_rule(&document->out, grammar, step.rule);
    } else if (step.action == IMP_ACTION_MATCH) {
        imp_put(&document->out, " ");
        imp_put_symbol(&document->out, grammar, imp_pushdown_top(step.machine));
    }
    imp_document_cell(document, "");
}

static bool describe_step(void *data, imp_trace_step step)
{
    imp_document *document = data;
    const imp_pushdown *machine = step.machine;
    imp_grammar_symbol top[IMP_MAX_TRACE_SYMBOLS];
    imp_document_row(document);
    imp_put_format(&document->out, "%zu", step.number);
    imp_document_cell(document, "");
    imp_put_symbols(&document->out, machine->grammar, top, copy_top(machine, top));
    imp_document_cell(document,
                      machine->stack.count > IMP_MAX_TRACE_SYMBOLS ? " " IMP_ELLIPSIS : "");
    for (size_t i = 0; i < shown(tokens_left(machine)); i++) {
        const imp_phrase token = token_at(machine, imp_pushdown_place(machine) + i);
        imp_put(&document->out, i > 0 ? " " : "");
        imp_put_escaped(&document->out, token.text, strlen(token.text), imp_escape_terminal);
    }
    imp_document_cell(document,
                      tokens_left(machine) > IMP_MAX_TRACE_SYMBOLS ? " " IMP_ELLIPSIS : "");
    describe_action(document, step);
    return imp_document_is_sound(document);
}

void imp_describe_trace(imp_document *document, const imp_grammar_report *report)
{
    imp_document_block(document, IMP_BLOCK_TABLE, "Trace");
    imp_document_cell(document, "Step");
    imp_document_cell(document, "Stack");
    imp_document_cell(document, "Input");
    imp_document_cell(document, "Action");
    if (!imp_trace(report->parse, describe_step, document))
        document->status = IMP_NO_MEMORY;
}

void imp_describe_derivation(imp_document *document, const imp_grammar_report *report)
{
    const imp_stack_parse *parse = report->parse;
    if (!parse->accepted)
        return;
    imp_document_block(document, IMP_BLOCK_LINES, "Derivation");
    for (size_t step = 0; step < parse->rules.count; step++) {
        imp_put(&document->out, step > 0 ? " " : "");
        imp_put_integer(&document->out, parse->rules.items[step]);
    }
    imp_document_cell(document, "\n");
}

static bool encode_step(void *data, imp_trace_step step)
{
    imp_printer *out = data;
    const imp_pushdown *machine = step.machine;
    imp_grammar_symbol top[IMP_MAX_TRACE_SYMBOLS];
    imp_json_start_item(out, step.number - 1);
    imp_put_format(out, "{\"step\": %zu, \"depth\": %zu, \"stack\": ", step.number,
                   machine->stack.count);
    imp_encode_symbols(out, machine->grammar, top, copy_top(machine, top));
    imp_put_format(out, ", \"remaining\": %zu, \"input\": [", tokens_left(machine));
    for (size_t i = 0; i < shown(tokens_left(machine)); i++) {
        const imp_phrase token = token_at(machine, imp_pushdown_place(machine) + i);
        imp_put(out, i > 0 ? ", " : "");
        imp_encode_text(out, token.text);
    }
    imp_put_format(out, "], \"action\": \"%s\"", action_names[step.action]);
    if (step.action == IMP_ACTION_EXPAND)
        imp_put_format(out, ", \"rule\": %" PRIu32, step.rule);
    imp_put(out, "}");
    return !out->failed;
}

bool imp_encode_trace(imp_printer *out, const imp_grammar_report *report)
{
    imp_encode_key(out, "trace");
    imp_put(out, "[");
    const bool allocated = imp_trace(report->parse, encode_step, out);
    imp_put(out, "]");
    return allocated;
}

bool imp_encode_derivation(imp_printer *out, const imp_grammar_report *report)
{
    const imp_stack_parse *parse = report->parse;
    imp_encode_key(out, "accepted");
    imp_encode_flag(out, parse->accepted);
    if (parse->accepted) {
        imp_encode_key(out, "derivation");
        imp_encode_numbers(out, parse->rules.items, parse->rules.count);
    }
    return true;
}
