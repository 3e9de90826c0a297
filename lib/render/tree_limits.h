/* For the formats that cannot hold every tree. */
#ifndef IMP_RENDER_TREE_LIMITS_H
#define IMP_RENDER_TREE_LIMITS_H

#include "render/tree/tree.h"

/* Reports "the tree is too large for FORMAT: SIZE UNIT, over the limit of LIMIT". */
imp_status imp_refuse_tree(const imp_tree *tree, imp_diagnostics *diagnostics, const char *format,
                           const char *unit, uint64_t size, uint64_t limit);

/* For text that grows with the square of the program. */
enum {
    IMP_MAX_QUADRATIC_MIB = 256
};

static inline uint64_t imp_whole_mib(uint64_t bytes)
{
    return (bytes + (1U << 20) - 1) >> 20;
}

#endif
