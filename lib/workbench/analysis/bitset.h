/* Sets of terminals, as rows of bits of one width. Bit 0 is the grammar's first terminal. */
#ifndef IMP_WORKBENCH_ANALYSIS_BITSET_H
#define IMP_WORKBENCH_ANALYSIS_BITSET_H

#include <imp/base.h>

#include <string.h>

enum {
    IMP_WORD_BITS = 64
};

#define IMP_NO_BIT UINT32_MAX

static inline bool imp_bits_has(const uint64_t *bits, uint32_t bit)
{
    return (bits[bit / IMP_WORD_BITS] >> bit % IMP_WORD_BITS & 1) != 0;
}

static inline void imp_bits_add(uint64_t *bits, uint32_t bit)
{
    bits[bit / IMP_WORD_BITS] |= UINT64_C(1) << bit % IMP_WORD_BITS;
}

static inline void imp_bits_clear(uint64_t *bits, size_t words)
{
    memset(bits, 0, words * sizeof *bits);
}

static inline void imp_bits_unite(uint64_t *bits, const uint64_t *other, size_t words)
{
    for (size_t i = 0; i < words; i++)
        bits[i] |= other[i];
}

/* Adds `other` to `seen`, and what was there already to `repeated`. */
static inline void imp_bits_tally(uint64_t *seen, uint64_t *repeated, const uint64_t *other,
                                  size_t words)
{
    for (size_t i = 0; i < words; i++) {
        repeated[i] |= seen[i] & other[i];
        seen[i] |= other[i];
    }
}

static inline bool imp_bits_meet(const uint64_t *bits, const uint64_t *other, size_t words)
{
    for (size_t i = 0; i < words; i++) {
        if ((bits[i] & other[i]) != 0)
            return true;
    }
    return false;
}

static inline size_t imp_bits_count(const uint64_t *bits, size_t words)
{
    size_t count = 0;
    for (size_t i = 0; i < words; i++)
        count += bits[i] == 0 ? 0 : (size_t)__builtin_popcountll(bits[i]);
    return count;
}

/* The lowest bit from `from` on, or IMP_NO_BIT. */
static inline uint32_t imp_bits_next(const uint64_t *bits, size_t words, uint32_t from)
{
    uint64_t mask = UINT64_MAX << from % IMP_WORD_BITS;
    for (uint32_t i = from / IMP_WORD_BITS; i < words; i++, mask = UINT64_MAX) {
        if ((bits[i] & mask) != 0)
            return i * IMP_WORD_BITS + (uint32_t)__builtin_ctzll(bits[i] & mask);
    }
    return IMP_NO_BIT;
}

#endif
