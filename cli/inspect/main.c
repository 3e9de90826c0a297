/* imp-inspect: shows what each stage makes of a program. */
#include "common/output.h"
#include "inspect/stages.h"

#include <stdlib.h>

/* The views from the first up to, but without, `end`; an empty line parts them. */
static imp_status render_views(const cli_session *session, const inspect_stages *stages,
                               inspect_view end, imp_writer writer)
{
    const inspect_settings *settings = session->settings;
    imp_status status = IMP_OK;
    size_t written = 0;
    for (inspect_view view = VIEW_TOKENS; view < end && status == IMP_OK; view++) {
        if (!settings->shows[view] || !inspect_has_view(stages, view))
            continue;
        if (written++ > 0 && !writer.write(writer.data, "\n", 1))
            return IMP_IO_ERROR;
        status = inspect_render(session, stages, view, writer);
    }
    return status;
}

static cli_exit print_views(const cli_session *session, const inspect_stages *stages)
{
    cli_output output;
    const cli_exit result = cli_output_open(session, session->output, &output);
    if (result != CLI_SUCCESS)
        return result;
    const imp_status status = render_views(session, stages, VIEW_COUNT, cli_output_writer(&output));
    return cli_output_close(session, &output, cli_exit_for(session, status));
}

static cli_exit write_tree(const cli_session *session, const imp_tree *tree, imp_format format,
                           const char *path)
{
    cli_output output;
    const cli_exit result = cli_output_open(session, path, &output);
    if (result != CLI_SUCCESS)
        return result;
    const imp_status status =
        imp_tree_render(tree, format, session->diagnostics, cli_output_writer(&output));
    return cli_output_close(session, &output, cli_exit_for(session, status));
}

/* Renders again, so that the verdict does not depend on how much of the output was read. */
static cli_exit compare(const cli_session *session, const inspect_stages *stages,
                        const imp_source *expected)
{
    const inspect_settings *settings = session->settings;
    char *text = NULL;
    size_t length = 0;
    FILE *memory = open_memstream(&text, &length);
    if (!memory)
        return cli_exit_for(session, IMP_NO_MEMORY);
    const inspect_view end = settings->compares_tokens ? VIEW_TOKENS + 1 : VIEW_COUNT;
    imp_status status = render_views(session, stages, end, imp_writer_for_file(memory));
    if (fclose(memory) != 0 || status == IMP_IO_ERROR)
        status = IMP_NO_MEMORY;
    if (status == IMP_OK)
        status = imp_compare_listing(expected, text, length, session->diagnostics);
    free(text);
    return cli_exit_for(session, status);
}

static cli_exit inspect(cli_session *session, inspect_stages *stages, const imp_source *expected)
{
    const inspect_settings *settings = session->settings;
    cli_exit result = cli_exit_for(session, inspect_run_stages(session, stages));
    cli_show_diagnostics(session);
    /* What the stages before an error made helps to find it, but is not a result to keep. */
    if (result == CLI_REJECTED && cli_is_standard_stream(session->output))
        return print_views(session, stages) == CLI_SUCCESS ? CLI_REJECTED : CLI_TROUBLE;

    if (result == CLI_SUCCESS && settings->view_count > 0) {
        result = print_views(session, stages);
        cli_end_stage(session, "print");
    }
    if (result == CLI_SUCCESS && settings->html_path)
        result = write_tree(session, stages->parse_tree, IMP_FORMAT_HTML, settings->html_path);
    if (result == CLI_SUCCESS && settings->latex_path)
        result = write_tree(session, stages->parse_tree, IMP_FORMAT_LATEX, settings->latex_path);
    if (result == CLI_SUCCESS && expected)
        result = compare(session, stages, expected);
    return result;
}

static cli_exit run(cli_session *session)
{
    const inspect_settings *settings = session->settings;
    inspect_stages stages = {0};
    imp_source *expected = NULL;
    cli_exit result = inspect_complete_settings(session);
    if (result == CLI_SUCCESS)
        result = cli_read_source(session, session->input, &stages.source);
    if (result == CLI_SUCCESS && settings->expected_path)
        result = cli_read_source(session, settings->expected_path, &expected);
    if (result == CLI_SUCCESS)
        result = inspect(session, &stages, expected);
    imp_source_free(expected);
    inspect_free_stages(&stages);
    return result;
}

int main(int argc, char **argv)
{
    static const cli_flag_set *const flag_sets[] = {
        &inspect_flags,     &cli_output_flags,  &cli_dialect_flags,
        &cli_meaning_flags, &cli_message_flags, NULL,
    };
    static const cli_command command = {
        "imp-inspect", "FILE",
        "Check a program, and show what each stage of the compiler makes of it.", flag_sets, run};
    inspect_settings settings = {0};
    const int status = cli_main(&command, &settings, argc, argv);
    free(settings.default_expected_path);
    return status;
}
