/* The limit on values inside each other, which bounds the stack of every pass that recurses. */
#include "front/checker/checker.h"

enum {
    /* The IR builder goes through this many times more frames for a text, an array or a record. */
    COMPOSITE_LEVELS = 3
};

void imp_refuse_depth(imp_checker *c, const imp_node *node)
{
    if (c->reporter.error_count == 0) {
        imp_report_error(&c->reporter, IMP_CODE_NESTING_LIMIT, node->span,
                         "operators and calls are nested deeper than the limit of %d",
                         IMP_DEEPEST_VALUE);
        imp_report_help(&c->reporter, "assign an inner part to a variable first");
    }
    c->is_too_deep = true;
}

static uint32_t levels_of(const imp_node *node)
{
    const imp_node *user = node->parent;
    const bool is_lower_link =
        user->kind == IMP_NODE_BINARY && node == user->first && imp_continues_chain(user);
    if (!imp_has_role(node, 'v') || is_lower_link)
        return 0;
    return imp_is_composite(node->type) ? COMPOSITE_LEVELS : 1;
}

/* In a definition, a constant stands for all of its value. */
static uint32_t levels_behind(const imp_checker *c, const imp_node *node, const imp_node *root)
{
    return node->kind == IMP_NODE_VAR_USE && root->kind != IMP_NODE_PROGRAM
               ? c->outer_names[node->name->id].depth
               : 0;
}

uint32_t imp_check_depth_of_data(imp_checker *c, const imp_node *root)
{
    if (root->kind == IMP_NODE_PROGRAM && root->weight <= IMP_DEEPEST_VALUE / COMPOSITE_LEVELS)
        return 0;
    uint32_t depth = 0;
    uint32_t deepest = 0;
    for (const imp_node *node = root->first; node;) {
        depth += levels_of(node);
        const uint32_t reached = depth + levels_behind(c, node, root);
        deepest = reached > deepest ? reached : deepest;
        if (deepest > IMP_DEEPEST_VALUE) {
            imp_refuse_depth(c, node);
            break;
        }
        const imp_node *next = imp_walk(node, root);
        for (; next && node != next->parent; node = node->parent)
            depth -= levels_of(node);
        node = next;
    }
    return deepest;
}
