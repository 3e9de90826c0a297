#include "grammar/settings.h"

#include "common/output.h"

#include <imp/grammar_analysis.h>

#include <string.h>

#define REPORT_FORMATS                                                                             \
    (CLI_FORMAT(TEXT) | CLI_FORMAT(JSON) | CLI_FORMAT(MARKDOWN) | CLI_FORMAT(CSV) |                \
     CLI_FORMAT(LATEX) | CLI_FORMAT(HTML))

typedef enum grammar_flag {
    FLAG_NOTATION,
    FLAG_START,
    FLAG_SETS,
    FLAG_LOOKAHEAD,
    FLAG_TABLE,
    FLAG_TRANSFORM,
    FLAG_STEPS,
    FLAG_PARSE,
    FLAG_TRACE,
    FLAG_TREE,
    FLAG_DESCRIBE,
    FLAG_FORMAT,
} grammar_flag;

static cli_exit add_step(cli_session *session, const char *name, size_t length)
{
    grammar_settings *settings = session->settings;
    if (settings->step_count == MOST_STEPS)
        return cli_usage_error(session, "--transform takes at most %d steps", MOST_STEPS);
    for (imp_transform_step step = 0; imp_transform_step_name(step); step++) {
        const char *known = imp_transform_step_name(step);
        if (strlen(known) == length && strncmp(known, name, length) == 0) {
            settings->step_list[settings->step_count++] = step;
            return CLI_SUCCESS;
        }
    }
    return cli_usage_error(
        session, "--transform takes precedence, useless, left-recursion and factor, not '%.*s'",
        (int)length, name);
}

static cli_exit add_steps(cli_session *session, const char *list)
{
    cli_exit result = CLI_SUCCESS;
    while (list && result == CLI_SUCCESS) {
        const size_t length = strcspn(list, ",");
        result = add_step(session, list, length);
        list = list[length] == ',' ? list + length + 1 : NULL;
    }
    return result;
}

static cli_exit set_lookahead(cli_session *session, const char *text)
{
    uint64_t k;
    const cli_exit result = cli_parse_count(session, "-k", text, IMP_MAX_LOOKAHEAD, &k);
    if (result != CLI_SUCCESS)
        return result;
    ((grammar_settings *)session->settings)->k = (uint32_t)k;
    return k > 0 ? CLI_SUCCESS : cli_usage_error(session, "-k takes a lookahead of at least 1");
}

static cli_exit apply(cli_session *session, int32_t id, cli_value value)
{
    static const imp_notation notations[] = {IMP_NOTATION_PLAIN, IMP_NOTATION_EBNF,
                                             IMP_NOTATION_YACC, IMP_NOTATION_LETTERS};
    grammar_settings *settings = session->settings;
    switch ((grammar_flag)id) {
    case FLAG_NOTATION:
        settings->notation = notations[value.choice];
        break;
    case FLAG_START:
        settings->start = value.text;
        break;
    case FLAG_SETS:
        settings->sets = true;
        break;
    case FLAG_LOOKAHEAD:
        return set_lookahead(session, value.text);
    case FLAG_TABLE:
        settings->table = true;
        break;
    case FLAG_TRANSFORM:
        settings->transform = true;
        return add_steps(session, value.text);
    case FLAG_STEPS:
        settings->steps = true;
        break;
    case FLAG_PARSE:
        settings->parse = value.text;
        break;
    case FLAG_TRACE:
        settings->trace = true;
        break;
    case FLAG_TREE:
        settings->tree = true;
        break;
    case FLAG_DESCRIBE:
        settings->describe = true;
        break;
    case FLAG_FORMAT:
        settings->format_name = value.text;
        break;
    }
    return CLI_SUCCESS;
}

static const cli_flag flags[] = {
    {"--notation", "plain|ebnf|yacc|letters", "how GRAMMAR is written; otherwise detected",
     FLAG_NOTATION},
    {"--start", "SYMBOL", "the start symbol; by default, the first head", FLAG_START},
    {"--sets", NULL, "nullable symbols, FIRST, FOLLOW and director symbols", FLAG_SETS},
    {"-k", "N", "with --sets: for N terminals of lookahead", FLAG_LOOKAHEAD},
    {"--table", NULL, "the action table, with conflicts marked", FLAG_TABLE},
    {"-ta", NULL, "the same as --table", FLAG_TABLE},
    {"--transform", "[STEP,...]", "precedence, useless, left-recursion, factor; all by default",
     FLAG_TRANSFORM},
    {"--steps", NULL, "each intermediate grammar and why; with --sets, each round", FLAG_STEPS},
    {"--parse", "FILE", "parse FILE by the table and print the derivation", FLAG_PARSE},
    {"--trace", NULL, "with --parse: the stack, input and action of each step", FLAG_TRACE},
    {"--tree", NULL, "with --parse: the parse tree", FLAG_TREE},
    {"--describe", NULL, "with --language: its description, to start a new one from",
     FLAG_DESCRIBE},
    {"--format", "text|json|markdown|csv|latex|html|dot|svg", "-o implies it by its extension",
     FLAG_FORMAT},
    {0},
};

const cli_flag_set grammar_flags = {flags, apply};

/* NULL if there is none. */
static const char *find_mistake(const cli_session *session, const grammar_settings *settings)
{
    const bool has_dialect = imp_options_dialect(session->options) != IMP_DIALECT_AUTO;
    const bool has_language = imp_options_language(session->options) != NULL;
    if (settings->describe &&
        (!has_language || session->input || settings->parse || settings->transform ||
         tree_has_company(settings) || settings->format_name))
        return "--describe needs --language with a described language, and goes only with -o";
    if (!session->input && !has_dialect && !has_language)
        return "no grammar: name a file, or a built-in one with --dialect or --language";
    if (session->input && has_language && !settings->parse)
        return "name a grammar file or --language, not both";
    if (session->input && has_dialect && !settings->parse)
        return "name a grammar file or --dialect, not both";
    if (!session->input && (settings->start || settings->notation != IMP_NOTATION_AUTO))
        return "--notation and --start need a grammar file";
    if (settings->k > 0 && !settings->sets)
        return "-k needs --sets";
    if (settings->steps && !settings->sets && !settings->transform)
        return "--steps needs --transform or --sets";
    if (settings->trace && !settings->parse)
        return "--trace needs --parse=FILE";
    if (settings->tree && !settings->parse)
        return "--tree needs --parse=FILE";
    if (session->input && settings->parse && cli_is_standard_stream(session->input) &&
        cli_is_standard_stream(settings->parse))
        return "standard input cannot hold both the grammar and the text to parse";
    return NULL;
}

cli_exit settle_flags(const cli_session *session, grammar_settings *settings)
{
    const char *mistake = find_mistake(session, settings);
    if (mistake)
        return cli_usage_error(session, "%s", mistake);
    const cli_exit result = cli_protect_input(session, settings->parse, session->output);
    if (result != CLI_SUCCESS)
        return result;
    const char *name = settings->format_name;
    if (!settings->tree)
        return cli_choose_format(session, name, "a report", REPORT_FORMATS, &settings->format);
    if (tree_has_company(settings))
        return cli_choose_format(session, name, "--tree together with other results",
                                 CLI_FORMAT(TEXT), &settings->format);
    return cli_choose_format(session, name, "--tree", CLI_TREE_FORMATS, &settings->format);
}
