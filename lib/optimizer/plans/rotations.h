/* impx has no unsigned 32-bit type and no rotation, so a hash writes one with two shifts and a
 * mask:
 *
 *     (x >> n | x << (32 - n)) & 0xFFFFFFFF        (x << n & 0xFFFFFFFF) | x >> (32 - n)
 *
 * Either is a rotation of 32 bits if x fits them. LLVM can seldom prove that, but one test shows
 * it. */
#ifndef IMP_OPTIMIZER_PLANS_ROTATIONS_H
#define IMP_OPTIMIZER_PLANS_ROTATIONS_H

#include "front/ast/node.h"

/* The shift to the right, if the node is such an expression; otherwise NULL. */
const imp_node *imp_rotating_shift(const imp_node *node);

#endif
