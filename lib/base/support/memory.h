/* All of the library's memory comes through here. Each function returns NULL on failure. */
#ifndef IMP_BASE_SUPPORT_MEMORY_H
#define IMP_BASE_SUPPORT_MEMORY_H

#include <imp/base.h>

#include <stdatomic.h>

/* A copy to keep: the host's allocator, or for NULL the one that stands for malloc. */
imp_allocator imp_allocator_or_default(const imp_allocator *allocator);

/* Zeroed, as from calloc. A count of 0 still gives a block. */
void *imp_allocate(const imp_allocator *allocator, size_t count, size_t size);

/* As realloc: new bytes are not zeroed, and failure leaves `block` as it was. */
void *imp_reallocate(const imp_allocator *allocator, void *block, size_t count, size_t size);

void imp_deallocate(const imp_allocator *allocator, const void *block);

/* A copy with a NUL after it. */
char *imp_copy_text(const imp_allocator *allocator, const char *text, size_t length);

/* The owners of a shared handle beyond its first, so that zeroed memory has one owner. */
typedef struct imp_owners {
    atomic_size_t others;
} imp_owners;

/* Sharing does not change what a handle holds, so a const one can be shared. */
void imp_owners_add(const imp_owners *owners);

/* True when the last owner has left. */
bool imp_owners_remove(imp_owners *owners);

#endif
