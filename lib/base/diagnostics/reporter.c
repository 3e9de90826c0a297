#include "base/diagnostics/reporter.h"

#include "base/diagnostics/list.h"
#include "base/support/utf8.h"

#include <string.h>

enum {
    LONGEST_QUOTE = 64
};

imp_reporter imp_reporter_for(imp_diagnostics *list, const imp_source *source)
{
    return (imp_reporter){.list = list, .source = source, .file = source ? source->name : ""};
}

imp_reporter imp_reporter_for_map(imp_diagnostics *list, const imp_source_map *sources)
{
    imp_reporter reporter = imp_reporter_for(list, sources->first);
    reporter.sources = sources;
    return reporter;
}

imp_reporter imp_reporter_for_name(imp_diagnostics *list, const char *file)
{
    return (imp_reporter){.list = list, .file = file};
}

imp_status imp_reporter_status(const imp_reporter *reporter)
{
    if (reporter->out_of_memory)
        return IMP_NO_MEMORY;
    return reporter->error_count > 0 ? IMP_REJECTED : IMP_OK;
}

/* With no source if the span points at nothing. */
static imp_location locate(const imp_reporter *reporter, imp_span span)
{
    const imp_location location = reporter->sources
                                      ? imp_locate(reporter->sources, span)
                                      : (imp_location){.source = reporter->source, .span = span};
    return location.span.end <= imp_source_length(location.source) ? location : (imp_location){0};
}

IMP_PRINTF(4, 0)
static imp_diagnostic *new_entry(imp_reporter *reporter, imp_severity severity,
                                 imp_location location, const char *format, va_list arguments)
{
    va_list measured;
    va_copy(measured, arguments);
    const size_t message_size = (size_t)vsnprintf(NULL, 0, format, measured) + 1;
    va_end(measured);
    /* A note with no position is about the same file as the diagnostic that it belongs to. */
    const char *default_file = reporter->latest ? reporter->latest->file : reporter->file;
    const char *file = location.source ? location.source->name : default_file;
    const size_t file_size = strlen(file) + 1;

    imp_diagnostic *entry =
        imp_allocate(&reporter->list->allocator, 1, sizeof *entry + file_size + message_size);
    if (!entry) {
        reporter->out_of_memory = true;
        return NULL;
    }
    entry->severity = severity;
    entry->file = memcpy(entry->strings, file, file_size);
    entry->message = entry->strings + file_size;
    (void)vsnprintf(entry->strings + file_size, message_size, format, arguments);
    if (location.source) {
        entry->source = imp_source_share(location.source);
        entry->span = location.span;
    }
    return entry;
}

IMP_PRINTF(5, 0)
static void add_entry(imp_reporter *reporter, imp_severity severity, imp_code code, imp_span span,
                      const char *format, va_list arguments)
{
    imp_diagnostics *list = reporter->list;
    reporter->latest = NULL;
    if (severity == IMP_SEVERITY_WARNING && (!list || list->warnings == IMP_WARNINGS_IGNORE))
        return;
    reporter->error_count += severity != IMP_SEVERITY_WARNING;
    if (!list)
        return;
    const imp_location location = locate(reporter, span);
    const size_t place = imp_diagnostics_place(list, severity, reporter->sources, location);
    if (!imp_diagnostics_admit(list, severity, place))
        return;
    reporter->latest = new_entry(reporter, severity, location, format, arguments);
    if (reporter->latest) {
        reporter->latest->code = code;
        imp_diagnostics_insert(list, reporter->latest, place);
    }
}

void imp_report(imp_reporter *reporter, imp_severity severity, imp_code code, imp_span span,
                const char *format, va_list arguments)
{
    const bool is_promoted = severity == IMP_SEVERITY_WARNING && reporter->list &&
                             reporter->list->warnings == IMP_WARNINGS_AS_ERRORS;
    add_entry(reporter, is_promoted ? IMP_SEVERITY_ERROR : severity, code, span, format, arguments);
}

void imp_report_error(imp_reporter *reporter, imp_code code, imp_span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    imp_report(reporter, IMP_SEVERITY_ERROR, code, span, format, arguments);
    va_end(arguments);
}

void imp_report_warning(imp_reporter *reporter, imp_code code, imp_span span, const char *format,
                        ...)
{
    va_list arguments;
    va_start(arguments, format);
    imp_report(reporter, IMP_SEVERITY_WARNING, code, span, format, arguments);
    va_end(arguments);
}

void imp_report_advisory(imp_reporter *reporter, imp_code code, imp_span span, const char *format,
                         ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_entry(reporter, IMP_SEVERITY_WARNING, code, span, format, arguments);
    va_end(arguments);
}

imp_status imp_report_misuse(imp_diagnostics *list, const char *format, ...)
{
    imp_reporter reporter = imp_reporter_for(list, NULL);
    va_list arguments;
    va_start(arguments, format);
    imp_report(&reporter, IMP_SEVERITY_ERROR, IMP_CODE_MISUSE, IMP_NOWHERE, format, arguments);
    va_end(arguments);
    return IMP_MISUSE;
}

IMP_PRINTF(4, 0)
static void add_note(imp_reporter *reporter, imp_severity severity, imp_span span,
                     const char *format, va_list arguments)
{
    imp_diagnostic *entry = reporter->latest;
    if (!entry || entry->note_count == IMP_MAX_NOTES)
        return;
    imp_diagnostic *note = new_entry(reporter, severity, locate(reporter, span), format, arguments);
    if (note)
        entry->notes[entry->note_count++] = note;
}

imp_status imp_report_null(imp_diagnostics *list, const char *function)
{
    return imp_report_misuse(list, "%s got NULL where it needs a value", function);
}

void imp_report_note(imp_reporter *reporter, imp_span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_note(reporter, IMP_SEVERITY_NOTE, span, format, arguments);
    va_end(arguments);
}

void imp_report_help(imp_reporter *reporter, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_note(reporter, IMP_SEVERITY_HELP, IMP_NOWHERE, format, arguments);
    va_end(arguments);
}

imp_phrase imp_abbreviate(const char *text, size_t length)
{
    imp_phrase phrase = {{0}};
    size_t kept = length < LONGEST_QUOTE ? length : LONGEST_QUOTE;
    while (kept > 0 && kept < length && imp_utf8_is_continuation(text[kept]))
        kept--;
    memcpy(phrase.text, text, kept);
    if (kept < length)
        memset(phrase.text + kept, '.', 3);
    return phrase;
}

imp_phrase imp_describe_errno(int error)
{
    imp_phrase phrase = {{0}};
    (void)strerror_r(error, phrase.text, sizeof phrase.text); /* it describes unknown numbers too */
    return phrase;
}
