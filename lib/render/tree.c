#include "render/tree_formats.h"

#include "base/diagnostics/reporter.h"

static imp_tree_renderer *renderer_for(imp_format format)
{
    switch (format) {
    case IMP_FORMAT_TEXT:
        return imp_render_tree_text;
    case IMP_FORMAT_JSON:
        return imp_render_tree_json;
    case IMP_FORMAT_DOT:
        return imp_render_tree_dot;
    case IMP_FORMAT_SVG:
        return imp_render_tree_svg;
    case IMP_FORMAT_LATEX:
        return imp_render_tree_latex;
    case IMP_FORMAT_HTML:
        return imp_render_tree_html;
    case IMP_FORMAT_MARKDOWN:
    case IMP_FORMAT_CSV:
        break;
    }
    return NULL;
}

imp_status imp_tree_render(const imp_tree *tree, imp_format format, imp_diagnostics *diagnostics,
                           imp_writer writer)
{
    if (!tree)
        return imp_report_null(diagnostics, __func__);
    imp_tree_renderer *render = renderer_for(format);
    if (!render)
        return imp_report_misuse(diagnostics, "a tree cannot be written in this format");
    imp_printer out;
    imp_printer_start(&out, writer);
    const imp_status status = render(&out, tree, diagnostics);
    return status == IMP_OK ? imp_printer_finish(&out) : status;
}
