#include "base/support/markup.h"
#include "workbench/report/formats.h"

#include <string.h>

extern const char imp_embedded_report_page_css[];

static void put_element(imp_printer *out, const imp_document *document, const char *tag,
                        const char *attributes, imp_cell cell)
{
    imp_put_format(out, "<%s%s>", tag, attributes);
    imp_put_cell(out, document, cell, imp_escape_html);
    imp_put_format(out, "</%s>", tag);
}

static void put_row(imp_printer *out, const imp_document *document, const imp_block *block,
                    size_t row)
{
    imp_put(out, "<tr>");
    for (uint32_t column = 0; column < block->column_count; column++) {
        const imp_cell cell = imp_cell_at(document, block, row, column);
        if (row == 0)
            put_element(out, document, "th", " scope=\"col\"", cell);
        else if (column == 0 && block->kind == IMP_BLOCK_MATRIX)
            put_element(out, document, "th", " scope=\"row\"", cell);
        else if (cell.length == 0)
            imp_put(out, "<td></td>");
        else
            put_element(out, document, "td",
                        cell.marked ? " class=\"conflict\" title=\"conflict\"" : "", cell);
    }
    imp_put(out, "</tr>\n");
}

static void put_table(imp_printer *out, const imp_document *document, const imp_block *block)
{
    imp_put(out, block->kind == IMP_BLOCK_MATRIX ? "<table class=\"matrix\">" : "<table>");
    imp_put(out, "<thead>\n");
    put_row(out, document, block, 0);
    imp_put(out, "</thead><tbody>\n");
    for (size_t row = 1; row < block->row_count && !out->failed; row++)
        put_row(out, document, block, row);
    imp_put(out, "</tbody></table>");
}

bool imp_document_as_html(imp_printer *out, const imp_document *document)
{
    const size_t subject_length = strlen(document->subject);
    imp_put(out, "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                 "<meta name=\"viewport\" content=\"width=device-width\">\n<title>");
    imp_put_escaped(out, document->subject, subject_length, imp_escape_html);
    imp_put(out, "</title>\n<style>\n");
    imp_put(out, imp_embedded_report_page_css);
    imp_put(out, "</style>\n</head>\n<body>\n<h1>");
    imp_put_escaped(out, document->subject, subject_length, imp_escape_html);
    imp_put(out, "</h1>\n");
    for (size_t i = 0; i < document->blocks.count; i++) {
        const imp_block *block = &document->blocks.items[i];
        put_element(out, document, "h2", "", block->title);
        if (block->kind == IMP_BLOCK_LINES)
            put_element(out, document, "pre", "", imp_cell_at(document, block, 0, 0));
        else
            put_table(out, document, block);
        imp_put(out, "\n");
    }
    imp_put(out, "</body>\n</html>\n");
    return true;
}
