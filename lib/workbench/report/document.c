#include "workbench/report/document.h"

#include <imp/grammar_report.h>

#include <string.h>

static bool succeeded(imp_document *document, bool allocated)
{
    const size_t size = document->text.count + document->cells.count * sizeof(imp_cell);
    if (document->status == IMP_OK && !allocated)
        document->status = IMP_NO_MEMORY;
    if (document->status == IMP_OK && size > IMP_MAX_REPORT_SIZE)
        document->status = IMP_REJECTED;
    return document->status == IMP_OK;
}

static bool gather(void *data, const char *bytes, size_t length)
{
    imp_document *document = data;
    if (!succeeded(document, IMP_VECTOR_RESERVE(document->allocator, &document->text, length)))
        return false;
    memcpy(document->text.items + document->text.count, bytes, length);
    document->text.count += length;
    return true;
}

void imp_document_start(imp_document *document, const imp_allocator *allocator, const char *subject)
{
    *document = (imp_document){.allocator = allocator, .subject = subject};
    imp_printer_start(&document->out, (imp_writer){gather, document});
}

void imp_document_free(imp_document *document)
{
    IMP_VECTOR_FREE(document->allocator, &document->text);
    IMP_VECTOR_FREE(document->allocator, &document->cells);
    IMP_VECTOR_FREE(document->allocator, &document->row_starts);
    IMP_VECTOR_FREE(document->allocator, &document->blocks);
}

static imp_cell take_cell(imp_document *document, uint32_t column, bool marked)
{
    (void)imp_printer_finish(&document->out); /* `gather` has recorded any failure */
    const size_t start = document->placed;
    document->placed = document->text.count;
    return (imp_cell){(uint32_t)start, (uint32_t)(document->placed - start), column, marked};
}

const char *imp_document_take_text(imp_document *document)
{
    imp_put_bytes(&document->out, "", 1);
    const imp_cell cell = take_cell(document, 0, false);
    return imp_document_is_sound(document) ? imp_cell_text(document, cell) : "";
}

static imp_block *latest_block(const imp_document *document)
{
    return &document->blocks.items[document->blocks.count - 1];
}

void imp_document_block(imp_document *document, imp_block_kind kind, const char *title)
{
    imp_put(&document->out, title);
    const imp_block block = {kind, take_cell(document, 0, false), document->row_starts.count, 0, 0};
    succeeded(document, IMP_VECTOR_PUSH(document->allocator, &document->blocks, block));
    imp_document_row(document);
}

void imp_document_row(imp_document *document)
{
    if (succeeded(document, IMP_VECTOR_PUSH(document->allocator, &document->row_starts,
                                            (uint32_t)document->cells.count)))
        latest_block(document)->row_count++;
}

void imp_document_cell_at(imp_document *document, uint32_t column, bool marked)
{
    const imp_cell cell = take_cell(document, column, marked);
    if (succeeded(document, IMP_VECTOR_PUSH(document->allocator, &document->cells, cell)) &&
        column >= latest_block(document)->column_count)
        latest_block(document)->column_count = column + 1;
}

void imp_document_cell(imp_document *document, const char *text)
{
    if (!imp_document_is_sound(document))
        return;
    const uint32_t row_start = document->row_starts.items[document->row_starts.count - 1];
    imp_put(&document->out, text);
    imp_document_cell_at(document, (uint32_t)document->cells.count - row_start, false);
}

/* The row's first cell from `column` on, or NULL. */
static const imp_cell *find_cell(const imp_document *document, const imp_block *block, size_t row,
                                 uint32_t column)
{
    const size_t index = block->first_row + row;
    const size_t end = index + 1 < document->row_starts.count
                           ? document->row_starts.items[index + 1]
                           : document->cells.count;
    size_t low = document->row_starts.items[index];
    for (size_t high = end; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (document->cells.items[middle].column < column)
            low = middle + 1;
        else
            high = middle;
    }
    return low < end ? &document->cells.items[low] : NULL;
}

imp_cell imp_cell_at(const imp_document *document, const imp_block *block, size_t row,
                     uint32_t column)
{
    const imp_cell *cell = find_cell(document, block, row, column);
    return cell && cell->column == column ? *cell : (imp_cell){0};
}

bool imp_row_has_cell(const imp_document *document, const imp_block *block, size_t row,
                      uint32_t start, uint32_t end)
{
    const imp_cell *cell = find_cell(document, block, row, start);
    return cell && cell->column < end;
}

imp_cell imp_cell_take_line(const imp_document *document, imp_cell *lines)
{
    const char *text = imp_cell_text(document, *lines);
    const char *end = memchr(text, '\n', lines->length);
    const imp_cell line = {.start = lines->start, .length = (uint32_t)(end - text)};
    lines->start += line.length + 1;
    lines->length -= line.length + 1;
    return line;
}

void imp_put_cell(imp_printer *out, const imp_document *document, imp_cell cell, imp_escaper escape)
{
    imp_put_escaped(out, imp_cell_text(document, cell), cell.length, escape);
}
