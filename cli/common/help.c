/* --version, and --help, from the flag tables. The man pages and completions are made from that. */
#include "common/help.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    HELP_COLUMN = 26
};

static int print_name(FILE *out, const cli_flag *flag)
{
    if (!flag->value)
        return fprintf(out, "%s", flag->name);
    if (flag->name[1] != '-')
        return fprintf(out, "%s %s", flag->name, flag->value);
    if (flag->value[0] == '[')
        return fprintf(out, "%s[=%s", flag->name, flag->value + 1);
    return fprintf(out, "%s=%s", flag->name, flag->value);
}

/* Prints a flag with the aliases that follow it, and returns the next flag. */
static const cli_flag *print_flag(FILE *out, const cli_flag *first)
{
    const cli_flag *flag = first;
    int column = 0;
    for (; flag->name && flag->id == first->id; flag++) {
        column += fprintf(out, "%s", flag == first ? "  " : ", ");
        column += print_name(out, flag);
    }
    if (column + 2 > HELP_COLUMN) {
        fputc('\n', out);
        column = 0;
    }
    fprintf(out, "%*s%s\n", HELP_COLUMN - column, "", first->help);
    return flag;
}

static void print_help(FILE *out, const cli_command *command)
{
    static const cli_flag questions[] = {
        {"--help", NULL, "show this help", 0},
        {"-h", NULL, NULL, 0},
        {"--version", NULL, "show the version", 1},
        {0},
    };
    fprintf(out,
            "Usage: %s [FLAG]... %s\n%s\nA file named - is standard input or output.\n\nFlags:\n",
            command->name, command->operand, command->summary);
    for (const cli_flag_set *const *set = command->flag_sets; *set; set++) {
        for (const cli_flag *flag = (*set)->flags; flag->name;)
            flag = print_flag(out, flag);
    }
    for (const cli_flag *flag = questions; flag->name;)
        flag = print_flag(out, flag);
    fputs("\nExit status:\n"
          "  0  success\n"
          "  1  the input was rejected, or a comparison differed\n"
          "  2  wrong usage, a file that cannot be read or written, or a missing tool\n"
          "  3  a run-time error\n",
          out);
}

cli_exit cli_answer(const cli_session *session, bool is_help)
{
    char *text = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&text, &length);
    if (out && is_help)
        print_help(out, session->command);
    else if (out)
        fprintf(out, "%s (libimp) %s\n", session->command->name, imp_version());
    const imp_writer writer = imp_writer_for_descriptor(STDOUT_FILENO);
    const cli_exit result =
        out && fclose(out) == 0 && writer.write(writer.data, text, length)
            ? CLI_SUCCESS
            : cli_error(session, "cannot write to standard output: %s", strerror(errno));
    free(text);
    return result;
}
