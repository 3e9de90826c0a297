/* A picture on a page of its own size. The layout is done here, in a typewriter font whose
 * widths are known: TeX's tree packages recurse on the depth and overflow its dimensions. */
#include "base/support/markup.h"
#include "render/caption.h"
#include "render/layout.h"
#include "render/tree_formats.h"
#include "render/tree_limits.h"

#include <inttypes.h>

extern const char imp_embedded_tree_preamble_tex[];

/* Lengths are in hundredths of a point, and are printed without floats, which follow the locale. */
enum {
    POINT = 100,
    COLUMN_WIDTH = 525,      /* of cmtt10 */
    BOX_ROOM = 14 * POINT,   /* the padding of a box, and the gap between two */
    BOX_HEIGHT = 16 * POINT, /* as in the preamble */
    ROW_HEIGHT = 36 * POINT,
    MAX_PAGE_SIDE = 14400 * POINT, /* what PDF readers accept; TeX stops at 16383 pt */
    FULL_SIZE = 100,               /* scales are in percent */
    SMALLEST_SCALE = 20,
    MAX_NODES = 7000, /* the whole page has to fit in pdflatex's fixed memory */
};

typedef struct picture {
    imp_box *boxes;
    int64_t width;
    int64_t height;
    int64_t scale;
} picture;

static int64_t count_columns(const imp_caption_part *part)
{
    size_t columns = 0;
    for (size_t at = 0; at < part->length;) {
        uint32_t character;
        at += imp_utf8_decode(part->text + at, part->length - at, &character);
        columns += imp_latex_columns(character);
    }
    return (int64_t)columns;
}

static void measure(const imp_tree *tree, picture *page)
{
    for (uint32_t node = 0; node < tree->count; node++) {
        const imp_caption caption = imp_caption_for(tree, node);
        const bool has_space = caption.label.length > 0 && caption.text.length > 0;
        const int64_t columns =
            count_columns(&caption.label) + has_space + count_columns(&caption.text);
        page->boxes[node].width = (columns > 2 ? columns : 2) * COLUMN_WIDTH + BOX_ROOM;
        const int64_t bottom = ((int64_t)tree->nodes[node].depth + 1) * ROW_HEIGHT;
        page->height = bottom > page->height ? bottom : page->height;
    }
}

static void put_hundredths(imp_printer *out, const char *before, int64_t value)
{
    imp_put_format(out, "%s%" PRId64 ".%02" PRId64, before, value / 100, value % 100);
}

static void put_length(imp_printer *out, const picture *page, const char *before, int64_t length)
{
    put_hundredths(out, before, length * page->scale / FULL_SIZE);
}

/* A style for each kind of node that occurs, so that one line restyles them all. */
static void put_styles(imp_printer *out, const imp_tree *tree)
{
    uint32_t kinds_seen = 0;
    for (uint32_t node = 0; node < tree->count; node++) {
        const imp_tree_kind kind = tree->nodes[node].kind;
        if (kinds_seen >> kind & 1U)
            continue;
        kinds_seen |= 1U << kind;
        const char *name = imp_tree_kind_name(kind);
        const imp_node_style style = imp_style_for(kind);
        imp_put_format(out, "\\definecolor{%s fill}{HTML}{%s}\n", name, style.fill);
        imp_put_format(out, "\\definecolor{%s border}{HTML}{%s}\n", name, style.border);
        imp_put_format(out, "\\tikzset{%s node/.style={box, fill=%s fill, draw=%s border}}\n", name,
                       name, name);
    }
}

static void put_preamble(imp_printer *out, const imp_tree *tree, const picture *page)
{
    imp_put(out, "\\documentclass{article}\n");
    put_length(out, page, "\\usepackage[margin=0pt, paperwidth=", page->width);
    put_length(out, page, "pt, paperheight=", page->height);
    put_hundredths(out, "pt]{geometry}\n\\newcommand{\\treescale}{", page->scale);
    imp_put(out, "}\n");
    imp_put(out, imp_embedded_tree_preamble_tex);
    put_styles(out, tree);
}

