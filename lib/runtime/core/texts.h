/* A text is three slots: its bytes, their number, and their owner. Texts never change, so those
 * that are cut from one block share it, and the block counts them. */
#ifndef IMP_RUNTIME_CORE_TEXTS_H
#define IMP_RUNTIME_CORE_TEXTS_H

#include "base/support/texts.h"
#include "runtime/core/heap.h"

/* The contents of a text's block. No text reaches past `used`, so the one that ends there can be
 * extended in place, whoever else shares the block. */
typedef struct imp_text_bytes {
    int64_t used;
    char bytes[];
} imp_text_bytes;

static inline imp_text imp_text_in(const int64_t *slots)
{
    return (imp_text){imp_slot_to_address(slots[IMP_ADDRESS]), slots[IMP_LENGTH]};
}

static inline bool imp_is_counted(int64_t owner)
{
    return (uint64_t)owner > IMP_HOST_TEXT;
}

/* Makes `part` a further owner of some bytes of `whole`. The two may be the same slots. */
static inline void imp_share_text(int64_t *part, const int64_t *whole, int64_t start,
                                  int64_t length)
{
    if (imp_is_counted(whole[IMP_OWNER]))
        imp_block_at(whole[IMP_OWNER])->owners++;
    part[IMP_ADDRESS] = whole[IMP_ADDRESS] + start;
    part[IMP_LENGTH] = length;
    part[IMP_OWNER] = whole[IMP_OWNER];
}

/* Makes `text` a new one, and gives its bytes to fill in; NULL after a failure. */
char *imp_new_text(imp_machine *machine, imp_site site, int64_t *text, int64_t length);
bool imp_copy_bytes_to_text(imp_machine *machine, imp_site site, int64_t *text, const char *bytes,
                            int64_t length);
/* For a text that the caller owns. It takes amortised constant time for each byte. */
bool imp_append_to_text(imp_machine *machine, imp_site site, int64_t *text, const char *bytes,
                        int64_t length);

static inline bool imp_is_white_space(char byte)
{
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

#endif
