/* The widths of a table's columns, and the bands that a matrix too wide for the page is cut into.
 */
#ifndef IMP_WORKBENCH_REPORT_COLUMNS_H
#define IMP_WORKBENCH_REPORT_COLUMNS_H

#include "workbench/report/document.h"

typedef struct imp_page {
    size_t (*width_of)(uint32_t character);
    size_t width;
    size_t gap; /* between columns */
} imp_page;

/* Column 0 and the columns from `start` up to `end`. */
typedef struct imp_band {
    const imp_document *document;
    const imp_block *block;
    const size_t *widths; /* by column; a cell wider than the page counts as that wide */
    uint32_t start;
    uint32_t end;
} imp_band;

size_t imp_cell_width(const imp_document *document, imp_cell cell, const imp_page *page);

/* Calls `put` for each band, of which a plain table has one. False if there is no memory. */
bool imp_put_bands(imp_printer *out, const imp_document *document, const imp_block *block,
                   const imp_page *page, void (*put)(imp_printer *out, const imp_band *band));

/* A band of a cut matrix leaves out the rows that are empty in it. */
bool imp_band_shows(const imp_band *band, size_t row);

static inline uint32_t imp_band_next(const imp_band *band, uint32_t column)
{
    return column == 0 ? band->start : column + 1;
}

#endif
