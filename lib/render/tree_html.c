/* One page with the source and the tree. The nodes are a flat list of elements, as browsers limit
 * how deep those nest; tree_page.js arranges them. No text of the user's goes into the script. */
#include "render/caption.h"
#include "render/tree_formats.h"

#include "base/support/markup.h"
#include "render/tree_limits.h"

#include <inttypes.h>
#include <string.h>

extern const char imp_embedded_tree_page_css[];
extern const char imp_embedded_tree_page_js[];

enum {
    MAX_NODES = 100000 /* a browser takes seconds to load more */
};

static void put_title(imp_printer *out, const imp_tree *tree)
{
    imp_put(out, imp_tree_is_parse_tree(tree) ? "Parse tree" : "Abstract syntax tree");
    if (tree->source) {
        const char *name = imp_source_name(tree->source);
        imp_put(out, " of ");
        imp_put_escaped(out, name, strlen(name), imp_escape_html);
    }
}

static void put_head(imp_printer *out, const imp_tree *tree)
{
    imp_put(out, "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                 "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                 "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
                 "style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n<title>");
    put_title(out, tree);
    imp_put(out, "</title>\n<style>\n");
    imp_put(out, imp_embedded_tree_page_css);
    for (imp_tree_kind kind = IMP_TREE_NONTERMINAL; kind <= IMP_TREE_STRING; kind++)
        imp_put_format(out, ".%s { background: #%s; border-color: #%s; }\n",
                       imp_tree_kind_name(kind), imp_style_for(kind).fill,
                       imp_style_for(kind).border);
    imp_put(out, "</style>\n</head>\n");
}

static void put_header(imp_printer *out, const imp_tree *tree)
{
    imp_put(out, "<header>\n<h1>");
    put_title(out, tree);
    imp_put(out, "</h1>\n"
                 "<button id=\"expand\" title=\"Key: *\">Expand all</button>\n"
                 "<button id=\"collapse\">Collapse all</button>\n"
                 "<button id=\"smaller\" title=\"Key: -\" aria-label=\"Zoom out\">−</button>\n"
                 "<button id=\"larger\" title=\"Key: +\" aria-label=\"Zoom in\">+</button>\n"
                 "<button id=\"fit\" title=\"Key: 0\">Fit</button>\n"
                 "</header>\n");
}

/* The text is cut wherever a node starts or ends, so that each node covers whole pieces. */
static void put_source(imp_printer *out, const imp_tree *tree, bool *is_cut)
{
    for (uint32_t node = 0; node < tree->count; node++) {
        is_cut[tree->nodes[node].span.start] = true;
        is_cut[tree->nodes[node].span.end] = true;
    }
    const char *text = imp_source_text(tree->source);
    const size_t length = imp_source_length(tree->source);
    imp_put(out, "<pre id=\"source\">");
    for (size_t start = 0, end = 1; end <= length; end++) {
        if (end < length && !is_cut[end])
            continue;
        imp_put_format(out, "<span data-start=\"%zu\">", start);
        imp_put_escaped(out, text + start, end - start, imp_escape_html);
        imp_put(out, "</span>");
        start = end;
    }
    imp_put(out, "</pre>\n");
}

static void put_node(imp_printer *out, const imp_tree *tree, uint32_t node)
{
    const imp_tree_node *entry = &tree->nodes[node];
    const imp_caption caption = imp_caption_for(tree, node);
    imp_put_format(out,
                   "<div role=\"treeitem\" class=\"%s\" aria-level=\"%" PRIu32
                   "\" data-start=\"%" PRIu32 "\" data-end=\"%" PRIu32 "\" title=\"",
                   imp_tree_kind_name(entry->kind), entry->depth + 1, entry->span.start,
                   entry->span.end);
    imp_put_node_origin(out, tree, node);
    imp_put(out, "\" hidden>");
    imp_put_caption(out, &caption, imp_escape_html, "<b>", "</b>");
    if (entry->rule > 0)
        imp_put_format(out, "<sub>%" PRIu32 "</sub>", entry->rule);
    imp_put(out, "</div>\n");
}

static void put_drawing(imp_printer *out, const imp_tree *tree)
{
    imp_put(out, "<div id=\"view\"><noscript>The tree needs JavaScript.</noscript>\n"
                 "<div id=\"paper\"><div id=\"tree\" role=\"tree\" aria-label=\"Tree\">\n"
                 "<svg aria-hidden=\"true\"><path id=\"branches\"/></svg>\n");
    for (uint32_t node = 0; node < tree->count && !out->failed; node++)
        put_node(out, tree, node);
    imp_put(out, "</div></div></div>\n");
}

imp_status imp_render_tree_html(imp_printer *out, const imp_tree *tree,
                                imp_diagnostics *diagnostics)
{
    if (tree->count > MAX_NODES)
        return imp_refuse_tree(tree, diagnostics, "HTML", "nodes", tree->count, MAX_NODES);
    const size_t length = tree->source ? imp_source_length(tree->source) : 0;
    bool *is_cut = imp_allocate(&tree->allocator, length + 1, sizeof(bool));
    if (!is_cut)
        return IMP_NO_MEMORY;

    put_head(out, tree);
    imp_put(out, "<body>\n");
    put_header(out, tree);
    imp_put(out, "<main>\n");
    if (tree->source)
        put_source(out, tree, is_cut);
    put_drawing(out, tree);
    imp_put(out, "</main>\n<footer>Point at a node to see its source, or click the source to find "
                 "its node. A click or <kbd>Enter</kbd> folds a subtree. <kbd>↓</kbd> <kbd>↑</kbd> "
                 "next and previous node, <kbd>→</kbd> open, <kbd>←</kbd> close.</footer>\n"
                 "<script>\n");
    imp_put(out, imp_embedded_tree_page_js);
    imp_put(out, "</script>\n</body>\n</html>\n");
    imp_deallocate(&tree->allocator, is_cut);
    return IMP_OK;
}
