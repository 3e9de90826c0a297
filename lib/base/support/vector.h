/* A growable array of any type. A zeroed one is empty. The macros evaluate `vector` many times. */
#ifndef IMP_BASE_SUPPORT_VECTOR_H
#define IMP_BASE_SUPPORT_VECTOR_H

#include "base/support/attributes.h"
#include "base/support/memory.h"

#define IMP_VECTOR(type)                                                                           \
    struct {                                                                                       \
        type *items; /* NOLINT(bugprone-macro-parentheses): a type */                              \
        size_t count;                                                                              \
        size_t capacity;                                                                           \
    }

/* Makes room for `extra` more items. False, with nothing changed, if there is no memory. A new
 * vector that is asked for several gets exactly that many. */
#define IMP_VECTOR_RESERVE(allocator, vector, extra)                                               \
    ((vector)->capacity - (vector)->count >= (extra) ||                                            \
     imp_vector_grow((allocator), &(vector)->items, &(vector)->capacity,                           \
                     (vector)->count + (extra), sizeof(__typeof__(*(vector)->items))))

/* Appends one item, or is false. */
#define IMP_VECTOR_PUSH(allocator, vector, ...)                                                    \
    (IMP_VECTOR_RESERVE(allocator, vector, 1) &&                                                   \
     ((vector)->items[(vector)->count] = (__VA_ARGS__), (vector)->count++, true))

#define IMP_VECTOR_FREE(allocator, vector) imp_deallocate((allocator), (vector)->items)

IMP_MUST_USE bool imp_vector_grow(const imp_allocator *allocator, void *items_address,
                                  size_t *capacity, size_t needed, size_t item_size);

#endif
