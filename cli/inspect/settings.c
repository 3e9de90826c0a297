#include "inspect/settings.h"

#include "common/format.h"
#include "common/output.h"

#include <string.h>

/* The id of a view's flag is the view. */
typedef enum inspect_flag {
    FLAG_FOLDED = VIEW_COUNT,
    FLAG_FORMAT,
    FLAG_WRITE_TREE,
    FLAG_LATEX,
    FLAG_HTML,
    FLAG_EXPECT,
    FLAG_TEST_SCANNER,
} inspect_flag;

static const cli_flag flags[] = {
    {"--tokens", NULL, "print the tokens and the symbol table", VIEW_TOKENS},
    {"-ps", NULL, NULL, VIEW_TOKENS},
    {"--derivation", NULL, "print the rule numbers of the leftmost derivation", VIEW_DERIVATION},
    {"-v", NULL, "print each step's rule and sentential form", VIEW_STEPS},
    {"--tree", NULL, "print the parse tree", VIEW_TREE},
    {"--ast", NULL, "print the abstract syntax tree", VIEW_AST},
    {"--folded", NULL, "print the AST after constant folding", FLAG_FOLDED},
    {"--bytecode", NULL, "print the interpreter's code", VIEW_BYTECODE},
    {"--loops", NULL, "say which loops run as vectors, and which checks stay", VIEW_LOOPS},
    {"--format", "text|json|dot|svg|latex|html", "by default, what the extension of -o implies",
     FLAG_FORMAT},
    {"-tex", "FILE", "also write the parse tree as LaTeX", FLAG_LATEX},
    {"-wt", "FILE", "the same; alone, it implies --derivation", FLAG_WRITE_TREE},
    {"-gojs", "FILE", "also write the parse tree as an HTML page", FLAG_HTML},
    {"--expect", "FILE", "compare the output with FILE, word by word", FLAG_EXPECT},
    {"-ts", "[FILE]", "compare the tokens with FILE; by default STEM.out", FLAG_TEST_SCANNER},
    {0},
};

static cli_exit apply(cli_session *session, int32_t id, cli_value value)
{
    inspect_settings *settings = session->settings;
    if (id < VIEW_COUNT) {
        settings->shows[id] = true;
        return CLI_SUCCESS;
    }
    switch ((inspect_flag)id) {
    case FLAG_FOLDED:
        settings->folded = true;
        settings->shows[VIEW_AST] = true;
        break;
    case FLAG_FORMAT:
        settings->format_name = value.text;
        break;
    case FLAG_WRITE_TREE:
    case FLAG_LATEX:
        settings->latex_path = value.text;
        settings->latex_implies_derivation = id == FLAG_WRITE_TREE;
        break;
    case FLAG_HTML:
        settings->html_path = value.text;
        break;
    case FLAG_EXPECT:
    case FLAG_TEST_SCANNER:
        if (settings->expected_path || settings->compares_tokens)
            return cli_usage_error(session, "one comparison at a time: give --expect or -ts once");
        settings->expected_path = value.text;
        settings->compares_tokens = id == FLAG_TEST_SCANNER;
        settings->shows[VIEW_TOKENS] |= settings->compares_tokens;
        break;
    }
    return CLI_SUCCESS;
}

const cli_flag_set inspect_flags = {flags, apply};

static void settle_views(inspect_settings *settings)
{
    if (settings->shows[VIEW_STEPS])
        settings->shows[VIEW_DERIVATION] = false; /* -v is its long form */
    for (size_t view = 0; view < VIEW_COUNT; view++)
        settings->view_count += settings->shows[view];
    if (settings->view_count == 0 && settings->latex_implies_derivation) {
        settings->shows[VIEW_DERIVATION] = true;
        settings->view_count = 1;
    }
}

static cli_exit check_nothing_to_print(const cli_session *session)
{
    const inspect_settings *settings = session->settings;
    const char *flag = NULL;
    if (!cli_is_standard_stream(session->output))
        flag = "-o";
    else if (settings->format_name)
        flag = "--format";
    else if (settings->expected_path)
        flag = "--expect";
    if (!flag)
        return CLI_SUCCESS;
    return cli_usage_error(session,
                           "%s needs something to print: --tokens, --derivation, -v, --tree, "
                           "--ast, --bytecode or --loops",
                           flag);
}

static cli_exit settle_format(const cli_session *session)
{
    static const struct {
        const char *flag;
        cli_formats formats;
    } views[VIEW_COUNT] = {
        [VIEW_TOKENS] = {"--tokens", CLI_FORMAT(TEXT) | CLI_FORMAT(JSON)},
        [VIEW_DERIVATION] = {"--derivation", CLI_FORMAT(TEXT) | CLI_FORMAT(JSON)},
        [VIEW_STEPS] = {"-v", CLI_FORMAT(TEXT) | CLI_FORMAT(JSON)},
        [VIEW_TREE] = {"--tree", CLI_TREE_FORMATS},
        [VIEW_AST] = {"--ast", CLI_TREE_FORMATS},
        [VIEW_BYTECODE] = {"--bytecode", CLI_FORMAT(TEXT)},
        [VIEW_LOOPS] = {"--loops", CLI_FORMAT(TEXT)},
    };
    inspect_settings *settings = session->settings;
    if (settings->view_count == 0)
        return check_nothing_to_print(session);
    if (settings->view_count > 1)
        return cli_choose_format(session, settings->format_name, "printing several stages",
                                 CLI_FORMAT(TEXT), &settings->format);
    size_t view = 0;
    while (!settings->shows[view])
        view++;
    return cli_choose_format(session, settings->format_name, views[view].flag, views[view].formats,
                             &settings->format);
}

static cli_exit settle_expected_path(const cli_session *session)
{
    inspect_settings *settings = session->settings;
    const char *path = settings->expected_path;
    if (!path && !settings->compares_tokens)
        return CLI_SUCCESS;
    if (cli_is_standard_stream(session->input) && cli_is_standard_stream(path))
        return cli_usage_error(session, "the program comes from standard input, so name a file to "
                                        "compare with");
    if (path)
        return CLI_SUCCESS;
    settings->default_expected_path = cli_replace_extension(session->input, ".out");
    settings->expected_path = settings->default_expected_path;
    return cli_exit_for(session, settings->expected_path ? IMP_OK : IMP_NO_MEMORY);
}

/* Before anything is written, so that a mistake in the last name costs no file. */
static cli_exit check_outputs(const cli_session *session)
{
    const inspect_settings *settings = session->settings;
    const char *paths[] = {session->output, settings->latex_path, settings->html_path};
    for (size_t i = 0; i < sizeof paths / sizeof paths[0]; i++) {
        if (cli_is_standard_stream(paths[i]))
            continue;
        if (cli_protect_input(session, session->input, paths[i]) != CLI_SUCCESS ||
            cli_protect_input(session, settings->expected_path, paths[i]) != CLI_SUCCESS)
            return CLI_TROUBLE;
        for (size_t earlier = 0; earlier < i; earlier++) {
            if (paths[earlier] && strcmp(paths[earlier], paths[i]) == 0)
                return cli_usage_error(session, "'%s' is named for two outputs", paths[i]);
        }
    }
    return CLI_SUCCESS;
}

cli_exit inspect_complete_settings(const cli_session *session)
{
    settle_views(session->settings);
    cli_exit result = settle_format(session);
    if (result == CLI_SUCCESS)
        result = settle_expected_path(session);
    return result == CLI_SUCCESS ? check_outputs(session) : result;
}
