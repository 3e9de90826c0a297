#include "base/support/vector.h"

#include <string.h>

enum {
    LARGEST_MOVED = 4096 /* in bytes */
};

/* The field is a pointer to some other type, so it is copied rather than read as void *. */
static void *items_at(const void *items_address)
{
    void *items;
    memcpy(&items, items_address, sizeof items);
    return items;
}

static bool resize(const imp_allocator *allocator, void *items_address, size_t *capacity,
                   size_t count, size_t item_size)
{
    void *items = imp_reallocate(allocator, items_at(items_address), count, item_size);
    if (!items)
        return false;
    memcpy(items_address, &items, sizeof items);
    *capacity = count;
    return true;
}

bool imp_vector_grow(const imp_allocator *allocator, void *items_address, size_t *capacity,
                     size_t needed, size_t item_size)
{
    const size_t doubled = *capacity * 2;
    return resize(allocator, items_address, capacity, needed > doubled ? needed : doubled,
                  item_size);
}

/* A small block moves. Cut short where it is, it would leave a scrap that little else fits. */
bool imp_vector_trim(const imp_allocator *allocator, void *items_address, size_t *capacity,
                     size_t count, size_t item_size)
{
    if (count * item_size > LARGEST_MOVED)
        return resize(allocator, items_address, capacity, count, item_size);
    void *roomy = items_at(items_address);
    void *items = imp_reallocate(allocator, NULL, count, item_size);
    if (!items)
        return false;
    memcpy(items, roomy, count * item_size);
    imp_deallocate(allocator, roomy);
    memcpy(items_address, &items, sizeof items);
    *capacity = count;
    return true;
}
