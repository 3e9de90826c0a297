/* Making, extending and releasing texts. */
#include "runtime/core/texts.h"

#include <string.h>

enum {
    HEADER_SIZE = offsetof(imp_text_bytes, bytes)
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

static int64_t size_for(int64_t length)
{
    return length > IMP_LONGEST_VIEW ? INT64_MAX : HEADER_SIZE + length;
}

char *imp_new_text(imp_machine *machine, imp_site site, int64_t *text, int64_t length)
{
    imp_text_bytes *block =
        new_block(machine, site, imp_heap_next_size(machine, 0, size_for(length)));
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
    return copy && imp_machine_fill(machine, site, copy, bytes, (size_t)length);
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
    const int64_t size = imp_heap_next_size(machine, ended_block ? size_for(old.length) : 0,
                                            size_for(old.length + extra));
    const bool is_whole_block =
        ended_block && imp_block_at(owner)->owners == 1 && text[IMP_ADDRESS] == owner + HEADER_SIZE;
    imp_text_bytes *block =
        is_whole_block
            ? (imp_text_bytes *)imp_heap_enlarge(machine, site, imp_block_at(owner), size)
            : new_block(machine, site, size);
    if (!block)
        return false;
    if (!is_whole_block) {
        if (!imp_machine_fill(machine, site, block->bytes, old.bytes, (size_t)old.length))
            return false;
        imp_rt_release_text(machine, owner);
    }
    point_at(text, block, old.length);
    return true;
}

/* If `bytes` lie in the same block they have an owner of their own, so the block stays where it is.
 */
IMP_NOINLINE bool imp_append_to_text(imp_machine *machine, imp_site site, int64_t *text,
                                     const char *bytes, int64_t length)
{
    if (length == 0)
        return true;
    bool ends_block = false;
    bool has_room = false;
    if (imp_is_counted(text[IMP_OWNER])) {
        const imp_block *header = imp_block_at(text[IMP_OWNER]);
        const imp_text_bytes *block = imp_slot_to_address(text[IMP_OWNER]);
        const int64_t end =
            text[IMP_ADDRESS] + text[IMP_LENGTH] - imp_address_to_slot(block->bytes);
        ends_block = end == block->used || header->owners == 1;
        has_room = ends_block && length <= header->size - HEADER_SIZE - end;
    }
    if (!has_room && !make_room(machine, site, text, length, ends_block))
        return false;
    imp_text_bytes *block = imp_slot_to_address(text[IMP_OWNER]);
    char *end = (char *)imp_slot_to_address(text[IMP_ADDRESS]) + text[IMP_LENGTH];
    block->used = end + length - block->bytes;
    text[IMP_LENGTH] += length;
    if (length == 1) {
        *end = *bytes;
        return true;
    }
    return imp_machine_fill(machine, site, end, bytes, (size_t)length);
}

IMP_BUILTIN(append)
{
    const imp_text right = imp_text_in(slots + IMP_MOST_VIEW_SLOTS);
    return imp_append_to_text(machine, site, slots, right.bytes, right.length);
}

/* The slots are a struct's address, the offset of a field, and its capacity or 0 for a pointer. The
 * host may change the string at any callback, so the text is a copy. */
IMP_BUILTIN(c_string)
{
    const void *field = imp_slot_to_address(slots[0] + slots[1]);
    const char *bytes = field;
    const int64_t most = slots[2] > 0 ? slots[2] : INT64_MAX;
    if (slots[2] == 0)
        memcpy(&bytes, field, sizeof bytes);
    int64_t length = 0;
    while (bytes && length < most && bytes[length] != '\0')
        length++;
    return imp_copy_bytes_to_text(machine, site, slots, bytes, length);
}
