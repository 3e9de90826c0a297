/* Diagnostics for people: a heading, the source line, and a caret under the range. */
#include "base/diagnostics/render.h"

#include "base/support/escape.h"
#include "base/support/utf8.h"

#include <inttypes.h>
#include <string.h>

enum {
    BYTES_BEFORE = 80, /* how much of a long line is shown around the caret */
    BYTES_AFTER = 80,
    TAB_WIDTH = 4,
    ESCAPE_WIDTH = sizeof "<U+0000>" - 1,
};

#define BOLD "\033[1m"
#define GREEN "\033[1;32m"
#define PLAIN "\033[0m"
#define ELLIPSIS "..."

typedef struct renderer {
    imp_printer out;
    bool colored;
} renderer;

static void paint(renderer *r, const char *color)
{
    if (r->colored)
        imp_put(&r->out, color);
}

static const char *color_of(imp_severity severity)
{
    if (severity == IMP_SEVERITY_WARNING)
        return "\033[1;35m";
    if (severity == IMP_SEVERITY_NOTE || severity == IMP_SEVERITY_HELP)
        return "\033[1;36m";
    return "\033[1;31m";
}

/* Returns the columns that the text took. */
static size_t put_excerpt_part(renderer *r, const char *text, uint32_t start, uint32_t end)
{
    size_t width = 0;
    uint32_t character;
    for (size_t size; (size = imp_utf8_decode(text + start, end - start, &character)) > 0;
         start += (uint32_t)size) {
        if (character == '\t') {
            imp_put_repeated(&r->out, ' ', TAB_WIDTH);
            width += TAB_WIDTH;
        } else if (imp_escape_terminal(&r->out, character)) {
            width += ESCAPE_WIDTH;
        } else {
            imp_put_bytes(&r->out, text + start, size);
            width += imp_character_width(character);
        }
    }
    return width;
}

static imp_span visible_part(const char *text, imp_span line, uint32_t caret)
{
    imp_span part = line;
    if (caret - line.start > BYTES_BEFORE)
        part.start = caret - BYTES_BEFORE;
    if (line.end - part.start > BYTES_BEFORE + BYTES_AFTER)
        part.end = part.start + BYTES_BEFORE + BYTES_AFTER;
    while (imp_utf8_is_continuation(text[part.start]))
        part.start++;
    while (imp_utf8_is_continuation(text[part.end]))
        part.end++;
    return part;
}

static void put_excerpt(renderer *r, const imp_diagnostic *entry, uint32_t line_number)
{
    const char *text = imp_source_text(entry->source);
    const imp_span line = imp_source_line(entry->source, line_number);
    const imp_span part = visible_part(text, line, entry->span.start);
    const uint32_t marked_end = entry->span.end < part.end ? entry->span.end : part.end;
    const char *lead = part.start > line.start ? ELLIPSIS : "";
    const int gutter = line_number < 100000 ? 5 : 8;

    imp_put_format(&r->out, "%*" PRIu32 " | %s", gutter, line_number, lead);
    const size_t indent = strlen(lead) + put_excerpt_part(r, text, part.start, entry->span.start);
    const size_t marked = put_excerpt_part(r, text, entry->span.start, marked_end);
    put_excerpt_part(r, text, marked_end, part.end);
    imp_put_format(&r->out, "%s\n%*s | ", part.end < line.end ? ELLIPSIS : "", gutter, "");

    imp_put_repeated(&r->out, ' ', indent);
    paint(r, GREEN);
    imp_put(&r->out, "^");
    imp_put_repeated(&r->out, '~', marked > 0 ? marked - 1 : 0);
    paint(r, PLAIN);
    imp_put(&r->out, "\n");
}

static void put_entry(renderer *r, const imp_diagnostic *entry, bool is_note)
{
    const imp_position position = imp_diagnostic_start(entry);
    if (position.line > 0 || (!is_note && entry->file[0] != '\0')) {
        paint(r, BOLD);
        imp_put_escaped(&r->out, entry->file, strlen(entry->file), imp_escape_terminal);
        if (position.line > 0)
            imp_put_format(&r->out, ":%" PRIu32 ":%" PRIu32, position.line, position.column);
        imp_put(&r->out, ": ");
    }
    paint(r, color_of(entry->severity));
    imp_put_format(&r->out, "%s: ", imp_severity_name(entry->severity));
    paint(r, is_note ? PLAIN : PLAIN BOLD);
    imp_put_escaped(&r->out, entry->message, strlen(entry->message), imp_escape_terminal);
    paint(r, PLAIN);
    imp_put(&r->out, "\n");

    if (position.line > 0)
        put_excerpt(r, entry, position.line);
    for (size_t i = 0; i < entry->note_count; i++)
        put_entry(r, entry->notes[i], true);
}

static void put_omitted(renderer *r, const imp_diagnostics *list, imp_severity severity)
{
    const size_t count = imp_diagnostics_omitted(list, severity);
    if (count > 0)
        imp_put_format(&r->out, "%zu more %s%s not shown\n", count, imp_severity_name(severity),
                       count == 1 ? " is" : "s are");
}

imp_status imp_diagnostics_render(const imp_diagnostics *diagnostics, imp_diagnostics_style style,
                                  imp_writer writer)
{
    if (!diagnostics)
        return IMP_MISUSE;
    renderer r;
    r.colored = style == IMP_DIAGNOSTICS_COLOR;
    imp_printer_start(&r.out, writer);
    if (style == IMP_DIAGNOSTICS_JSON) {
        imp_put_diagnostics_json(&r.out, diagnostics);
    } else {
        for (size_t i = 0; i < diagnostics->count; i++)
            put_entry(&r, diagnostics->entries[i], false);
        put_omitted(&r, diagnostics, IMP_SEVERITY_WARNING);
        put_omitted(&r, diagnostics, IMP_SEVERITY_ERROR);
    }
    return imp_printer_finish(&r.out);
}
