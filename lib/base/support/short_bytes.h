/* Copying and comparing a few bytes with no loop and no call: two loads that may overlap cover any
 * length up to twice their size. */
#ifndef IMP_BASE_SUPPORT_SHORT_BYTES_H
#define IMP_BASE_SUPPORT_SHORT_BYTES_H

#include <imp/base.h>

#include <string.h>

enum {
    IMP_SHORT_LENGTH = 16
};

/* The first byte is the highest on every machine, so the words are in the order of their texts.
 * Compilers make one load of this. */
static inline uint32_t imp_load_four(const char *bytes)
{
    const uint8_t *b = (const uint8_t *)bytes;
    return (uint32_t)b[0] << 24 | (uint32_t)b[1] << 16 | (uint32_t)b[2] << 8 | b[3];
}

/* Two words that tell apart, and order, all texts of this short length. */
static inline void imp_load_short(const char *bytes, int64_t length, uint64_t words[2])
{
    if (length >= 4) {
        const int64_t step = length >= 8 ? 4 : 0;
        const char *last = bytes + length - 4;
        words[0] = (uint64_t)imp_load_four(bytes) << 32 | imp_load_four(bytes + step);
        words[1] = (uint64_t)imp_load_four(last - step) << 32 | imp_load_four(last);
    } else if (length > 0) {
        words[0] = (uint64_t)(uint8_t)bytes[0] << 8 | (uint8_t)bytes[length >> 1];
        words[1] = (uint8_t)bytes[length - 1];
    } else {
        words[0] = words[1] = 0;
    }
}

static inline void imp_copy_short(char *target, const char *source, int64_t length)
{
    if (length >= 8) {
        memcpy(target, source, 8);
        memcpy(target + length - 8, source + length - 8, 8);
    } else if (length >= 4) {
        memcpy(target, source, 4);
        memcpy(target + length - 4, source + length - 4, 4);
    } else if (length > 0) {
        target[0] = source[0];
        target[length >> 1] = source[length >> 1];
        target[length - 1] = source[length - 1];
    }
}

#endif
