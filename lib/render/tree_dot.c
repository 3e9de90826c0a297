#include "render/caption.h"
#include "render/tree_formats.h"

#include <inttypes.h>

/* Graphviz expands both backslashes and HTML's entities in a label. */
static bool escape_dot(imp_printer *out, uint32_t character)
{
    if (character == '"' || character == '\\')
        imp_put_format(out, "\\%c", (char)character);
    else if (character == '&')
        imp_put(out, "&amp;");
    else
        return false;
    return true;
}

static void put_node(imp_printer *out, const imp_tree *tree, uint32_t node)
{
    const imp_caption caption = imp_caption_for(tree, node);
    const imp_node_style style = imp_style_for(tree->nodes[node].kind);
    imp_put_format(out, "  n%" PRIu32 " [label=\"", node);
    imp_put_caption(out, &caption, escape_dot, "", "");
    imp_put_format(out, "\", fillcolor=\"#%s\", color=\"#%s\"];\n", style.fill, style.border);
    if (node > 0)
        imp_put_format(out, "  n%" PRIu32 " -> n%" PRIu32 ";\n", tree->nodes[node].parent, node);
}

imp_status imp_render_tree_dot(imp_printer *out, const imp_tree *tree, imp_diagnostics *diagnostics)
{
    (void)diagnostics;
    imp_put(out, "digraph tree {\n"
                 "  graph [ordering=out, splines=false, nodesep=0.16, ranksep=0.3, pad=0.1];\n"
                 "  node [shape=box, style=\"rounded,filled\", width=0.36, height=0.32,\n"
                 "        margin=\"0.1,0.04\", fontname=\"Helvetica\", fontsize=13];\n"
                 "  edge [dir=none, color=\"#6B7480\", tailport=s, headport=n];\n");
    for (uint32_t node = 0; node < tree->count && !out->failed; node++)
        put_node(out, tree, node);
    imp_put(out, "}\n");
    return IMP_OK;
}
