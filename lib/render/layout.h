/* Places the boxes of a tree in rows, one for each depth: a parent is centred over its children,
 * and subtrees are as close as they can be. This is Reingold and Tilford's method, in linear time.
 */
#ifndef IMP_RENDER_LAYOUT_H
#define IMP_RENDER_LAYOUT_H

#include "render/tree/tree.h"

typedef struct imp_box {
    int64_t width; /* with the room that it needs on both sides */
    int64_t centre;
} imp_box;

/* Takes the width of each node's box and sets its centre, so that the leftmost edge is at 0.
 * False if there is no memory. */
IMP_MUST_USE bool imp_lay_out(const imp_tree *tree, imp_box *boxes, int64_t *total_width);

#endif
