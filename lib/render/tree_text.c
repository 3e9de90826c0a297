/* The tree for a console, a node a line. */
#include "render/caption.h"
#include "render/tree_formats.h"

#include "base/support/repeats.h"
#include "render/tree_limits.h"

#include <inttypes.h>
#include <string.h>

static const char open_level[] = "│  "; /* under a node that has a later sibling */
static const char closed_level[] = "   ";

enum {
    LEVEL_COLUMNS = sizeof closed_level - 1
};

/* The start of a line: a piece for each ancestor below the root. */
typedef struct margin {
    char *text;
    size_t *length_at_depth;
} margin;

static void put_line(imp_printer *out, const imp_tree *tree, uint32_t node)
{
    imp_put_name(out, imp_tree_label_of(tree, node), imp_escape_terminal);
    if (imp_shows_text(tree, node)) {
        imp_put(out, " ");
        const uint32_t original = tree->nodes[node].original;
        if (original > 0)
            imp_put_repeat(out, imp_tree_text_of(tree, node), imp_escape_string, original + 1);
        else
            imp_put_node_text(out, tree, node);
    }
    if (tree->nodes[node].rule > 0)
        imp_put_format(out, " (%" PRIu32 ")", tree->nodes[node].rule);
    imp_put(out, "\n");
}

static void put_lines(imp_printer *out, const imp_tree *tree, margin left)
{
    put_line(out, tree, 0);
    for (uint32_t node = 1; node < tree->count && !out->failed; node++) {
        const uint32_t depth = tree->nodes[node].depth;
        const size_t length = left.length_at_depth[depth];
        const bool is_last = imp_tree_next_sibling(tree, node) == IMP_TREE_NO_NODE;
        imp_put_bytes(out, left.text, length);
        imp_put(out, is_last ? "└─ " : "├─ ");
        put_line(out, tree, node);

        const char *end = stpcpy(left.text + length, is_last ? closed_level : open_level);
        left.length_at_depth[depth + 1] = (size_t)(end - left.text);
    }
}

imp_status imp_render_tree_text(imp_printer *out, const imp_tree *tree,
                                imp_diagnostics *diagnostics)
{
    uint64_t indentation = 0;
    size_t height = 0;
    for (uint32_t node = 0; node < tree->count; node++) {
        const uint32_t depth = tree->nodes[node].depth;
        indentation += (uint64_t)depth * LEVEL_COLUMNS;
        height = depth > height ? depth : height;
    }
    if (imp_whole_mib(indentation) > IMP_MAX_QUADRATIC_MIB)
        return imp_refuse_tree(tree, diagnostics, "text", "MiB of indentation",
                               imp_whole_mib(indentation), IMP_MAX_QUADRATIC_MIB);

    const margin left = {imp_allocate(&tree->allocator, height, sizeof open_level),
                         imp_allocate(&tree->allocator, height + 2, sizeof(size_t))};
    const bool allocated = left.text && left.length_at_depth;
    if (allocated)
        put_lines(out, tree, left);
    imp_deallocate(&tree->allocator, left.text);
    imp_deallocate(&tree->allocator, left.length_at_depth);
    return allocated ? IMP_OK : IMP_NO_MEMORY;
}
