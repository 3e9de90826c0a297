/* The flags of imp-grammar. */
#ifndef CLI_GRAMMAR_SETTINGS_H
#define CLI_GRAMMAR_SETTINGS_H

#include "common/format.h"

#include <imp/grammar_transform.h>

enum {
    MOST_STEPS = 16
};

typedef struct grammar_settings {
    imp_notation notation;
    const char *start;
    bool describe;
    bool sets;
    bool table;
    bool transform;
    bool steps;
    bool trace;
    bool tree;
    uint32_t k; /* 0 without -k */
    imp_transform_step step_list[MOST_STEPS];
    size_t step_count; /* 0 for all of them */
    const char *parse;
    const char *format_name;
    imp_format format;
} grammar_settings;

extern const cli_flag_set grammar_flags;

static inline bool tree_has_company(const grammar_settings *settings)
{
    return settings->sets || settings->table || settings->steps || settings->trace;
}

/* Reports flags that do not go together, and chooses the format. */
cli_exit settle_flags(const cli_session *session, grammar_settings *settings);

#endif
