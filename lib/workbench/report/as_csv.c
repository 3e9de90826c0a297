#include "workbench/report/formats.h"

#include <string.h>

static bool escape_quote(imp_printer *out, uint32_t character)
{
    if (character == '"')
        imp_put(out, "\"\"");
    return character == '"';
}

/* A spreadsheet takes a cell that starts with = + - or @ for a formula, even in quotes. An
 * apostrophe before it makes it text, and so one that starts with an apostrophe gets a second. */
static void put_field(imp_printer *out, const imp_document *document, imp_cell cell)
{
    const char *text = imp_cell_text(document, cell);
    const bool guarded = cell.length > 0 && strchr("=+-@'", text[0]);
    bool quoted = guarded;
    for (uint32_t at = 0; at < cell.length && !quoted; at++)
        quoted = strchr(",;\" ", text[at]) != NULL;
    imp_put(out, quoted ? "\"" : "");
    imp_put(out, guarded ? "'" : "");
    imp_put_cell(out, document, cell, escape_quote);
    imp_put(out, quoted ? "\"" : "");
}

static void put_lines(imp_printer *out, const imp_document *document, imp_cell lines)
{
    while (lines.length > 0) {
        put_field(out, document, imp_cell_take_line(document, &lines));
        imp_put(out, "\n");
    }
}

static void put_table(imp_printer *out, const imp_document *document, const imp_block *block)
{
    for (size_t row = 0; row < block->row_count && !out->failed; row++) {
        for (uint32_t column = 0; column < block->column_count; column++) {
            put_field(out, document, imp_cell_at(document, block, row, column));
            imp_put(out, column + 1 < block->column_count ? "," : "\n");
        }
    }
}

bool imp_document_as_csv(imp_printer *out, const imp_document *document)
{
    for (size_t i = 0; i < document->blocks.count; i++) {
        const imp_block *block = &document->blocks.items[i];
        imp_put(out, i > 0 ? "\n" : "");
        if (document->blocks.count > 1) {
            put_field(out, document, block->title);
            imp_put(out, "\n");
        }
        if (block->kind == IMP_BLOCK_LINES)
            put_lines(out, document, imp_cell_at(document, block, 0, 0));
        else
            put_table(out, document, block);
    }
    return true;
}
