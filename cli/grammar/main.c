/* imp-grammar: read, transform, analyse and parse, and then write what was asked for. */
#include "common/output.h"
#include "grammar/settings.h"

#include <imp/grammar_report.h>

#include <string.h>
#include <strings.h>

typedef struct workbench {
    cli_session *session;
    const grammar_settings *settings;
    imp_grammar *own_grammar; /* unless it is a language's */
    const imp_grammar *grammar;
    imp_transformation *transformation;
    imp_analysis *analysis;
    imp_lookahead *lookahead;
    imp_stack_parse *parse;
    imp_tree *tree;
} workbench;

/* A language's own grammar is that of its parser, but a transformation starts from the stated one.
 */
static imp_status read_grammar(workbench *bench, const imp_source *source)
{
    cli_session *session = bench->session;
    const grammar_settings *settings = bench->settings;
    const imp_language *language = imp_options_language(session->options);
    imp_status status = IMP_OK;
    if (source)
        status = imp_grammar_read_as(source, settings->notation, settings->start,
                                     session->diagnostics, &bench->own_grammar);
    else if (!language)
        status = imp_grammar_for_dialect(NULL, imp_options_dialect(session->options),
                                         &bench->own_grammar);
    bench->grammar = bench->own_grammar;
    if (!source && language)
        bench->grammar = settings->transform ? imp_language_stated_grammar(language)
                                             : imp_language_grammar(language);
    cli_end_stage(session, "grammar");
    return status;
}

static imp_status analyze(workbench *bench)
{
    cli_session *session = bench->session;
    const grammar_settings *settings = bench->settings;
    const imp_grammar *grammar = bench->grammar;
    imp_status status;
    if (settings->transform) {
        status = imp_grammar_transform(
            grammar, settings->step_count > 0 ? settings->step_list : NULL, settings->step_count,
            session->diagnostics, &bench->transformation);
        cli_end_stage(session, "transform");
        if (status != IMP_OK)
            return status;
        grammar = imp_transformation_result(bench->transformation);
    }
    status = imp_grammar_analyze(grammar, &bench->analysis);
    if (status == IMP_OK && settings->sets && (settings->k > 1 || settings->steps))
        status = imp_grammar_look_ahead(grammar, settings->k > 1 ? settings->k : 1,
                                        session->diagnostics, &bench->lookahead);
    cli_end_stage(session, "analyze");
    return status;
}

/* --dialect picks the scanner where it names no grammar, and for standard input. */
static bool is_program(const workbench *bench)
{
    const char *path = bench->settings->parse;
    const char *extension = cli_extension(path);
    if (imp_options_dialect(bench->session->options) != IMP_DIALECT_AUTO &&
        (bench->session->input || cli_is_standard_stream(path)))
        return true;
    return imp_options_language(bench->session->options) || strcasecmp(extension, ".imp") == 0 ||
           strcasecmp(extension, ".fs") == 0 || strcasecmp(extension, ".impx") == 0;
}

static imp_status parse_program(workbench *bench, const imp_source *source)
{
    imp_diagnostics *diagnostics = bench->session->diagnostics;
    imp_tokens *tokens;
    imp_status status =
        imp_scan_with_options(source, bench->session->options, diagnostics, &tokens);
    if (tokens)
        status = imp_stack_parse_tokens(bench->analysis, tokens, diagnostics, &bench->parse);
    imp_tokens_free(tokens);
    return status;
}

static imp_status parse_source(workbench *bench, const imp_source *source)
{
    imp_diagnostics *diagnostics = bench->session->diagnostics;
    imp_status status = is_program(bench) ? parse_program(bench, source)
                                          : imp_stack_parse_text(bench->analysis, source,
                                                                 diagnostics, &bench->parse);
    if (status == IMP_OK && bench->settings->tree)
        status = imp_tree_from_stack_parse(bench->parse, diagnostics, &bench->tree);
    cli_end_stage(bench->session, "parse");
    return status;
}

static bool wants_verdict(const grammar_settings *settings)
{
    return !settings->sets && !settings->table && !settings->transform && !settings->parse;
}

static bool wants_only_grammar(const grammar_settings *settings)
{
    return settings->transform && !settings->sets && !settings->table && !settings->parse;
}

static imp_status add_sections(const workbench *bench, imp_grammar_report *report)
{
    const grammar_settings *settings = bench->settings;
    const bool is_json = settings->format == IMP_FORMAT_JSON;
    const bool is_csv = settings->format == IMP_FORMAT_CSV; /* where one table is best alone */
    const bool wanted[] = {
        [IMP_SECTION_STEPS] = settings->steps && settings->transform,
        [IMP_SECTION_RULES] = wants_verdict(settings) || wants_only_grammar(settings) ||
                              (settings->table && !settings->sets && !is_csv),
        [IMP_SECTION_ROUNDS] = settings->steps && settings->sets,
        [IMP_SECTION_SETS] = settings->sets,
        [IMP_SECTION_TABLE] = settings->table,
        [IMP_SECTION_VERDICT] = wants_verdict(settings) || is_json,
        [IMP_SECTION_TRACE] = bench->parse && settings->trace,
        [IMP_SECTION_DERIVATION] = bench->parse && !settings->tree && !(settings->trace && is_csv),
    };
    imp_status status = IMP_OK;
    for (size_t i = 0; i < sizeof wanted / sizeof wanted[0] && status == IMP_OK; i++)
        status = wanted[i] ? imp_grammar_report_add(report, (imp_grammar_section)i) : IMP_OK;
    return status;
}

