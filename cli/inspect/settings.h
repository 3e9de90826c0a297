/* What a command line asks of imp-inspect. */
#ifndef INSPECT_SETTINGS_H
#define INSPECT_SETTINGS_H

#include "common/cli.h"

#include <imp/render.h>

#include <string.h>

/* In the order of the stages, which is the order in which they are printed. */
typedef enum inspect_view {
    VIEW_TOKENS,
    VIEW_DERIVATION,
    VIEW_STEPS,
    VIEW_TREE,
    VIEW_AST,
    VIEW_BYTECODE,
    VIEW_LOOPS,
    VIEW_COUNT,
} inspect_view;

typedef struct inspect_settings {
    bool shows[VIEW_COUNT];
    size_t view_count;
    bool folded;
    const char *format_name;
    imp_format format;
    const char *latex_path;
    const char *html_path;
    bool latex_implies_derivation; /* -wt */
    bool compares_tokens;          /* -ts; otherwise expected_path is for all the output */
    const char *expected_path;
    char *default_expected_path; /* for free() */
} inspect_settings;

extern const cli_flag_set inspect_flags;

static inline bool is_standard_stream(const char *path)
{
    return strcmp(path, "-") == 0;
}

/* Fills in what the flags imply, and reports those that do not go together. */
cli_exit inspect_complete_settings(const cli_session *session);

#endif
