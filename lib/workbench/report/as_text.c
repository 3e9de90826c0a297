#include "base/support/utf8.h"
#include "workbench/report/columns.h"
#include "workbench/report/formats.h"

static const imp_page terminal = {imp_character_width, 100, 2};

static void put_plain(imp_printer *out, const imp_document *document, imp_cell cell)
{
    imp_put_bytes(out, imp_cell_text(document, cell), cell.length);
}

/* Padding waits for the next text, so that no line ends in spaces. */
static void put_row(imp_printer *out, const imp_band *band, size_t row)
{
    size_t padding = 0;
    for (uint32_t column = 0; column < band->end; column = imp_band_next(band, column)) {
        const imp_cell cell = imp_cell_at(band->document, band->block, row, column);
        if (cell.length > 0) {
            imp_put_repeated(out, ' ', padding);
            put_plain(out, band->document, cell);
            padding = 0;
        }
        padding +=
            band->widths[column] - imp_cell_width(band->document, cell, &terminal) + terminal.gap;
    }
    imp_put(out, "\n");
}

static void put_band(imp_printer *out, const imp_band *band)
{
    imp_put(out, band->start > 1 ? "\n" : "");
    for (size_t row = 0; row < band->block->row_count && !out->failed; row++) {
        if (imp_band_shows(band, row))
            put_row(out, band, row);
    }
}

bool imp_document_as_text(imp_printer *out, const imp_document *document)
{
    for (size_t i = 0; i < document->blocks.count; i++) {
        const imp_block *block = &document->blocks.items[i];
        imp_put(out, i > 0 ? "\n" : "");
        if (document->blocks.count > 1) {
            put_plain(out, document, block->title);
            imp_put(out, "\n");
            imp_put_repeated(out, '-', imp_cell_width(document, block->title, &terminal));
            imp_put(out, "\n");
        }
        if (block->kind == IMP_BLOCK_LINES)
            put_plain(out, document, imp_cell_at(document, block, 0, 0));
        else if (!imp_put_bands(out, document, block, &terminal, put_band))
            return false;
    }
    return true;
}
