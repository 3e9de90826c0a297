/* Graphviz draws the DOT. Its answer is held back until it is known to be whole. */
#include "render/tree_formats.h"

#include "base/diagnostics/reporter.h"
#include "base/support/process.h"
#include "render/tree_limits.h"

#include <errno.h>
#include <string.h>

enum {
    MAX_NODES = 5000 /* dot's time grows much faster than the tree */
};

typedef struct gathered_text {
    const imp_allocator *allocator;
    IMP_VECTOR(char) bytes; /* once there are any, a NUL follows them */
    bool out_of_memory;
} gathered_text;

static bool gather(void *data, const char *bytes, size_t length)
{
    gathered_text *text = data;
    if (!IMP_VECTOR_RESERVE(text->allocator, &text->bytes, length + 1)) {
        text->out_of_memory = true;
        return false;
    }
    memcpy(text->bytes.items + text->bytes.count, bytes, length);
    text->bytes.count += length;
    text->bytes.items[text->bytes.count] = '\0';
    return true;
}

static imp_status report_failure(imp_reporter reporter, int start_error, const char *complaint)
{
    if (start_error == ENOENT)
        imp_report_error(&reporter, IMP_CODE_MISSING_TOOL, IMP_NOWHERE,
                         "SVG needs Graphviz, and there is no 'dot' in the PATH");
    else if (start_error != 0)
        imp_report_error(&reporter, IMP_CODE_MISSING_TOOL, IMP_NOWHERE,
                         "cannot start Graphviz's 'dot': %s", imp_describe_errno(start_error).text);
    else
        imp_report_error(&reporter, IMP_CODE_MISSING_TOOL, IMP_NOWHERE,
                         "Graphviz's 'dot' failed to draw the tree");
    if (complaint)
        imp_report_note(&reporter, IMP_NOWHERE, "it said: %s",
                        imp_abbreviate(complaint, strcspn(complaint, "\n")).text);
    imp_report_help(&reporter, "%sthe formats dot, latex and html need no other program",
                    start_error == ENOENT ? "install the package graphviz; " : "");
    return reporter.out_of_memory ? IMP_NO_MEMORY : IMP_MISSING_TOOL;
}

static imp_status draw(imp_printer *out, const gathered_text *dot, imp_reporter reporter)
{
    gathered_text svg = {.allocator = dot->allocator};
    gathered_text errors = {.allocator = dot->allocator};
    const char *const arguments[] = {"dot", "-Tsvg", NULL};
    const imp_filter_result result = imp_filter_run(&(imp_filter){
        arguments, dot->bytes.items, dot->bytes.count, {gather, &svg}, {gather, &errors}});

    imp_status status = IMP_OK;
    if (result == IMP_FILTER_NOT_STARTED)
        status = report_failure(reporter, errno, NULL);
    else if (svg.out_of_memory || errors.out_of_memory)
        status = IMP_NO_MEMORY;
    else if (result == IMP_FILTER_FAILED || !svg.bytes.items || !strstr(svg.bytes.items, "</svg>"))
        status = report_failure(reporter, 0, errors.bytes.items);
    else
        imp_put_bytes(out, svg.bytes.items, svg.bytes.count);
    IMP_VECTOR_FREE(svg.allocator, &svg.bytes);
    IMP_VECTOR_FREE(errors.allocator, &errors.bytes);
    return status;
}

imp_status imp_render_tree_svg(imp_printer *out, const imp_tree *tree, imp_diagnostics *diagnostics)
{
    if (tree->count > MAX_NODES)
        return imp_refuse_tree(tree, diagnostics, "SVG", "nodes", tree->count, MAX_NODES);
    gathered_text dot = {.allocator = &tree->allocator};
    imp_printer printer;
    imp_printer_start(&printer, (imp_writer){gather, &dot});
    const bool has_dot = imp_render_tree_dot(&printer, tree, NULL) == IMP_OK &&
                         imp_printer_finish(&printer) == IMP_OK;
    const imp_status status =
        has_dot ? draw(out, &dot, imp_reporter_for(diagnostics, tree->source)) : IMP_NO_MEMORY;
    IMP_VECTOR_FREE(dot.allocator, &dot.bytes);
    return status;
}
