#include "render/tree_formats.h"

#include "base/diagnostics/reporter.h"

#include <inttypes.h>

imp_status imp_refuse_tree(const imp_tree *tree, imp_diagnostics *diagnostics, const char *format,
                           const char *unit, uint64_t size, uint64_t limit)
{
    imp_reporter reporter = imp_reporter_for(diagnostics, tree->source);
    imp_report_error(&reporter, IMP_CODE_OUTPUT_TOO_LARGE, IMP_NOWHERE,
                     "the tree is too large for %s: %" PRIu64 " %s, over the limit of %" PRIu64,
                     format, size, unit, limit);
    imp_report_help(&reporter, "%sJSON (--format=json) has no such limit",
                    imp_tree_is_parse_tree(tree) ? "the AST (--ast) is much smaller, and " : "");
    return imp_reporter_status(&reporter);
}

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
    default:
        return NULL;
    }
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
