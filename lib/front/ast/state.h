/* A program's globals, which impx declares with `var`. Their sizes are known, so a run keeps them
 * in one block of 64-bit words, each at a fixed place: first those whose values are in the image,
 * then the fixed arrays that start as zeros. Any other array has its view there, as a variable
 * would. */
#ifndef IMP_FRONT_AST_STATE_H
#define IMP_FRONT_AST_STATE_H

#include "front/ast/function.h"

typedef struct imp_global {
    imp_variable variable;
    int64_t offset;   /* in words */
    bool is_fixed;    /* an array of numbers that keeps its length, and whose elements are there */
    bool is_constant; /* a `const` that is an array or a record, which no host sees */
    int64_t length;   /* of such an array */
} imp_global;

typedef struct imp_state_layout {
    IMP_VECTOR(imp_global) globals;
    IMP_VECTOR(int64_t) image; /* the first words of a new block; the rest are zero */
    size_t constant_count;     /* among the globals */
    int64_t words;
    int64_t array_bytes; /* what counts against the memory limit */
    /* A record with a field for each `var` that owns memory. In the image those are constants,
     * which a new block must copy. */
    imp_datatype owners;
    uint32_t global_named[]; /* by name id: the index plus one, or 0 */
} imp_state_layout;

#endif
