/* Memory for many small objects that all end together. A zeroed arena is empty. */
#ifndef IMP_BASE_SUPPORT_ARENA_H
#define IMP_BASE_SUPPORT_ARENA_H

#include <imp/base.h>

typedef struct imp_arena_block {
    struct imp_arena_block *older;
    size_t size;
    size_t used;
    size_t older_size; /* of all before it */
    int64_t words[];
} imp_arena_block;

typedef struct imp_arena {
    imp_arena_block *newest;
} imp_arena;

static inline size_t imp_arena_room(const imp_arena *arena)
{
    return arena->newest ? arena->newest->size - arena->newest->used : 0;
}

/* At least the sum of its objects' footprints. */
static inline size_t imp_arena_used(const imp_arena *arena)
{
    return arena->newest ? arena->newest->older_size + arena->newest->used : 0;
}

/* Starts a block that holds `size` bytes at least, a multiple of the alignment. */
bool imp_arena_grow(const imp_allocator *allocator, imp_arena *arena, size_t size);

/* What an object takes of a block. */
static inline size_t imp_arena_footprint(size_t size)
{
    const size_t alignment = sizeof(int64_t);
    return size == 0 ? alignment : (size + alignment - 1) / alignment * alignment;
}

/* Zeroed and aligned for pointers and 64-bit integers; NULL if there is no memory. */
static inline void *imp_arena_allocate(const imp_allocator *allocator, imp_arena *arena,
                                       size_t size)
{
    if (size > PTRDIFF_MAX)
        return NULL;
    size = imp_arena_footprint(size);
    if ((!arena->newest || size > imp_arena_room(arena)) && !imp_arena_grow(allocator, arena, size))
        return NULL;
    imp_arena_block *block = arena->newest;
    void *object = (char *)block->words + block->used;
    block->used += size;
    return object;
}

/* Makes room for objects whose footprints add up to `size`, so that they need one block and no more
 * than they fill. Of a great many, it makes room for the first. */
bool imp_arena_reserve(const imp_allocator *allocator, imp_arena *arena, size_t size);

/* A copy with a NUL after it. */
char *imp_arena_copy_text(const imp_allocator *allocator, imp_arena *arena, const char *text,
                          size_t length);

/* By its address alone, so the object may have been freed. */
bool imp_arena_holds(const imp_arena *arena, const void *object);

/* Leaves the arena empty. */
void imp_arena_free(const imp_allocator *allocator, imp_arena *arena);

#endif
