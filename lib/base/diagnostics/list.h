#ifndef IMP_BASE_DIAGNOSTICS_LIST_H
#define IMP_BASE_DIAGNOSTICS_LIST_H

#include "base/source/source_map.h"

enum {
    IMP_MAX_NOTES = 12, /* advice, ten calls, and a count of the rest */
    /* One more than is kept: the newcomer, until the last in order makes way. */
    IMP_DIAGNOSTICS_CAPACITY = IMP_MAX_ERRORS_KEPT + IMP_MAX_WARNINGS_KEPT + 1,
};

struct imp_diagnostic {
    imp_severity severity;
    imp_code code;
    imp_source *source; /* NULL if it has no position */
    imp_span span;      /* in that source's own text */
    const char *file;
    const char *message;
    imp_diagnostic *notes[IMP_MAX_NOTES];
    size_t note_count;
    char strings[]; /* the file and the message */
};

struct imp_diagnostics {
    imp_allocator allocator;
    imp_warnings warnings;
    imp_diagnostic *entries[IMP_DIAGNOSTICS_CAPACITY];
    size_t count;
    size_t error_count;
    size_t warning_count;
};

/* The index that keeps the list in the order of the text, and files in the order of `sources`,
 * which may be NULL. */
size_t imp_diagnostics_place(const imp_diagnostics *list, imp_severity severity,
                             const imp_source_map *sources, imp_location location);

/* Counts a diagnostic, and says whether its place is early enough for it to be kept. */
bool imp_diagnostics_admit(imp_diagnostics *list, imp_severity severity, size_t place);

/* Takes over an entry that was admitted. */
void imp_diagnostics_insert(imp_diagnostics *list, imp_diagnostic *entry, size_t place);

/* How many were counted but not kept. */
size_t imp_diagnostics_omitted(const imp_diagnostics *list, imp_severity severity);

#endif
