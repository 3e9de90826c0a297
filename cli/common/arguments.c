/* Matches a command line against the flag tables. getopt_long would accept abbreviations, which
 * a later flag can make ambiguous, and the courses' one-dash words (-ps, -wt) clash with them. */
#include "common/arguments.h"

#include "common/help.h"
#include "common/language.h"

#include <string.h>

typedef struct argument_list {
    char **next;
    char **end;
} argument_list;

typedef struct match {
    const cli_flag_set *set;
    const cli_flag *flag;
    const char *attached; /* a value in the same argument */
} match;

static bool is_flag(const char *argument)
{
    return argument[0] == '-' && argument[1] != '\0';
}

/* A whole name wins over a one-letter flag with its value attached. */
static match find_flag(const cli_command *command, const char *argument)
{
    match found = {0};
    for (const cli_flag_set *const *set = command->flag_sets; *set; set++) {
        for (const cli_flag *flag = (*set)->flags; flag->name; flag++) {
            const size_t length = strlen(flag->name);
            if (strncmp(argument, flag->name, length) != 0)
                continue;
            const char *rest = argument + length;
            if (*rest == '\0' || (*rest == '=' && length > 2))
                return (match){*set, flag, *rest == '=' ? rest + 1 : NULL};
            if (length == 2 && flag->value)
                found = (match){*set, flag, rest};
        }
    }
    return found;
}

static bool find_choice(const char *choices, const char *text, size_t *index)
{
    for (*index = 0;; ++*index) {
        const size_t length = strcspn(choices, "|");
        if (strlen(text) == length && strncmp(choices, text, length) == 0)
            return true;
        if (choices[length] == '\0')
            return false;
        choices += length + 1;
    }
}

static bool has_operand(argument_list rest)
{
    for (; rest.next < rest.end; rest.next++) {
        if (!is_flag(*rest.next))
            return true;
    }
    return false;
}

/* `--name` takes an optional value only after '='. `-name` takes the next word, unless that is
 * the last chance of an input file. */
static bool takes_next(const cli_session *session, const cli_flag *flag, argument_list rest)
{
    if (!flag->value || rest.next == rest.end)
        return false;
    if (flag->value[0] != '[')
        return true;
    return flag->name[1] != '-' && !is_flag(*rest.next) &&
           (session->input || has_operand((argument_list){rest.next + 1, rest.end}));
}

static cli_exit apply_flag(cli_session *session, const char *argument, argument_list *rest)
{
    const match found = find_flag(session->command, argument);
    const cli_flag *flag = found.flag;
    if (!flag)
        return cli_usage_error(session, "unknown flag '%s'", argument);

    cli_value value = {found.attached, 0};
    if (!value.text && takes_next(session, flag, *rest))
        value.text = *rest->next++;
    if (!flag->value) {
        if (value.text)
            return cli_usage_error(session, "%s takes no value", flag->name);
    } else if (value.text ? value.text[0] == '\0' : flag->value[0] != '[') {
        return cli_usage_error(session, "%s needs a value: %s", flag->name, flag->value);
    } else if (value.text && strchr(flag->value, '|') &&
               !find_choice(flag->value, value.text, &value.choice)) {
        return cli_usage_error(session, "%s takes %s, not '%s'", flag->name, flag->value,
                               value.text);
    }
    return found.set->apply(session, flag->id, value);
}

cli_exit cli_parse_arguments(cli_session *session, int argc, char **argv, bool *answered)
{
    argument_list rest = {argv + (argc > 0), argv + argc};
    bool flags_ended = false;
    while (rest.next < rest.end) {
        const char *argument = *rest.next++;
        const bool is_help = strcmp(argument, "--help") == 0 || strcmp(argument, "-h") == 0;
        cli_exit result = CLI_SUCCESS;
        if (flags_ended || !is_flag(argument)) {
            if (session->input)
                return cli_usage_error(session, "one input at a time: got '%s' and '%s'",
                                       session->input, argument);
            session->input = argument;
        } else if (strcmp(argument, "--") == 0) {
            flags_ended = true;
        } else if (is_help || strcmp(argument, "--version") == 0) {
            *answered = true;
            result = cli_answer(session, is_help);
        } else {
            result = apply_flag(session, argument, &rest);
        }
        if (result != CLI_SUCCESS || *answered)
            return result;
    }
    *answered = session->language && strcmp(session->language, "list") == 0;
    if (*answered)
        return cli_list_languages(session);
    if (!session->input && session->command->operand[0] != '[')
        return cli_usage_error(session, "no input file");
    return CLI_SUCCESS;
}