/* The point that lies `above` the centre of a node's box. */
static void put_point(imp_printer *out, const imp_tree *tree, const picture *page, uint32_t node,
                      int64_t above)
{
    const int64_t from_top = (int64_t)tree->nodes[node].depth * ROW_HEIGHT + ROW_HEIGHT / 2;
    put_length(out, page, "(", page->boxes[node].centre);
    put_length(out, page, ",", page->height - from_top + above);
    imp_put(out, ")");
}

static void put_branch(imp_printer *out, const imp_tree *tree, const picture *page, uint32_t node)
{
    imp_put(out, "\\Line");
    put_point(out, tree, page, tree->nodes[node].parent, -BOX_HEIGHT / 2);
    put_point(out, tree, page, node, BOX_HEIGHT / 2);
    imp_put(out, "\n");
}

static void put_node(imp_printer *out, const imp_tree *tree, const picture *page, uint32_t node)
{
    const imp_caption caption = imp_caption_for(tree, node);
    imp_put_format(out, "\\treenode{%s}", imp_tree_kind_name(tree->nodes[node].kind));
    put_point(out, tree, page, node, 0);
    imp_put(out, "{");
    imp_put_caption(out, &caption, imp_escape_latex_keeping_spaces, "", "");
    imp_put(out, "}\n");
}

static void put_document(imp_printer *out, const imp_tree *tree, const picture *page)
{
    put_preamble(out, tree, page);
    /* The page is shipped out directly: LaTeX's page builder would keep several copies of it. */
    put_length(out, page, "\n\\begin{document}\n\\shipout\\hbox{\\begin{picture}(", page->width);
    put_length(out, page, ",", page->height);
    put_length(out, page, ")\n\\color{black!60}\\linethickness{", POINT / 2);
    imp_put(out, "pt}\n");
    for (uint32_t node = 1; node < tree->count; node++)
        put_branch(out, tree, page, node);
    imp_put(out, "\\color{black}\n");
    for (uint32_t node = 0; node < tree->count; node++)
        put_node(out, tree, page, node);
    imp_put(out, "\\end{picture}}\n\\end{document}\n");
}

static imp_status put_if_it_fits(imp_printer *out, const imp_tree *tree, picture *page,
                                 imp_diagnostics *diagnostics)
{
    const int64_t side = page->width > page->height ? page->width : page->height;
    page->scale = side > MAX_PAGE_SIDE ? (int64_t)MAX_PAGE_SIDE * FULL_SIZE / side : FULL_SIZE;
    if (page->scale < SMALLEST_SCALE)
        return imp_refuse_tree(tree, diagnostics, "TeX's dimensions",
                               side == page->width ? "points wide" : "points high",
                               (uint64_t)(side + POINT - 1) / POINT,
                               MAX_PAGE_SIDE / POINT * FULL_SIZE / SMALLEST_SCALE);
    put_document(out, tree, page);
    return IMP_OK;
}

imp_status imp_render_tree_latex(imp_printer *out, const imp_tree *tree,
                                 imp_diagnostics *diagnostics)
{
    if (tree->count > MAX_NODES)
        return imp_refuse_tree(tree, diagnostics, "LaTeX", "nodes", tree->count, MAX_NODES);
    picture page = {.boxes = imp_allocate(&tree->allocator, tree->count, sizeof(imp_box))};
    if (!page.boxes)
        return IMP_NO_MEMORY;
    measure(tree, &page);
    const imp_status status = imp_lay_out(tree, page.boxes, &page.width)
                                  ? put_if_it_fits(out, tree, &page, diagnostics)
                                  : IMP_NO_MEMORY;
    imp_deallocate(&tree->allocator, page.boxes);
    return status;
}
