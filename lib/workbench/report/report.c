#include "workbench/report/report.h"

#include "workbench/report/encode.h"
#include "workbench/report/formats.h"
#include "workbench/stack_parser/parse.h"
#include "workbench/transform/transformation.h"

/* JSON always has the rules, since every other section refers to them by number. */
static const struct {
    void (*describe)(imp_document *document, const imp_grammar_report *report);
    bool (*encode)(imp_printer *out, const imp_grammar_report *report);
} sections[] = {
    [IMP_SECTION_STEPS] = {imp_describe_steps, imp_encode_steps},
    [IMP_SECTION_RULES] = {imp_describe_rules, NULL},
    [IMP_SECTION_ROUNDS] = {imp_describe_rounds, imp_encode_rounds},
    [IMP_SECTION_SETS] = {imp_describe_sets, imp_encode_sets},
    [IMP_SECTION_TABLE] = {imp_describe_table, imp_encode_table},
    [IMP_SECTION_VERDICT] = {imp_describe_verdict, imp_encode_verdict},
    [IMP_SECTION_TRACE] = {imp_describe_trace, imp_encode_trace},
    [IMP_SECTION_DERIVATION] = {imp_describe_derivation, imp_encode_derivation},
};

_Static_assert(IMP_COUNT_OF(sections) <= 32, "a report has a bit for each section");

static bool (*const formats[])(imp_printer *out, const imp_document *document) = {
    [IMP_FORMAT_TEXT] = imp_document_as_text, [IMP_FORMAT_LATEX] = imp_document_as_latex,
    [IMP_FORMAT_HTML] = imp_document_as_html, [IMP_FORMAT_MARKDOWN] = imp_document_as_markdown,
    [IMP_FORMAT_CSV] = imp_document_as_csv,
};

imp_grammar_report *imp_grammar_report_new(const imp_analysis *analysis)
{
    if (!analysis)
        return NULL;
    imp_grammar_report *report = imp_allocate(&analysis->grammar->allocator, 1, sizeof *report);
    if (report)
        *report = (imp_grammar_report){.analysis = imp_analysis_share(analysis),
                                       .grammar = analysis->grammar};
    return report;
}

void imp_grammar_report_free(imp_grammar_report *report)
{
    if (!report)
        return;
    imp_analysis *analysis = report->analysis;
    imp_transformation_free(report->transformation);
    imp_lookahead_free(report->lookahead);
    imp_stack_parse_free(report->parse);
    imp_deallocate(&analysis->grammar->allocator, report);
    imp_analysis_free(analysis);
}

imp_status imp_grammar_report_set_transformation(imp_grammar_report *report,
                                                 const imp_transformation *transformation)
{
    if (!report || imp_transformation_result(transformation) != report->grammar)
        return IMP_MISUSE;
    imp_transformation *shared = imp_transformation_share(transformation);
    imp_transformation_free(report->transformation);
    report->transformation = shared;
    return IMP_OK;
}

imp_status imp_grammar_report_set_lookahead(imp_grammar_report *report,
                                            const imp_lookahead *lookahead)
{
    if (!report || !lookahead || lookahead->grammar != report->grammar)
        return IMP_MISUSE;
    imp_lookahead *shared = imp_lookahead_share(lookahead);
    imp_lookahead_free(report->lookahead);
    report->lookahead = shared;
    return IMP_OK;
}

imp_status imp_grammar_report_set_parse(imp_grammar_report *report, const imp_stack_parse *parse)
{
    if (!report || !parse || parse->analysis->grammar != report->grammar)
        return IMP_MISUSE;
    imp_stack_parse *shared = imp_stack_parse_share(parse);
    imp_stack_parse_free(report->parse);
    report->parse = shared;
    return IMP_OK;
}

imp_status imp_grammar_report_add(imp_grammar_report *report, imp_grammar_section section)
{
    if (!report)
        return IMP_MISUSE;
    const bool needs_parse = section == IMP_SECTION_TRACE || section == IMP_SECTION_DERIVATION;
    if ((size_t)section >= IMP_COUNT_OF(sections) || (needs_parse && !report->parse) ||
        (section == IMP_SECTION_STEPS && !report->transformation) ||
        (section == IMP_SECTION_ROUNDS && !report->lookahead))
        return IMP_MISUSE;
    report->sections |= 1U << section;
    return IMP_OK;
}

static bool has_section(const imp_grammar_report *report, size_t section)
{
    return (report->sections >> section & 1) != 0;
}

static imp_status render_json(const imp_grammar_report *report, imp_printer *out)
{
    imp_put(out, "{\"file\": ");
    imp_encode_text(out, imp_source_name(report->grammar->source));
    imp_put(out, ", \"ll1\": ");
    imp_encode_flag(out, imp_analysis_is_ll1(report->analysis));
    imp_encode_key(out, "rules");
    imp_encode_rules(out, report->grammar);
    for (size_t i = 0; i < IMP_COUNT_OF(sections); i++) {
        if (has_section(report, i) && sections[i].encode && !sections[i].encode(out, report))
            return IMP_NO_MEMORY;
    }
    imp_put(out, "}\n");
    return imp_printer_finish(out);
}

static imp_status report_size_limit(const imp_grammar_report *report, imp_diagnostics *diagnostics)
{
    imp_reporter reporter = imp_reporter_for(diagnostics, report->grammar->source);
    imp_report_error(&reporter, IMP_CODE_OUTPUT_TOO_LARGE, IMP_NOWHERE,
                     "the report passes the limit of %d MiB", IMP_MAX_REPORT_SIZE >> 20);
    imp_report_help(&reporter, "JSON has no such limit");
    return imp_reporter_status(&reporter);
}

imp_status imp_grammar_report_render(const imp_grammar_report *report, imp_format format,
                                     imp_diagnostics *diagnostics, imp_writer writer)
{
    if (!report)
        return imp_report_null(diagnostics, __func__);
    imp_printer out;
    imp_printer_start(&out, writer);
    if (format == IMP_FORMAT_JSON)
        return render_json(report, &out);
    if ((size_t)format >= IMP_COUNT_OF(formats) || !formats[format])
        return imp_report_misuse(diagnostics, "a grammar report has no such format");

    imp_document document;
    imp_document_start(&document, &report->grammar->allocator,
                       imp_source_name(report->grammar->source));
    for (size_t i = 0; i < IMP_COUNT_OF(sections); i++) {
        if (has_section(report, i))
            sections[i].describe(&document, report);
    }
    imp_status status = document.status;
    if (status == IMP_OK)
        status = formats[format](&out, &document) ? imp_printer_finish(&out) : IMP_NO_MEMORY;
    imp_document_free(&document);
    return status == IMP_REJECTED ? report_size_limit(report, diagnostics) : status;
}
