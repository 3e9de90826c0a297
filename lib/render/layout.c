#include "render/layout.h"

/* A node of a subtree's outline and its centre. The root is on no outline but its own, so node 0
 * means that the outline has ended. */
typedef struct point {
    uint32_t node;
    int64_t x;
} point;

/* Where the left and the right outline go on in the row below a node, relative to that node. */
typedef struct outline {
    point left;
    point right;
} outline;

typedef struct layout {
    imp_box *boxes;
    outline *below;
} layout;

static point step(point from, point link)
{
    return (point){link.node, from.x + link.x};
}

static point step_left(layout plan, point from)
{
    return step(from, plan.below[from.node].left);
}

static point step_right(layout plan, point from)
{
    return step(from, plan.below[from.node].right);
}

/* The centre for `child` that keeps it clear of the siblings before it, which begin with `first`
 * and end with `last`. The shallower side's outline is then led on along the deeper one. */
static int64_t place_beside(layout plan, point first, point last, uint32_t child)
{
    outline placed = {first, last};
    outline added = {{child, 0}, {child, 0}};
    int64_t centre = INT64_MIN;
    for (;;) {
        const int64_t widths =
            plan.boxes[placed.right.node].width + plan.boxes[added.left.node].width;
        const int64_t clear = placed.right.x + (widths + 1) / 2 - added.left.x;
        centre = clear > centre ? clear : centre;
        placed.right = step_right(plan, placed.right);
        added.left = step_left(plan, added.left);
        if (placed.right.node == 0 || added.left.node == 0)
            break;
        placed.left = step_left(plan, placed.left);
        added.right = step_right(plan, added.right);
    }
    if (added.left.node != 0)
        plan.below[placed.left.node].left =
            (point){added.left.node, centre + added.left.x - placed.left.x};
    if (placed.right.node != 0)
        plan.below[added.right.node].right =
            (point){placed.right.node, placed.right.x - centre - added.right.x};
    return centre;
}

/* Leaves the children's centres relative to their parent's. */
static void place_children(layout plan, const imp_tree *tree, uint32_t parent)
{
    const point first = {parent + 1, 0};
    point last = first;
    IMP_EACH_TREE_CHILD (child, tree, parent) {
        if (child != first.node)
            last = (point){child, place_beside(plan, first, last, child)};
        plan.boxes[child].centre = last.x;
    }
    const int64_t middle = last.x / 2;
    IMP_EACH_TREE_CHILD (child, tree, parent)
        plan.boxes[child].centre -= middle;
    plan.below[parent] = (outline){{first.node, -middle}, {last.node, last.x - middle}};
}

bool imp_lay_out(const imp_tree *tree, imp_box *boxes, int64_t *total_width)
{
    const layout plan = {boxes, imp_allocate(&tree->allocator, tree->count, sizeof(outline))};
    if (!plan.below)
        return false;
    for (uint32_t node = tree->count; node-- > 0;) {
        if (imp_tree_first_child(tree, node) != IMP_TREE_NO_NODE)
            place_children(plan, tree, node);
    }
    imp_deallocate(&tree->allocator, plan.below);

    int64_t left = 0;
    int64_t right = 0;
    for (uint32_t node = 0; node < tree->count; node++) {
        imp_box *box = &boxes[node];
        box->centre = node > 0 ? box->centre + boxes[tree->nodes[node].parent].centre : 0;
        const int64_t half = (box->width + 1) / 2;
        left = box->centre - half < left ? box->centre - half : left;
        right = box->centre + half > right ? box->centre + half : right;
    }
    for (uint32_t node = 0; node < tree->count; node++)
        boxes[node].centre -= left;
    *total_width = right - left;
    return true;
}
