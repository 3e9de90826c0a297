/* What the four commands share: flags, the input, diagnostics and exit statuses. */
#ifndef CLI_H
#define CLI_H

#include <imp/ast.h>
#include <imp/language.h>

typedef enum cli_exit {
    CLI_SUCCESS = 0,
    CLI_REJECTED = 1, /* the input has errors, or a comparison differed */
    CLI_TROUBLE = 2,  /* wrong usage, a file or a tool */
    CLI_RUNTIME_ERROR = 3,
} cli_exit;

typedef struct cli_session cli_session;

/* A flag takes its value as `--name=VALUE` or `--name VALUE`; one of a single letter also as
 * `-nVALUE`. Names are never abbreviated, so a new flag cannot break a command line. */
typedef struct cli_flag {
    const char *name;  /* with its dashes; NULL ends a table */
    const char *value; /* NULL for none; "FILE"; "[FILE]" if optional; "a|b" for a choice */
    const char *help;
    int32_t id; /* the same id twice makes an alias */
} cli_flag;

typedef struct cli_value {
    const char *text; /* NULL if there is none */
    size_t choice;    /* for "a|b", which one it was */
} cli_value;

typedef struct cli_flag_set {
    const cli_flag *flags;
    cli_exit (*apply)(cli_session *session, int32_t id, cli_value value);
} cli_flag_set;

/* The shared flags, for the commands that they concern. */
extern const cli_flag_set cli_output_flags;  /* -o */
extern const cli_flag_set cli_dialect_flags; /* --dialect, --language */
extern const cli_flag_set cli_meaning_flags; /* --for-end, --overflow, --no-fold, -D, --const */
extern const cli_flag_set cli_codegen_flags; /* -O, --state, --max-steps, --max-memory */
extern const cli_flag_set cli_message_flags; /* -w, -Werror, --diagnostics, --color, --time */

typedef struct cli_command {
    const char *name;
    const char *operand; /* "FILE", or "[GRAMMAR]" if it may be left out */
    const char *summary;
    const cli_flag_set *const *flag_sets; /* ends with NULL */
    cli_exit (*run)(cli_session *session);
} cli_command;

typedef enum cli_color {
    CLI_COLOR_AUTO,
    CLI_COLOR_ALWAYS,
    CLI_COLOR_NEVER,
} cli_color;

/* What a -D or a --const has put in the options. */
typedef struct cli_definition {
    struct cli_definition *earlier;
    imp_ast *literal; /* keeps a text alive; may be NULL */
    imp_value value;
    bool is_constant;
    char name[];
} cli_definition;

struct cli_session {
    const cli_command *command;
    void *settings; /* the command's own */
    imp_options *options;
    imp_diagnostics *diagnostics;
    const char *input;           /* "-" is standard input */
    const char *output;          /* NULL without -o */
    const char *language;        /* NULL without --language */
    const char *description;     /* the same, if that names a file */
    cli_definition *definitions; /* the last one given */
    struct cli_import *imports;  /* the last file that was read for one */
    cli_color color;
    bool json_diagnostics;
    bool timed;
    double stage_started;
};

/* Parses the arguments, runs the command and shows its diagnostics. Returns the exit status. */
int cli_main(const cli_command *command, void *settings, int argc, char **argv);

/* These print "NAME: error: ..." and return CLI_TROUBLE; the first also points to --help. */
__attribute__((format(printf, 2, 3))) cli_exit cli_usage_error(const cli_session *session,
                                                               const char *format, ...);
__attribute__((format(printf, 2, 3))) cli_exit cli_error(const cli_session *session,
                                                         const char *format, ...);

/* The exit status for a result of the library. Says what no diagnostic would. */
cli_exit cli_exit_for(const cli_session *session, imp_status status);

/* Reads a file, or standard input for "-". */
cli_exit cli_read_source(cli_session *session, const char *path, imp_source **source);

/* Shows the diagnostics so far. JSON waits for the end, so that it is one document. */
void cli_show_diagnostics(cli_session *session);

/* For --time: ends a stage that the library does not time itself. */
void cli_end_stage(cli_session *session, const char *stage);

/* Reports a usage error that names `flag` unless `text` is a whole number from 0 to `largest`. */
cli_exit cli_parse_count(const cli_session *session, const char *flag, const char *text,
                         uint64_t largest, uint64_t *count);

/* `path` with `extension` in place of its own, for free(); NULL if there is no memory. */
char *cli_replace_extension(const char *path, const char *extension);

/* Whether the path stands for standard input or output: "-", or NULL. */
bool cli_is_standard_stream(const char *path);

/* The part of a path after its last slash. */
const char *cli_base_name(const char *path);

#endif
