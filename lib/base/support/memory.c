#include "base/support/memory.h"

#include "base/support/attributes.h"
#include "base/support/float_mode.h"

#include <stdlib.h>
#include <string.h>

enum {
    /* calloc leaves the pages of a large block untouched. For a small one it is slower than malloc,
     * since glibc's passes by the thread's cache of blocks. */
    LARGE_BLOCK = 16 * 1024
};

imp_allocator imp_allocator_or_default(const imp_allocator *allocator)
{
    return allocator ? *allocator : (imp_allocator){0};
}

static bool byte_size(size_t count, size_t size, size_t *bytes)
{
    if (__builtin_mul_overflow(count, size, bytes) || *bytes > PTRDIFF_MAX)
        return false;
    if (*bytes == 0)
        *bytes = 1; /* 0 would ask the hook to free */
    return true;
}

IMP_NOINLINE static void *call_hook(const imp_allocator *allocator, void *block, size_t bytes)
{
    const bool switched = imp_use_host_float_mode();
    block = allocator->resize(allocator->data, block, bytes);
    imp_restore_float_mode(switched);
    return block;
}

/* Out of line, or the compiler would make a calloc of this and the memset after it. */
IMP_NOINLINE static void *resize(const imp_allocator *allocator, void *block, size_t bytes)
{
    if (allocator->resize)
        return call_hook(allocator, block, bytes);
    return block ? realloc(block, bytes) : malloc(bytes);
}

void *imp_allocate(const imp_allocator *allocator, size_t count, size_t size)
{
    size_t bytes;
    if (!byte_size(count, size, &bytes))
        return NULL;
    if (bytes >= LARGE_BLOCK && !allocator->resize)
        return calloc(1, bytes);
    void *block = resize(allocator, NULL, bytes);
    return block ? memset(block, 0, bytes) : NULL;
}

void *imp_reallocate(const imp_allocator *allocator, void *block, size_t count, size_t size)
{
    size_t bytes;
    return byte_size(count, size, &bytes) ? resize(allocator, block, bytes) : NULL;
}

void imp_deallocate(const imp_allocator *allocator, const void *block)
{
    if (!block)
        return;
    if (allocator->resize)
        call_hook(allocator, (void *)block, 0);
    else
        free((void *)block);
}

char *imp_copy_text(const imp_allocator *allocator, const char *text, size_t length)
{
    char *copy = imp_allocate(allocator, length + 1, 1);
    return copy && length > 0 ? memcpy(copy, text, length) : copy;
}

void imp_owners_add(const imp_owners *owners)
{
    atomic_fetch_add_explicit(&((imp_owners *)owners)->others, 1, memory_order_relaxed);
}

bool imp_owners_remove(imp_owners *owners)
{
    return atomic_fetch_sub_explicit(&owners->others, 1, memory_order_acq_rel) == 0;
}
