/* Compares two listings word by word. */
#include "base/diagnostics/reporter.h"
#include "base/support/utf8.h"

#include <imp/render.h>

#include <string.h>

enum {
    CONTEXT_BYTES = 32 /* of a long line, before the difference */
};

typedef struct cursor {
    const char *text;
    size_t length;
    size_t start; /* of the current word, which is empty at the end of the text */
    size_t end;
} cursor;

/* The size of the white space at `offset`, or 0. */
static size_t space_at(const cursor *at, size_t offset)
{
    uint32_t character = 0;
    const size_t size = imp_utf8_decode(at->text + offset, at->length - offset, &character);
    return character == '\n' || character == '\r' || imp_is_blank(character) ? size : 0;
}

static void next_word(cursor *at)
{
    at->start = at->end;
    for (size_t size; (size = space_at(at, at->start)) > 0;)
        at->start += size;
    at->end = at->start;
    while (at->end < at->length && space_at(at, at->end) == 0)
        at->end++;
}

static bool same_word(const cursor *left, const cursor *right)
{
    const size_t length = left->end - left->start;
    return length == right->end - right->start &&
           memcmp(left->text + left->start, right->text + right->start, length) == 0;
}

static imp_phrase word_of(const cursor *at)
{
    return imp_abbreviate(at->text + at->start, at->end - at->start);
}

static void note_context(imp_reporter *reporter, const cursor *at)
{
    size_t line = 1;
    size_t line_start = 0;
    for (size_t i = 0; i < at->start; i++) {
        if (at->text[i] == '\n') {
            line++;
            line_start = i + 1;
        }
    }
    size_t from = at->start - line_start > CONTEXT_BYTES ? at->start - CONTEXT_BYTES : line_start;
    while (from < at->start && imp_utf8_is_continuation(at->text[from]))
        from++;
    size_t to = at->start;
    while (to < at->length && at->text[to] != '\n')
        to++;
    imp_phrase excerpt = imp_abbreviate(at->text + from, to - from);
    for (char *tab = excerpt.text; (tab = strchr(tab, '\t'));)
        *tab = ' ';
    imp_report_note(reporter, IMP_NOWHERE, "line %zu of libimp's output is: %s%s", line,
                    from > line_start ? "..." : "", excerpt.text);
}

static void report_difference(imp_reporter *reporter, const cursor *wanted, const cursor *got,
                              size_t last_match_end)
{
    imp_span span = {(uint32_t)wanted->start, (uint32_t)wanted->end};
    if (got->start == got->end) {
        imp_report_error(reporter, IMP_CODE_LISTING_DIFFERS, span,
                         "the file goes on with '%s', but libimp gives nothing more",
                         word_of(wanted).text);
        return;
    }
    if (wanted->start == wanted->end) {
        span = (imp_span){(uint32_t)last_match_end, (uint32_t)last_match_end};
        imp_report_error(reporter, IMP_CODE_LISTING_DIFFERS, span,
                         "the file ends here, but libimp goes on with '%s'", word_of(got).text);
    } else {
        imp_report_error(reporter, IMP_CODE_LISTING_DIFFERS, span,
                         "the file has '%s', but libimp gives '%s'", word_of(wanted).text,
                         word_of(got).text);
    }
    note_context(reporter, got);
}

imp_status imp_compare_listing(const imp_source *expected, const char *output, size_t length,
                               imp_diagnostics *diagnostics)
{
    if (!expected || (!output && length > 0))
        return imp_report_null(diagnostics, __func__);
    cursor wanted = {.text = imp_source_text(expected), .length = imp_source_length(expected)};
    cursor got = {.text = length > 0 ? output : "", .length = length};
    imp_reporter reporter = imp_reporter_for(diagnostics, expected);
    do {
        const size_t last_match_end = wanted.end;
        next_word(&wanted);
        next_word(&got);
        if (!same_word(&wanted, &got))
            report_difference(&reporter, &wanted, &got, last_match_end);
    } while (reporter.error_count == 0 && wanted.start < wanted.end);
    return imp_reporter_status(&reporter);
}
