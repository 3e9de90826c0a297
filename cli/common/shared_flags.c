#include "common/definitions.h"
#include "common/messages.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef enum shared_flag {
    FLAG_OUTPUT,
    FLAG_DIALECT,
    FLAG_LANGUAGE,
    FLAG_FOR_END,
    FLAG_OVERFLOW,
    FLAG_NO_FOLD,
    FLAG_DEFINE,
    FLAG_CONSTANT,
    FLAG_OPTIMIZE,
    FLAG_VECTOR_BITS,
    FLAG_STATE,
    FLAG_MAX_STEPS,
    FLAG_MAX_MEMORY,
    FLAG_NO_WARNINGS,
    FLAG_WARNINGS_FAIL,
    FLAG_DIAGNOSTICS,
    FLAG_COLOR,
    FLAG_TIME,
} shared_flag;

/* Returns what follows the digits; NULL if there are none or too many. */
static const char *parse_digits(const char *text, uint64_t *value)
{
    char *rest;
    errno = 0;
    *value = strtoull(text, &rest, 10);
    return isdigit((unsigned char)text[0]) && errno == 0 ? rest : NULL;
}

cli_exit cli_parse_count(const cli_session *session, const char *flag, const char *text,
                         uint64_t largest, uint64_t *count)
{
    const char *rest = parse_digits(text, count);
    if (rest && *rest == '\0' && *count <= largest)
        return CLI_SUCCESS;
    return cli_usage_error(session, "%s takes a whole number up to %" PRIu64 ", not '%s'", flag,
                           largest, text);
}

static cli_exit set_max_steps(cli_session *session, const char *text)
{
    uint64_t steps;
    const cli_exit result = cli_parse_count(session, "--max-steps", text, INT64_MAX, &steps);
    if (result == CLI_SUCCESS)
        imp_options_set_max_steps(session->options, steps);
    return result;
}

static cli_exit set_max_memory(cli_session *session, const char *text)
{
    static const char prefixes[] = "KMGT";
    uint64_t bytes;
    const char *unit = parse_digits(text, &bytes);
    const char *prefix = unit && *unit ? strchr(prefixes, toupper((unsigned char)*unit)) : NULL;
    const uint32_t shift = prefix ? 10 * (uint32_t)(prefix - prefixes + 1) : 0;
    if (prefix)
        unit += unit[1] == 'i' ? 2 : 1;
    if (!unit || (*unit != '\0' && strcmp(unit, "B") != 0) || bytes > UINT64_MAX >> shift)
        return cli_usage_error(session, "--max-memory takes a size such as 512M, not '%s'", text);
    imp_options_set_max_memory(session->options, bytes << shift);
    return CLI_SUCCESS;
}

