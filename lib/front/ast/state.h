/* A program's globals, which impx declares with `var`. Their sizes are known, so a run keeps them
 * in one block of 64-bit words, each at a fixed place: first those whose values are listed, then
 * the arrays that start as zeros. */
#ifndef IMP_FRONT_AST_STATE_H
#define IMP_FRONT_AST_STATE_H

#include "front/ast/function.h"

typedef struct imp_global {
    imp_variable variable;
    int64_t offset; /* in words */
    int64_t length; /* of an array, whose elements are there */
} imp_global;

typedef struct imp_state_layout {
    IMP_VECTOR(imp_global) globals;
    IMP_VECTOR(int64_t) image; /* the first words of a new block; the rest are zero */
    int64_t words;
    int64_t array_bytes;     /* what counts against the memory limit */
    uint32_t global_named[]; /* by name id: the index plus one, or 0 */
} imp_state_layout;

#endif
