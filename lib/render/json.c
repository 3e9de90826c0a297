#include "render/json.h"

#include <string.h>

void imp_json_open(imp_printer *out, const imp_source *source)
{
    imp_put(out, "{\"file\": ");
    if (source)
        imp_put_json_string(out, imp_source_name(source), strlen(imp_source_name(source)));
    else
        imp_put(out, "null");
}

void imp_json_put_dialect(imp_printer *out, const imp_tokens *tokens)
{
    const imp_language *language = imp_tokens_language(tokens);
    const char *name =
        language ? imp_language_name(language) : imp_dialect_name(imp_tokens_dialect(tokens));
    imp_put(out, language ? ", \"language\": " : ", \"dialect\": ");
    imp_put_json_string(out, name, strlen(name));
}

void imp_json_start_item(imp_printer *out, size_t index)
{
    imp_put(out, index > 0 ? ",\n  " : "\n  ");
}

static void put_position(imp_printer *out, const imp_source *source, uint32_t offset)
{
    if (!source) {
        imp_put(out, "null");
        return;
    }
    const imp_position position = imp_source_position(source, offset);
    imp_put(out, "{\"line\": ");
    imp_put_integer(out, position.line);
    imp_put(out, ", \"column\": ");
    imp_put_integer(out, position.column);
    imp_put(out, "}");
}

void imp_json_put_span(imp_printer *out, const imp_source *source, imp_span span)
{
    imp_put(out, ", \"start\": ");
    put_position(out, source, span.start);
    imp_put(out, ", \"end\": ");
    put_position(out, source, span.end);
}
