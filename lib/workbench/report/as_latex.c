/* A document for pdflatex. All cells are in the typewriter font, so widths are known here, and a
 * table is fitted to the page by wrapping its widest columns or, for a matrix, by bands. */
#include "base/support/markup.h"
#include "base/support/utf8.h"
#include "workbench/report/columns.h"
#include "workbench/report/formats.h"

enum {
    PAGE_WIDTH = 118, /* A4 with margins of 15 mm, in characters of \footnotesize */
    GAP = 2,
};

static const imp_page paper = {imp_latex_columns, PAGE_WIDTH, GAP};

/* Takes off `rest` what fits a width, breaking at a space if there is one. */
static imp_cell take_fitting(const imp_document *document, imp_cell *rest, size_t width)
{
    const char *text = imp_cell_text(document, *rest);
    uint32_t at = 0;
    uint32_t after_space = 0;
    for (size_t used = 0; at < rest->length;) {
        uint32_t character = 0;
        const uint32_t size = (uint32_t)imp_utf8_decode(text + at, rest->length - at, &character);
        used += paper.width_of(character);
        if (character == ' ')
            after_space = at + 1;
        if (used > width && at > 0) {
            at = after_space > 0 ? after_space : at;
            break;
        }
        at += size;
    }
    const imp_cell line = {.start = rest->start, .length = at - (at > 0 && at == after_space)};
    rest->start += at;
    rest->length -= at;
    return line;
}

static void put_lines(imp_printer *out, const imp_document *document, imp_cell lines)
{
    imp_put(out, "{\\cells\n");
    while (lines.length > 0) {
        imp_cell line = imp_cell_take_line(document, &lines);
        do {
            imp_put(out, "\\mbox{");
            imp_put_cell(out, document, take_fitting(document, &line, paper.width),
                         imp_escape_latex_keeping_spaces);
            imp_put(out, "}\\par\n");
        } while (line.length > 0);
    }
    imp_put(out, "}\n");
}

static size_t width_within(const imp_band *band, uint32_t column, size_t limit)
{
    return band->widths[column] < limit ? band->widths[column] : limit;
}

/* The width to which the widest columns are wrapped, so that the band fits the page. */
static size_t widest_allowed(const imp_band *band)
{
    for (size_t limit = paper.width;; limit--) {
        size_t total = 0;
        for (uint32_t column = 0; column < band->end; column = imp_band_next(band, column))
            total += width_within(band, column, limit) + paper.gap;
        if (total <= paper.width)
            return limit;
    }
}

/* One row of LaTeX for each line of the cells, since only between rows can a page break. */
static void put_row(imp_printer *out, const imp_band *band, size_t row, size_t limit,
                    imp_cell *rests)
{
    size_t count = 0;
    for (uint32_t column = 0; column < band->end; column = imp_band_next(band, column))
        rests[count++] = imp_cell_at(band->document, band->block, row, column);
    for (bool more = true; more;) {
        more = false;
        for (size_t i = 0; i < count; i++) {
            const bool marked = rests[i].marked && rests[i].length > 0;
            imp_put(out, i > 0 ? " & " : "");
            imp_put(out, marked ? "\\conflict{" : "");
            imp_put_cell(out, band->document, take_fitting(band->document, &rests[i], limit),
                         imp_escape_latex);
            imp_put(out, marked ? "}" : "");
            more |= rests[i].length > 0;
        }
        imp_put(out, more || band->block->kind == IMP_BLOCK_MATRIX ? " \\\\\n" : " \\\\[2pt]\n");
    }
}

/* With stated widths, the heading lines up with the rows in the first run of pdflatex. */
static void put_columns(imp_printer *out, const imp_band *band, size_t limit)
{
    const bool is_matrix = band->block->kind == IMP_BLOCK_MATRIX;
    imp_put(out,
            is_matrix ? "{\\cells\n\\begin{longtable}[l]{|" : "{\\cells\n\\begin{longtable}[l]{");
    for (uint32_t column = 0; column < band->end; column = imp_band_next(band, column))
        imp_put_format(out, "w{%c}{%zu\\letter}%s", is_matrix && column > 0 ? 'c' : 'l',
                       width_within(band, column, limit), is_matrix ? "|" : "");
    imp_put(out, "}\n");
}

static void put_band(imp_printer *out, const imp_band *band)
{
    const bool is_matrix = band->block->kind == IMP_BLOCK_MATRIX;
    const size_t limit = widest_allowed(band);
    imp_cell rests[PAGE_WIDTH / GAP + 1];
    put_columns(out, band, limit);
    imp_put(out, is_matrix ? "\\hline\n" : "\\toprule\n");
    put_row(out, band, 0, limit, rests);
    imp_put(out,
            is_matrix ? "\\hline\n\\endhead\n" : "\\midrule\n\\endhead\n\\bottomrule\n\\endfoot\n");
    for (size_t row = 1; row < band->block->row_count && !out->failed; row++) {
        if (!imp_band_shows(band, row))
            continue;
        put_row(out, band, row, limit, rests);
        imp_put(out, is_matrix ? "\\hline\n" : "");
    }
    imp_put(out, "\\end{longtable}}\n");
}

bool imp_document_as_latex(imp_printer *out, const imp_document *document)
{
    imp_put(out, "\\documentclass[a4paper]{article}\n"
                 "\\usepackage[margin=15mm,includefoot]{geometry}\n"
                 "\\usepackage{array,booktabs,longtable,xcolor}\n"
                 "\\newlength{\\letter}\n"
                 "\\newcommand{\\cells}{\\footnotesize\\ttfamily\\frenchspacing"
                 "\\setlength{\\parindent}{0pt}\\settowidth{\\letter}{x}"
                 "\\setlength{\\tabcolsep}{0.95\\letter}}\n"
                 "\\newcommand{\\heading}[1]{\\par\\ifdim\\pagetotal>0.85\\textheight\\newpage\\fi"
                 "\\subsection*{#1}}\n"
                 "\\newcommand{\\conflict}[1]{\\textcolor{red!75!black}{#1}}\n"
                 "\\begin{document}\n");
    for (size_t i = 0; i < document->blocks.count; i++) {
        const imp_block *block = &document->blocks.items[i];
        imp_put(out, "\n\\heading{");
        imp_put_cell(out, document, block->title, imp_escape_latex);
        imp_put(out, "}\n");
        if (block->kind == IMP_BLOCK_LINES)
            put_lines(out, document, imp_cell_at(document, block, 0, 0));
        else if (!imp_put_bands(out, document, block, &paper, put_band))
            return false;
    }
    imp_put(out, "\n\\end{document}\n");
    return true;
}
