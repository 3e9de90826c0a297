#include "render/tree_limits.h"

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
