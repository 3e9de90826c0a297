/* The numbered rules, and the steps that led to them. */
#include "workbench/report/encode.h"
#include "workbench/report/report.h"
#include "workbench/transform/transformation.h"

void imp_describe_rule(imp_document *document, const imp_grammar *grammar, uint32_t rule)
{
    imp_put_integer(&document->out, rule);
    imp_document_cell(document, "");
    imp_put_rule(&document->out, grammar, rule);
    imp_document_cell(document, "");
}

void imp_describe_rules(imp_document *document, const imp_grammar_report *report)
{
    imp_document_block(document, IMP_BLOCK_TABLE, "Rules");
    imp_document_cell(document, "No.");
    imp_document_cell(document, "Rule");
    for (uint32_t rule = 1; rule <= report->grammar->rule_count; rule++) {
        imp_document_row(document);
        imp_describe_rule(document, report->grammar, rule);
    }
}

static void put_step_title(imp_printer *out, const imp_transformation *transformation, size_t step)
{
    imp_put_format(out, "Step %zu: %s", step + 1,
                   imp_transform_step_name(transformation->steps.items[step].step));
}

/* False if there is no memory. */
static bool put_step(imp_printer *out, const imp_transformation *transformation, size_t step,
                     const char *margin, const char *inner_margin)
{
    const imp_step_taken *taken = &transformation->steps.items[step];
    for (size_t i = 0; i < taken->reasons.list.count; i++) {
        imp_put(out, margin);
        imp_put(out, taken->reasons.list.items[i]);
        imp_put(out, ".\n");
    }
    if (imp_step_changed_grammar(transformation, step))
        return imp_put_grammar(out, taken->grammar, inner_margin);
    imp_put_format(out, "%sNothing changes.\n", margin);
    return true;
}

void imp_describe_steps(imp_document *document, const imp_grammar_report *report)
{
    for (size_t step = 0; step < report->transformation->steps.count; step++) {
        put_step_title(&document->out, report->transformation, step);
        imp_document_block(document, IMP_BLOCK_LINES, "");
        if (!put_step(&document->out, report->transformation, step, "", "    "))
            document->status = IMP_NO_MEMORY;
        imp_document_cell(document, "");
    }
}

imp_status imp_transformation_write(const imp_transformation *transformation, imp_writer writer)
{
    if (!transformation)
        return IMP_MISUSE;
    imp_printer out;
    imp_printer_start(&out, writer);
    for (size_t step = 0; step < transformation->steps.count; step++) {
        imp_put(&out, "# ");
        put_step_title(&out, transformation, step);
        imp_put(&out, "\n");
        if (!put_step(&out, transformation, step, "# ", "#     "))
            return IMP_NO_MEMORY;
        imp_put(&out, "\n");
    }
    return imp_put_grammar(&out, imp_transformation_result(transformation), "")
               ? imp_printer_finish(&out)
               : IMP_NO_MEMORY;
}

bool imp_encode_steps(imp_printer *out, const imp_grammar_report *report)
{
    imp_encode_key(out, "steps");
    imp_put(out, "[");
    for (size_t step = 0; step < report->transformation->steps.count; step++) {
        const imp_step_taken *taken = &report->transformation->steps.items[step];
        imp_json_start_item(out, step);
        imp_put_format(out,
                       "{\"step\": \"%s\", \"changed\": ", imp_transform_step_name(taken->step));
        imp_encode_flag(out, imp_step_changed_grammar(report->transformation, step));
        imp_put(out, ", \"reasons\": [");
        for (size_t i = 0; i < taken->reasons.list.count; i++) {
            imp_put(out, i > 0 ? ", " : "");
            imp_encode_text(out, taken->reasons.list.items[i]);
        }
        imp_put(out, "], \"rules\": ");
        imp_encode_rules(out, taken->grammar);
        imp_put(out, "}");
    }
    imp_put(out, "]");
    return true;
}
