/* --help, from the flag tables. The man pages and the completions are made from this text. */
#include "common/internal.h"

enum {
    HELP_COLUMN = 26
};

static int print_name(const cli_flag *flag)
{
    if (!flag->value)
        return printf("%s", flag->name);
    if (flag->name[1] != '-')
        return printf("%s %s", flag->name, flag->value);
    if (flag->value[0] == '[')
        return printf("%s[=%s", flag->name, flag->value + 1);
    return printf("%s=%s", flag->name, flag->value);
}

/* Prints a flag with the aliases that follow it, and returns the next flag. */
static const cli_flag *print_flag(const cli_flag *first)
{
    const cli_flag *flag = first;
    int column = 0;
    for (; flag->name && flag->id == first->id; flag++) {
        column += printf("%s", flag == first ? "  " : ", ");
        column += print_name(flag);
    }
    if (column + 2 > HELP_COLUMN) {
        putchar('\n');
        column = 0;
    }
    printf("%*s%s\n", HELP_COLUMN - column, "", first->help);
    return flag;
}

void cli_print_help(const cli_command *command)
{
    static const cli_flag questions[] = {
        {"--help", NULL, "show this help", 0},
        {"-h", NULL, NULL, 0},
        {"--version", NULL, "show the version", 1},
        {0},
    };
    printf("Usage: %s [FLAG]... %s\n%s\nA file named - is standard input or output.\n\nFlags:\n",
           command->name, command->operand, command->summary);
    for (const cli_flag_set *const *set = command->flag_sets; *set; set++) {
        for (const cli_flag *flag = (*set)->flags; flag->name;)
            flag = print_flag(flag);
    }
    for (const cli_flag *flag = questions; flag->name;)
        flag = print_flag(flag);
    puts("\nExit status:\n"
         "  0  success\n"
         "  1  the input was rejected, or a comparison differed\n"
         "  2  wrong usage, a file that cannot be read or written, or a missing tool\n"
         "  3  a run-time error");
}
