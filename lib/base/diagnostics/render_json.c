#include "base/diagnostics/render.h"

#include "base/support/escape.h"

#include <inttypes.h>
#include <string.h>

static void put_position(imp_printer *out, const char *key, imp_position position)
{
    if (position.line == 0)
        imp_put_format(out, ", \"%s\": null", key);
    else
        imp_put_format(out, ", \"%s\": {\"line\": %" PRIu32 ", \"column\": %" PRIu32 "}", key,
                       position.line, position.column);
}

static void put_shared_fields(imp_printer *out, const imp_diagnostic *entry)
{
    imp_put_format(out, "\"severity\": \"%s\", \"message\": ", imp_severity_name(entry->severity));
    imp_put_json_string(out, entry->message, strlen(entry->message));
    imp_put(out, ", \"file\": ");
    imp_put_json_string(out, entry->file, strlen(entry->file));
    put_position(out, "start", imp_diagnostic_start(entry));
    put_position(out, "end", imp_diagnostic_end(entry));
}

static void put_entry(imp_printer *out, const imp_diagnostic *entry)
{
    imp_put_format(out, "{\"code\": \"%s\", ", imp_code_name(entry->code));
    put_shared_fields(out, entry);
    imp_put(out, ", \"notes\": [");
    for (size_t i = 0; i < entry->note_count; i++) {
        imp_put(out, i > 0 ? ", {" : "{");
        put_shared_fields(out, entry->notes[i]);
        imp_put(out, "}");
    }
    imp_put(out, "]}");
}

void imp_put_diagnostics_json(imp_printer *out, const imp_diagnostics *list)
{
    imp_put(out, "{\"diagnostics\": [");
    for (size_t i = 0; i < list->count; i++) {
        imp_put(out, i > 0 ? ", " : "");
        put_entry(out, list->entries[i]);
    }
    imp_put_format(out, "], \"errors\": %zu, \"warnings\": %zu}\n", list->error_count,
                   list->warning_count);
}
