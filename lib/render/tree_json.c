/* The nodes are a flat list, since most JSON readers give up a few hundred levels down. */
#include "render/json.h"
#include "render/tree_formats.h"

enum {
    MOST_REPEATED_BYTES = 1 << 20
};

/* A program that reads this format expects each string's text, and gets it while that is cheap. */
static bool repeats_too_much(const imp_tree *tree)
{
    uint64_t bytes = 0;
    for (uint32_t node = 0; node < tree->count; node++)
        bytes += tree->nodes[node].original > 0 ? imp_tree_text_of(tree, node)->length : 0;
    return bytes > MOST_REPEATED_BYTES;
}

static void put_words(imp_printer *out, const imp_tree *tree, uint32_t node, bool refers_back)
{
    const imp_name *label = imp_tree_label_of(tree, node);
    const imp_name *text = imp_tree_text_of(tree, node);
    imp_put(out, ", \"kind\": \"");
    imp_put(out, imp_tree_kind_name(tree->nodes[node].kind));
    imp_put(out, "\", \"label\": ");
    imp_put_json_string(out, label->text, label->length);
    if (refers_back && tree->nodes[node].original > 0) {
        imp_put(out, ", \"same_text_as\": ");
        imp_put_integer(out, tree->nodes[node].original);
    } else if (text) {
        imp_put(out, ", \"text\": ");
        imp_put_json_string(out, text->text, text->length);
    }
    if (tree->nodes[node].rule > 0) {
        imp_put(out, ", \"rule\": ");
        imp_put_integer(out, tree->nodes[node].rule);
    }
}

static void put_relatives(imp_printer *out, const imp_tree *tree, uint32_t node)
{
    imp_put(out, ", \"parent\": ");
    if (node > 0)
        imp_put_integer(out, tree->nodes[node].parent);
    else
        imp_put(out, "null");
    imp_put(out, ", \"children\": [");
    IMP_EACH_TREE_CHILD (child, tree, node) {
        imp_put(out, child > node + 1 ? ", " : "");
        imp_put_integer(out, child);
    }
    imp_put(out, "]");
}

imp_status imp_render_tree_json(imp_printer *out, const imp_tree *tree,
                                imp_diagnostics *diagnostics)
{
    (void)diagnostics;
    imp_json_open(out, tree->source);
    imp_put(out, ", \"nodes\": [");
    const bool refers_back = repeats_too_much(tree);
    for (uint32_t node = 0; node < tree->count && !out->failed; node++) {
        imp_json_start_item(out, node);
        imp_put(out, "{\"id\": ");
        imp_put_integer(out, node);
        put_words(out, tree, node, refers_back);
        put_relatives(out, tree, node);
        imp_json_put_span(out, tree->source, tree->nodes[node].span);
        imp_put(out, "}");
    }
    imp_put(out, "\n]}\n");
    return IMP_OK;
}
