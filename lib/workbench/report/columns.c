#include "workbench/report/columns.h"

#include "base/support/utf8.h"

size_t imp_cell_width(const imp_document *document, imp_cell cell, const imp_page *page)
{
    const char *text = imp_cell_text(document, cell);
    size_t width = 0;
    for (size_t at = 0; at < cell.length && width < page->width;) {
        uint32_t character = 0;
        at += imp_utf8_decode(text + at, cell.length - at, &character);
        width += page->width_of(character);
    }
    return width < page->width ? width : page->width;
}

static void measure(const imp_document *document, const imp_block *block, const imp_page *page,
                    size_t *widths)
{
    const size_t after = block->first_row + block->row_count;
    const size_t end = after < document->row_starts.count ? document->row_starts.items[after]
                                                          : document->cells.count;
    for (size_t i = document->row_starts.items[block->first_row]; i < end; i++) {
        const imp_cell cell = document->cells.items[i];
        const size_t width = imp_cell_width(document, cell, page);
        if (width > widths[cell.column])
            widths[cell.column] = width;
    }
}

static uint32_t band_end(const imp_band *band, const imp_page *page)
{
    if (band->block->kind != IMP_BLOCK_MATRIX)
        return band->block->column_count;
    uint32_t end = band->start;
    for (size_t used = band->widths[0] + page->gap; end < band->block->column_count; end++) {
        used += page->gap + band->widths[end];
        if (used > page->width && end > band->start)
            break;
    }
    return end;
}

bool imp_put_bands(imp_printer *out, const imp_document *document, const imp_block *block,
                   const imp_page *page, void (*put)(imp_printer *out, const imp_band *band))
{
    size_t *widths = imp_allocate(document->allocator, block->column_count, sizeof *widths);
    if (!widths)
        return false;
    measure(document, block, page, widths);
    for (imp_band band = {document, block, widths, 1, 1};
         band.start < block->column_count && !out->failed; band.start = band.end) {
        band.end = band_end(&band, page);
        put(out, &band);
    }
    imp_deallocate(document->allocator, widths);
    return true;
}

bool imp_band_shows(const imp_band *band, size_t row)
{
    const bool is_whole = band->start == 1 && band->end == band->block->column_count;
    return is_whole || imp_row_has_cell(band->document, band->block, row, band->start, band->end);
}