static cli_exit apply(cli_session *session, int32_t id, cli_value value)
{
    /* What the choices of each flag stand for, in the order that its table below has them. */
    static const imp_for_end for_ends[] = {IMP_FOR_END_INCLUSIVE, IMP_FOR_END_EXCLUSIVE};
    static const imp_overflow overflows[] = {IMP_OVERFLOW_ERROR, IMP_OVERFLOW_WRAP};
    static const cli_color colors[] = {CLI_COLOR_AUTO, CLI_COLOR_ALWAYS, CLI_COLOR_NEVER};
    imp_options *options = session->options;
    imp_status status = IMP_OK;
    switch ((shared_flag)id) {
    case FLAG_OUTPUT:
        session->output = value.text;
        break;
    case FLAG_DIALECT:
        status = imp_options_set_dialect(options, imp_dialect_from_name(value.text));
        break;
    case FLAG_LANGUAGE:
        session->language = value.text;
        break;
    case FLAG_FOR_END:
        status = imp_options_set_for_end(options, for_ends[value.choice]);
        break;
    case FLAG_OVERFLOW:
        status = imp_options_set_overflow(options, overflows[value.choice]);
        break;
    case FLAG_NO_FOLD:
        imp_options_set_fold(options, false);
        break;
    case FLAG_DEFINE:
    case FLAG_CONSTANT:
        return cli_define(session, value.text, id == FLAG_CONSTANT);
    case FLAG_OPTIMIZE:
        status = imp_options_set_optimization(options, (uint32_t)value.choice);
        break;
    case FLAG_VECTOR_BITS:
        imp_options_set_vector_bits(options, 128U << value.choice);
        break;
    case FLAG_STATE:
        imp_options_set_print_state(options, true);
        break;
    case FLAG_MAX_STEPS:
        return set_max_steps(session, value.text);
    case FLAG_MAX_MEMORY:
        return set_max_memory(session, value.text);
    case FLAG_NO_WARNINGS:
        imp_diagnostics_set_warnings(session->diagnostics, IMP_WARNINGS_IGNORE);
        break;
    case FLAG_WARNINGS_FAIL:
        imp_diagnostics_set_warnings(session->diagnostics, IMP_WARNINGS_AS_ERRORS);
        break;
    case FLAG_DIAGNOSTICS:
        session->json_diagnostics = strcmp(value.text, "json") == 0;
        break;
    case FLAG_COLOR:
        session->color = colors[value.choice];
        break;
    case FLAG_TIME:
        session->timed = true;
        imp_options_on_stage(options, cli_print_stage_time, session);
        break;
    }
    return cli_exit_for(session, status);
}

static const cli_flag output_flags[] = {
    {"-o", "FILE", "write the result to FILE", FLAG_OUTPUT},
    {0},
};

static const cli_flag dialect_flags[] = {
    {"--dialect", "imp|fortr-s|brace|impx", "the language; a program's is otherwise detected",
     FLAG_DIALECT},
    {"--language", "NAME", "a built-in language, or the file that describes one; 'list' names them",
     FLAG_LANGUAGE},
    {0},
};

static const cli_flag meaning_flags[] = {
    {"--for-end", "inclusive|exclusive", "whether a for loop runs for its last value",
     FLAG_FOR_END},
    {"--overflow", "error|wrap", "what integer overflow does", FLAG_OVERFLOW},
    {"--no-fold", NULL, "skip the constant folder", FLAG_NO_FOLD},
    {"-D", "NAME=VALUE", "assign a literal to a variable before the run", FLAG_DEFINE},
    {"--const", "NAME=VALUE", "offer an impx program a constant, as a host would", FLAG_CONSTANT},
    {0},
};

static const cli_flag codegen_flags[] = {
    {"-O", "0|1|2|3", "the optimisation level, written -O2; 2 by default", FLAG_OPTIMIZE},
    {"--vector-bits", "128|256|512", "the width of a loop's vectors; the processor's by default",
     FLAG_VECTOR_BITS},
    {"--state", NULL, "print the final value of each variable", FLAG_STATE},
    {"--max-steps", "N", "fail after N loop iterations and calls", FLAG_MAX_STEPS},
    {"--max-memory", "SIZE", "fail when live data exceeds SIZE; 1G by default", FLAG_MAX_MEMORY},
    {0},
};

static const cli_flag message_flags[] = {
    {"-w", NULL, "show no warnings", FLAG_NO_WARNINGS},
    {"-Werror", NULL, "treat warnings as errors", FLAG_WARNINGS_FAIL},
    {"--diagnostics", "text|json", "the format of errors and warnings", FLAG_DIAGNOSTICS},
    {"--color", "auto|always|never", "colour them; auto obeys NO_COLOR", FLAG_COLOR},
    {"--time", NULL, "show how long each stage takes", FLAG_TIME},
    {0},
};

const cli_flag_set cli_output_flags = {output_flags, apply};
const cli_flag_set cli_dialect_flags = {dialect_flags, apply};
const cli_flag_set cli_meaning_flags = {meaning_flags, apply};
const cli_flag_set cli_codegen_flags = {codegen_flags, apply};
const cli_flag_set cli_message_flags = {message_flags, apply};
