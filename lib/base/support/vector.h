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
 * vector that is asked gets exactly that much. */
#define IMP_VECTOR_RESERVE(allocator, vector, extra)                                               \
    ((vector)->capacity - (vector)->count >= (extra) ||                                            \
     imp_vector_grow((allocator), &(vector)->items, &(vector)->capacity,                           \
                     (vector)->count + (extra), sizeof(__typeof__(*(vector)->items))))

/* What the first push makes room for, so that a short list is allocated only once. */
#define IMP_VECTOR_STEP(vector) (1 + 80 / sizeof(__typeof__(*(vector)->items)))

/* Appends one item, or is false. */
#define IMP_VECTOR_PUSH(allocator, vector, ...)                                                    \
    (((vector)->count < (vector)->capacity ||                                                      \
      IMP_VECTOR_RESERVE(allocator, vector, IMP_VECTOR_STEP(vector))) &&                           \
     ((vector)->items[(vector)->count] = (__VA_ARGS__), (vector)->count++, true))

/* Gives back the spare room of one that will be kept for long. False, with nothing changed, if
 * there is no memory. */
#define IMP_VECTOR_TRIM(allocator, vector)                                                         \
    ((vector)->count == (vector)->capacity ||                                                      \
     imp_vector_trim((allocator), &(vector)->items, &(vector)->capacity, (vector)->count,          \
                     sizeof(__typeof__(*(vector)->items))))

#define IMP_VECTOR_FREE(allocator, vector) imp_deallocate((allocator), (vector)->items)

IMP_MUST_USE bool imp_vector_grow(const imp_allocator *allocator, void *items_address,
                                  size_t *capacity, size_t needed, size_t item_size);

IMP_MUST_USE bool imp_vector_trim(const imp_allocator *allocator, void *items_address,
                                  size_t *capacity, size_t count, size_t item_size);

#endif
