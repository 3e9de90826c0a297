/* What the suites of the grammar notations share. */
#ifndef TESTS_NOTATIONS_H
#define TESTS_NOTATIONS_H

#include "support/grammars.h"

typedef enum told_by {
    BY_TEXT,
    DOT_EBNF,
    DOT_G4,
    DOT_Y,
    AS_PLAIN,
    AS_LETTERS,
    AS_EBNF,
    AS_YACC,
} told_by;

typedef struct reading {
    imp_status status;
    char *rules; /* as written, with single spaces and bars; NULL if it was rejected */
    char *shown; /* the diagnostics */
    size_t diagnostic_count;
} reading;

const char *file_name_for(told_by told);
imp_notation notation_for(told_by told);

/* Both fail the test unless what is written of the grammar reads back as the same. */
reading read_bytes(told_by told, const char *bytes, size_t length);
reading read_text(told_by told, const char *text);

void reading_free(reading *result);

void expect_silence(told_by told, const char *text);
void expect_one_diagnostic(told_by told, const char *text, imp_status status, const char *part);

#endif
