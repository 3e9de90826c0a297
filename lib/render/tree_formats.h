/* The renderers behind imp_tree_render, and what they share. */
#ifndef IMP_RENDER_TREE_FORMATS_H
#define IMP_RENDER_TREE_FORMATS_H

#include "base/support/escape.h"
#include "render/tree/tree.h"

#include <imp/render.h>

/* Each checks its limits before it writes anything. The caller finishes the printer. */
typedef imp_status imp_tree_renderer(imp_printer *out, const imp_tree *tree,
                                     imp_diagnostics *diagnostics);

imp_tree_renderer imp_render_tree_text;
imp_tree_renderer imp_render_tree_json;
imp_tree_renderer imp_render_tree_dot;
imp_tree_renderer imp_render_tree_svg;
imp_tree_renderer imp_render_tree_latex;
imp_tree_renderer imp_render_tree_html;

static inline void imp_put_name(imp_printer *out, const imp_name *name, imp_escaper escape)
{
    imp_put_escaped(out, name->text, name->length, escape);
}

#endif
