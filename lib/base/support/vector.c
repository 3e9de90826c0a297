#include "base/support/vector.h"

#include <string.h>

enum {
    FIRST_BYTES = 96
};

bool imp_vector_grow(const imp_allocator *allocator, void *items_address, size_t *capacity,
                     size_t needed, size_t item_size)
{
    size_t grown = needed == 1 ? FIRST_BYTES / item_size : *capacity * 2;
    if (grown < needed)
        grown = needed;

    /* The field is a pointer to some other type, so it is copied rather than read as void *. */
    void *items;
    memcpy(&items, items_address, sizeof items);
    items = imp_reallocate(allocator, items, grown, item_size);
    if (!items)
        return false;
    memcpy(items_address, &items, sizeof items);
    *capacity = grown;
    return true;
}
