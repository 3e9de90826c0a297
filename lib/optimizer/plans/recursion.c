#include "optimizer/plans/recursion.h"

enum {
    UNROLLED_RECURSION = 1400, /* the nodes that a function may grow to by inlining itself */
    MOST_UNROLLINGS = 4,
};

uint32_t imp_count_unrollings(const imp_function *function)
{
    uint64_t calls = 0;
    for (const imp_node *node = function->body; node; node = imp_walk(node, function->body))
        calls += imp_calls_function(node) && node->function == function->index;
    if (calls == 0 || function->body->loop_height > 0)
        return 0;
    uint32_t count = 0;
    uint64_t copies = 1;
    for (uint64_t all = 1; count < MOST_UNROLLINGS; count++) {
        copies *= calls;
        all += copies;
        if (all * function->body->weight > UNROLLED_RECURSION)
            break;
    }
    return count;
}
