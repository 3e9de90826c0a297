/* How a stage reports. The reporter also keeps the stage's verdict, with or without a list. */
#ifndef IMP_BASE_DIAGNOSTICS_REPORTER_H
#define IMP_BASE_DIAGNOSTICS_REPORTER_H

#include "base/source/source_map.h"
#include "base/support/attributes.h"

#include <stdarg.h>

/* The span of a diagnostic or note that points at nothing. */
#define IMP_NOWHERE ((imp_span){UINT32_MAX, UINT32_MAX})

typedef struct imp_reporter {
    imp_diagnostics *list;
    const imp_source *source;
    const imp_source_map *sources; /* what the spans index; NULL if that is `source` alone */
    const char *file;
    imp_diagnostic *latest; /* where notes go; NULL if it was not kept */
    size_t error_count;
    bool out_of_memory; /* a stage sets this for its own allocations too */
} imp_reporter;

/* Either may be NULL. */
imp_reporter imp_reporter_for(imp_diagnostics *list, const imp_source *source);

/* For the stages after the AST builder, whose spans may lie in any of a program's sources. */
imp_reporter imp_reporter_for_map(imp_diagnostics *list, const imp_source_map *sources);

/* For a file that has no text to show. */
imp_reporter imp_reporter_for_name(imp_diagnostics *list, const char *file);

/* IMP_NO_MEMORY, IMP_REJECTED after an error, or IMP_OK. */
imp_status imp_reporter_status(const imp_reporter *reporter);

void imp_report(imp_reporter *reporter, imp_severity severity, imp_code code, imp_span span,
                const char *format, va_list arguments) IMP_PRINTF(5, 0);
void imp_report_error(imp_reporter *reporter, imp_code code, imp_span span, const char *format, ...)
    IMP_PRINTF(4, 5);
void imp_report_warning(imp_reporter *reporter, imp_code code, imp_span span, const char *format,
                        ...) IMP_PRINTF(4, 5);

/* A warning that IMP_WARNINGS_AS_ERRORS leaves a warning. Each new warning about what a release
 * accepted in silence is one, so that no upgrade breaks a build. */
void imp_report_advisory(imp_reporter *reporter, imp_code code, imp_span span, const char *format,
                         ...) IMP_PRINTF(4, 5);

/* Reports a wrong call, and returns IMP_MISUSE. */
imp_status imp_report_misuse(imp_diagnostics *list, const char *format, ...) IMP_PRINTF(2, 3);

/* The same for a public function that got NULL, often from a call that failed before it. */
imp_status imp_report_null(imp_diagnostics *list, const char *function);

/* These add to the latest error or warning. */
void imp_report_note(imp_reporter *reporter, imp_span span, const char *format, ...)
    IMP_PRINTF(3, 4);
void imp_report_help(imp_reporter *reporter, const char *format, ...) IMP_PRINTF(2, 3);

enum {
    IMP_PHRASE_SIZE = 96
};

/* A short text by value, to pass straight to a format: imp_abbreviate(...).text */
typedef struct imp_phrase {
    char text[IMP_PHRASE_SIZE];
} imp_phrase;

/* Users' text, cut with "..." if it is too long for a message. */
imp_phrase imp_abbreviate(const char *text, size_t length);

imp_phrase imp_describe_errno(int error);

#endif
