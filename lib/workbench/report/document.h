/* A report apart from its format: titled blocks, each a table or lines of text. A section prints a
 * cell's text to `out` and then places it. The first failure sticks. */
#ifndef IMP_WORKBENCH_REPORT_DOCUMENT_H
#define IMP_WORKBENCH_REPORT_DOCUMENT_H

#include "base/support/escape.h"
#include "base/support/vector.h"

typedef enum imp_block_kind {
    IMP_BLOCK_LINES,  /* one cell, each line of which ends in a line feed */
    IMP_BLOCK_TABLE,  /* row 0 has the headings */
    IMP_BLOCK_MATRIX, /* a table with many empty cells, whose first column names the rows */
} imp_block_kind;

typedef struct imp_cell {
    uint32_t start; /* in the document's text */
    uint32_t length;
    uint32_t column;
    bool marked;
} imp_cell;

typedef struct imp_block {
    imp_block_kind kind;
    imp_cell title;
    size_t first_row;
    size_t row_count;
    uint32_t column_count;
} imp_block;

typedef struct imp_document {
    const imp_allocator *allocator;
    const char *subject;
    imp_printer out;
    imp_status status; /* IMP_REJECTED above IMP_MAX_REPORT_SIZE */
    IMP_VECTOR(char) text;
    size_t placed; /* how much of the text belongs to cells */
    IMP_VECTOR(imp_cell) cells;
    IMP_VECTOR(uint32_t) row_starts; /* in `cells` */
    IMP_VECTOR(imp_block) blocks;
} imp_document;

/* The document must then stay where it is. */
void imp_document_start(imp_document *document, const imp_allocator *allocator,
                        const char *subject);
void imp_document_free(imp_document *document);

static inline bool imp_document_is_sound(const imp_document *document)
{
    return document->status == IMP_OK;
}

/* What was printed since the last cell, with a NUL after it, until more is printed. */
const char *imp_document_take_text(imp_document *document);

/* The title is what was printed since the last cell, and then `title`. */
void imp_document_block(imp_document *document, imp_block_kind kind, const char *title);

/* Starts a row of the latest block, which has its first one already. */
void imp_document_row(imp_document *document);

/* Ends the next cell of the row with `text`. */
void imp_document_cell(imp_document *document, const char *text);

/* Ends a cell further on in the row, leaving those before it empty. */
void imp_document_cell_at(imp_document *document, uint32_t column, bool marked);

/* Reading, for the formats. */

static inline const char *imp_cell_text(const imp_document *document, imp_cell cell)
{
    return document->text.items + cell.start;
}

/* A cell of length 0 where there is none. */
imp_cell imp_cell_at(const imp_document *document, const imp_block *block, size_t row,
                     uint32_t column);

/* Whether the row has a cell in a column from `start` up to `end`. */
bool imp_row_has_cell(const imp_document *document, const imp_block *block, size_t row,
                      uint32_t start, uint32_t end);

/* Takes the first line, without its line feed, off a cell. */
imp_cell imp_cell_take_line(const imp_document *document, imp_cell *lines);

void imp_put_cell(imp_printer *out, const imp_document *document, imp_cell cell,
                  imp_escaper escape);

#endif
