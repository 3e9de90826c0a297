/* Making, extending and releasing texts. */
#include "base/support/short_bytes.h"
#include "runtime/core/texts.h"

#include <string.h>

enum {
    HEADER_SIZE = offsetof(imp_text_bytes, bytes),
    SMALLEST_JOINED = 40, /* a text that has been extended once is likely to be again */
};

static void point_at(int64_t *text, imp_text_bytes *block, int64_t length)
{
    block->used = length;
    text[IMP_ADDRESS] = imp_address_to_slot(block->bytes);
    text[IMP_LENGTH] = length;
    text[IMP_OWNER] = imp_address_to_slot(block);
}

static imp_text_bytes *new_block(imp_machine *machine, imp_site site, int64_t size)
{
    int64_t *contents = imp_heap_allocate(machine, site, size, NULL);
    if (contents)
        contents[IMP_BLOCK_OWNERS_WORD] = 1;
    return (imp_text_bytes *)contents;
}

static inline bool fill(imp_machine *machine, imp_site site, char *target, const char *source,
                        int64_t length)
{
    if (length > IMP_SHORT_LENGTH)
        return imp_machine_fill(machine, site, target, source, (size_t)length);
    imp_copy_short(target, source, length);
    return true;
}

static int64_t size_for(int64_t length)
{
    return length > IMP_LONGEST_VIEW ? INT64_MAX : HEADER_SIZE + length;
}

char *imp_new_text(imp_machine *machine, imp_site site, int64_t *text, int64_t length)
{
    imp_text_bytes *block =
        new_block(machine, site, imp_heap_next_size(machine, 0, 0, size_for(length)));
    if (!block)
        return NULL;
    point_at(text, block, length);
    return block->bytes;
}

IMP_NOINLINE bool imp_copy_bytes_to_text(imp_machine *machine, imp_site site, int64_t *text,
                                         const char *bytes, int64_t length)
{
    if (length == 0) {
        text[IMP_ADDRESS] = text[IMP_LENGTH] = text[IMP_OWNER] = 0;
        return true;
    }
    char *copy = imp_new_text(machine, site, text, length);
    return copy && fill(machine, site, copy, bytes, length);
}

IMP_NOINLINE bool imp_rt_keep_text(imp_machine *machine, imp_site site, int64_t *text)
{
    return text[IMP_OWNER] != IMP_HOST_TEXT ||
           imp_copy_bytes_to_text(machine, site, text, imp_text_in(text).bytes, text[IMP_LENGTH]);
}

void imp_rt_release_text(imp_machine *machine, int64_t owner)
{
    if (imp_is_counted(owner) && --imp_block_at(owner)->owners == 0)
        imp_heap_free(machine, imp_block_at(owner));
}

/* Moves the text to a block with room for `extra` more. One that ended its block is being built up,
 * and gets room to spare. */
IMP_NOINLINE static bool make_room(imp_machine *machine, imp_site site, int64_t *text,
                                   int64_t extra, bool ended_block)
{
    const imp_text old = imp_text_in(text);
    const int64_t owner = text[IMP_OWNER];
    const int64_t had = ended_block ? size_for(old.length) : 0;
    const int64_t wanted = 2 * had < SMALLEST_JOINED && old.length > 0 ? SMALLEST_JOINED : 2 * had;
    const int64_t size = imp_heap_next_size(machine, had, wanted, size_for(old.length + extra));
    const bool is_whole_block =
        ended_block && imp_block_at(owner)->owners == 1 && text[IMP_ADDRESS] == owner + HEADER_SIZE;
    imp_text_bytes *block =
        is_whole_block
            ? (imp_text_bytes *)imp_heap_enlarge(machine, site, imp_block_at(owner), size)
            : new_block(machine, site, size);
    if (!block)
        return false;
    if (!is_whole_block) {
        if (!fill(machine, site, block->bytes, old.bytes, old.length))
            return false;
        imp_rt_release_text(machine, owner);
    }
    point_at(text, block, old.length);
    return true;
}

/* Whether nothing else can need the bytes that follow it in its block. */
static inline bool ends_its_block(const int64_t *text)
{
    if (!imp_is_counted(text[IMP_OWNER]))
        return false;
    const imp_text_bytes *block = imp_slot_to_address(text[IMP_OWNER]);
    return text[IMP_ADDRESS] + text[IMP_LENGTH] ==
               imp_address_to_slot(block->bytes + block->used) ||
           imp_block_at(text[IMP_OWNER])->owners == 1;
}

static inline bool has_room(const int64_t *text, int64_t length)
{
    return ends_its_block(text) && length <= text[IMP_OWNER] + imp_block_at(text[IMP_OWNER])->size -
                                                 (text[IMP_ADDRESS] + text[IMP_LENGTH]);
}

/* Gives the bytes to fill in. */
static inline char *extend(int64_t *text, int64_t length)
{
    imp_text_bytes *block = imp_slot_to_address(text[IMP_OWNER]);
    char *end = (char *)imp_slot_to_address(text[IMP_ADDRESS]) + text[IMP_LENGTH];
    block->used = end + length - block->bytes;
    text[IMP_LENGTH] += length;
    return end;
}

/* If `bytes` lie in the same block they have an owner of their own, so that block does not move. */
IMP_NOINLINE bool imp_append_to_text(imp_machine *machine, imp_site site, int64_t *text,
                                     const char *bytes, int64_t length)
{
    return length == 0 || ((has_room(text, length) ||
                            make_room(machine, site, text, length, ends_its_block(text))) &&
                           fill(machine, site, extend(text, length), bytes, length));
}

/* The common cases call nothing. */
IMP_NOINLINE bool imp_rt_add_text(imp_machine *machine, imp_site site, int64_t *text,
                                  const char *bytes, int64_t length, int64_t owner)
{
    if (length <= IMP_SHORT_LENGTH && has_room(text, length)) {
        imp_copy_short(extend(text, length), bytes, length);
        return true;
    }
    if (text[IMP_LENGTH] == 0 && !imp_is_counted(text[IMP_OWNER])) {
        imp_share_text(text, (const int64_t[]){imp_address_to_slot(bytes), length, owner}, 0,
                       length);
        return true;
    }
    return imp_append_to_text(machine, site, text, bytes, length);
}

IMP_BUILTIN(append)
{
    const int64_t *right = slots + IMP_MOST_VIEW_SLOTS;
    return imp_rt_add_text(machine, site, slots, imp_text_in(right).bytes, right[IMP_LENGTH],
                           right[IMP_OWNER]);
}