static imp_status write_report(const workbench *bench, imp_writer writer)
{
    imp_grammar_report *report = imp_grammar_report_new(bench->analysis);
    imp_status status = report ? IMP_OK : IMP_NO_MEMORY;
    if (status == IMP_OK && bench->transformation)
        status = imp_grammar_report_set_transformation(report, bench->transformation);
    if (status == IMP_OK && bench->lookahead)
        status = imp_grammar_report_set_lookahead(report, bench->lookahead);
    if (status == IMP_OK && bench->parse)
        status = imp_grammar_report_set_parse(report, bench->parse);
    if (status == IMP_OK)
        status = add_sections(bench, report);
    if (status == IMP_OK)
        status = imp_grammar_report_render(report, bench->settings->format,
                                           bench->session->diagnostics, writer);
    imp_grammar_report_free(report);
    return status;
}

static imp_status write_results(const workbench *bench, imp_writer writer)
{
    const grammar_settings *settings = bench->settings;
    if (wants_only_grammar(settings) && settings->format == IMP_FORMAT_TEXT)
        return settings->steps ? imp_transformation_write(bench->transformation, writer)
                               : imp_grammar_write(imp_analysis_grammar(bench->analysis), writer);
    if (!bench->tree)
        return write_report(bench, writer);
    if (tree_has_company(settings)) {
        const imp_status status = write_report(bench, writer);
        if (status != IMP_OK)
            return status;
        if (!writer.write(writer.data, "\n", 1))
            return IMP_IO_ERROR;
    }
    return imp_tree_render(bench->tree, settings->format, bench->session->diagnostics, writer);
}

/* A result is kept even when the `verdict` is a rejection, since it shows why. */
static cli_exit deliver(const workbench *bench, imp_status verdict)
{
    cli_session *session = bench->session;
    const grammar_settings *settings = bench->settings;
    const bool has_result = !settings->parse || verdict == IMP_OK || settings->sets ||
                            settings->table || settings->steps || (settings->trace && bench->parse);
    if (!has_result || (verdict != IMP_OK && verdict != IMP_REJECTED))
        return cli_exit_for(session, verdict);
    cli_output output;
    cli_exit result = cli_output_open(session, session->output, &output);
    if (result != CLI_SUCCESS)
        return result;
    result = cli_exit_for(session, write_results(bench, cli_output_writer(&output)));
    result = cli_output_close(session, &output, result);
    cli_end_stage(session, "write");
    return result != CLI_SUCCESS ? result : cli_exit_for(session, verdict);
}

static cli_exit work(workbench *bench, const imp_source *grammar, const imp_source *text)
{
    cli_session *session = bench->session;
    imp_status status = read_grammar(bench, grammar);
    if (status == IMP_OK)
        status = analyze(bench);
    if (status != IMP_OK)
        return cli_exit_for(session, status);
    if (wants_verdict(bench->settings))
        status = imp_analysis_is_ll1(bench->analysis) ? IMP_OK : IMP_REJECTED;
    else
        status = imp_analysis_require_ll1(bench->analysis, session->diagnostics);
    if (status == IMP_OK && text)
        status = parse_source(bench, text);
    return deliver(bench, status);
}

static cli_exit describe(cli_session *session)
{
    const imp_source *description =
        imp_language_description(imp_options_language(session->options));
    cli_output output;
    const cli_exit result = cli_output_open(session, session->output, &output);
    if (result != CLI_SUCCESS)
        return result;
    const imp_writer writer = cli_output_writer(&output);
    (void)writer.write(writer.data, imp_source_text(description), imp_source_length(description));
    return cli_output_close(session, &output, result);
}

static cli_exit run(cli_session *session)
{
    workbench bench = {.session = session, .settings = session->settings};
    imp_source *grammar = NULL;
    imp_source *text = NULL;
    cli_exit result = settle_flags(session, session->settings);
    if (result == CLI_SUCCESS && bench.settings->describe)
        return describe(session);
    if (result == CLI_SUCCESS && session->input)
        result = cli_read_source(session, session->input, &grammar);
    if (result == CLI_SUCCESS && bench.settings->parse)
        result = cli_read_source(session, bench.settings->parse, &text);
    if (result == CLI_SUCCESS)
        result = work(&bench, grammar, text);
    imp_source_free(grammar);
    imp_source_free(text);
    imp_grammar_free(bench.own_grammar);
    imp_transformation_free(bench.transformation);
    imp_analysis_free(bench.analysis);
    imp_lookahead_free(bench.lookahead);
    imp_stack_parse_free(bench.parse);
    imp_tree_free(bench.tree);
    return result;
}

int main(int argc, char **argv)
{
    static const cli_flag_set *const flag_sets[] = {&grammar_flags, &cli_dialect_flags,
                                                    &cli_output_flags, &cli_message_flags, NULL};
    static const cli_command command = {
        .name = "imp-grammar",
        .operand = "[GRAMMAR]",
        .summary = "Say whether a grammar is LL(1) and why, transform it, and parse with it.",
        .flag_sets = flag_sets,
        .run = run,
    };
    grammar_settings settings = {0};
    return cli_main(&command, &settings, argc, argv);
}
