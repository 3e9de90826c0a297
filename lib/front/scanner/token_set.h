/* Sets of token kinds, as bits: TOKEN(THEN) | TOKEN(DO). */
#ifndef IMP_FRONT_SCANNER_TOKEN_SET_H
#define IMP_FRONT_SCANNER_TOKEN_SET_H

#include "front/scanner/tokens.h"

#include <limits.h>

/* An integer, so that a set can be a constant expression. Clang has this type on wasm32 too. */
__extension__ typedef unsigned __int128 imp_token_set;

_Static_assert(IMP_TOKEN_KIND_COUNT <= sizeof(imp_token_set) * CHAR_BIT,
               "a token set has a bit for each kind");

#define TOKEN(name) ((imp_token_set)1 << IMP_TOKEN_##name)
#define ALL_TOKENS (~(imp_token_set)0)
#define COMPARISONS                                                                                \
    (TOKEN(EQUAL) | TOKEN(NOT_EQUAL) | TOKEN(LESS) | TOKEN(LESS_EQUAL) | TOKEN(GREATER) |          \
     TOKEN(GREATER_EQUAL) | TOKEN(IN))

static inline imp_token_set set_of(imp_token_kind kind)
{
    return (imp_token_set)1 << kind;
}

/* It picks the half first, since a shift of all 128 bits takes several instructions. */
static inline bool is_in_set(imp_token_kind kind, imp_token_set set)
{
    const uint64_t half = (uint64_t)(kind < 64 ? set : set >> 64);
    return (half >> kind % 64 & 1) != 0;
}

#endif
