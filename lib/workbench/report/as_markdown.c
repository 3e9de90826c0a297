#include "workbench/report/formats.h"

#include <string.h>

static bool escape_markdown(imp_printer *out, uint32_t character)
{
    if (character >= 0x80 || !strchr("\\`*_[]<>|&~$#@:", (int)character))
        return false;
    imp_put_format(out, "\\%c", (char)character);
    return true;
}

/* An indented block has no closing fence that a symbol could imitate. */
static void put_lines(imp_printer *out, const imp_document *document, imp_cell lines)
{
    while (lines.length > 0) {
        const imp_cell line = imp_cell_take_line(document, &lines);
        imp_put(out, line.length > 0 ? "    " : "");
        imp_put_bytes(out, imp_cell_text(document, line), line.length + 1);
    }
}

static void put_table(imp_printer *out, const imp_document *document, const imp_block *block)
{
    for (size_t row = 0; row < block->row_count && !out->failed; row++) {
        for (uint32_t column = 0; column < block->column_count; column++) {
            const imp_cell cell = imp_cell_at(document, block, row, column);
            imp_put(out, cell.marked ? "| **" : "| ");
            imp_put_cell(out, document, cell, escape_markdown);
            imp_put(out, cell.marked ? "** " : " ");
        }
        imp_put(out, "|\n");
        for (uint32_t column = 0; row == 0 && column < block->column_count; column++)
            imp_put(out, column + 1 < block->column_count ? "|---" : "|---|\n");
    }
}

bool imp_document_as_markdown(imp_printer *out, const imp_document *document)
{
    for (size_t i = 0; i < document->blocks.count; i++) {
        const imp_block *block = &document->blocks.items[i];
        imp_put(out, i > 0 ? "\n## " : "## ");
        imp_put_cell(out, document, block->title, escape_markdown);
        imp_put(out, "\n\n");
        if (block->kind == IMP_BLOCK_LINES)
            put_lines(out, document, imp_cell_at(document, block, 0, 0));
        else
            put_table(out, document, block);
    }
    return true;
}
