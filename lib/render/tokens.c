/* The token listing and the symbol table. The text is the courses' own layout, to the byte. */
#include "render/json.h"

#include "base/support/utf8.h"
#include "front/scanner/tokens.h"

#include <imp/render.h>

#include <stdlib.h>
#include <string.h>

typedef struct symbol {
    const char *name;
    imp_span first;
} symbol;

typedef struct listing {
    const imp_tokens *tokens;
    const imp_source *source;
    imp_listing layout;
    symbol *symbols; /* in byte order of their names */
    size_t symbol_count;
} listing;

typedef struct token {
    imp_token_kind kind;
    const char *unit; /* NULL for one that is not listed */
    imp_span span;
    const char *text;
    size_t length;
} token;

static token token_at(const listing *list, size_t index)
{
    const imp_span span = imp_tokens_span(list->tokens, index);
    return (token){imp_tokens_kind(list->tokens, index), imp_tokens_unit(list->tokens, index), span,
                   imp_source_text(list->source) + span.start, span.end - span.start};
}

static imp_listing layout_of(const imp_tokens *tokens)
{
    if (tokens->language)
        return tokens->vocabulary->listing;
    return tokens->dialect == IMP_DIALECT_FORTR_S ? (imp_listing){"Variables", .columns = 15}
                                                  : (imp_listing){"Identifiers", .has_tab = true};
}

static void put_token_line(imp_printer *out, imp_listing layout, token entry)
{
    if (entry.kind == IMP_TOKEN_END_OF_LINE) {
        entry.text = layout.joins_lines ? "" : "\\n";
        entry.length = strlen(entry.text);
    }
    const size_t width = imp_utf8_count(entry.text, entry.length);
    imp_put(out, "token: ");
    imp_put_escaped(out, entry.text, entry.length, imp_escape_terminal);
    imp_put_repeated(out, ' ', width < layout.columns ? layout.columns - width : 0);
    imp_put(out, layout.has_tab ? "\tlexical unit: " : "lexical unit: ");
    imp_put(out, entry.unit);
    imp_put(out, "\n");
}

static void put_text(imp_printer *out, const listing *list)
{
    for (size_t i = 0; i < imp_tokens_count(list->tokens) && !out->failed; i++) {
        const token entry = token_at(list, i);
        if (entry.unit)
            put_token_line(out, list->layout, entry);
    }
    imp_put_format(out, "\n%s\n", list->layout.heading);
    for (size_t i = 0; i < list->symbol_count && !out->failed; i++) {
        imp_put(out, list->symbols[i].name);
        imp_put(out, "\t");
        imp_put_integer(out, imp_source_position(list->source, list->symbols[i].first.start).line);
        imp_put(out, "\n");
    }
}

static void put_json(imp_printer *out, const listing *list)
{
    imp_json_open(out, list->source);
    imp_json_put_dialect(out, list->tokens);
    imp_put(out, ", \"tokens\": [");
    for (size_t i = 0, listed = 0; i < imp_tokens_count(list->tokens) && !out->failed; i++) {
        const token entry = token_at(list, i);
        if (!entry.unit)
            continue;
        imp_json_start_item(out, listed++);
        imp_put_format(out, "{\"unit\": \"%s\", \"text\": ", entry.unit);
        imp_put_json_string(out, entry.text, entry.length);
        imp_json_put_span(out, list->source, entry.span);
        imp_put(out, "}");
    }
    imp_put(out, "\n], \"symbols\": [");
    for (size_t i = 0; i < list->symbol_count && !out->failed; i++) {
        imp_json_start_item(out, i);
        imp_put(out, "{\"name\": ");
        imp_put_json_string(out, list->symbols[i].name, strlen(list->symbols[i].name));
        imp_json_put_span(out, list->source, list->symbols[i].first);
        imp_put(out, "}");
    }
    imp_put(out, "\n]}\n");
}

static int compare_symbols(const void *left, const void *right)
{
    return strcmp(((const symbol *)left)->name, ((const symbol *)right)->name);
}

imp_status imp_tokens_render(const imp_tokens *tokens, imp_format format, imp_writer writer)
{
    if (!tokens)
        return IMP_MISUSE;
    if (format != IMP_FORMAT_TEXT && format != IMP_FORMAT_JSON)
        return IMP_MISUSE;
    listing list = {tokens, imp_tokens_source(tokens), layout_of(tokens), NULL,
                    imp_tokens_symbol_count(tokens)};
    list.symbols = imp_allocate(&list.source->allocator, list.symbol_count, sizeof(symbol));
    if (!list.symbols)
        return IMP_NO_MEMORY;
    for (size_t i = 0; i < list.symbol_count; i++)
        list.symbols[i] =
            (symbol){imp_tokens_symbol_name(tokens, i), imp_tokens_symbol_span(tokens, i)};
    qsort(list.symbols, list.symbol_count, sizeof(symbol), compare_symbols);

    imp_printer out;
    imp_printer_start(&out, writer);
    if (format == IMP_FORMAT_JSON)
        put_json(&out, &list);
    else
        put_text(&out, &list);
    imp_deallocate(&list.source->allocator, list.symbols);
    return imp_printer_finish(&out);
}
