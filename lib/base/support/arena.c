#include "base/support/arena.h"

#include "base/support/memory.h"

#include <string.h>

enum {
    ALIGNMENT = sizeof(int64_t),
    FIRST_OBJECTS = 4,
    SMALL_OBJECT = 256,
    LARGEST_BLOCK = 4 * 1024 * 1024,
};

struct imp_arena_block {
    struct imp_arena_block *older;
    size_t size;
    int64_t bytes[];
};

/* Each block adds a quarter, since a host may keep a great many small arenas. It holds a whole
 * number of the object that it is for, so nothing is lost where all are of one size. */
static bool add_block(const imp_allocator *allocator, imp_arena *arena, size_t needed)
{
    const size_t usual = arena->total / 4 + (needed <= SMALL_OBJECT ? FIRST_OBJECTS * needed : 0);
    const size_t wanted = arena->expected > arena->total ? arena->expected - arena->total : usual;
    const size_t count = (wanted < LARGEST_BLOCK ? wanted : LARGEST_BLOCK) / needed;
    const size_t size = count > 0 ? count * needed : needed;
    struct imp_arena_block *block = imp_allocate(allocator, 1, sizeof *block + size);
    if (!block)
        return false;
    block->older = arena->newest;
    block->size = size;
    *arena = (imp_arena){block, (char *)block->bytes, size, arena->total + size, arena->expected};
    return true;
}

void *imp_arena_allocate(const imp_allocator *allocator, imp_arena *arena, size_t size)
{
    if (size > PTRDIFF_MAX)
        return NULL;
    size = size == 0 ? ALIGNMENT : (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (size > arena->room && !add_block(allocator, arena, size))
        return NULL;
    void *object = arena->next;
    arena->next += size;
    arena->room -= size;
    return object;
}

char *imp_arena_copy_text(const imp_allocator *allocator, imp_arena *arena, const char *text,
                          size_t length)
{
    char *copy = imp_arena_allocate(allocator, arena, length + 1);
    return copy && length > 0 ? memcpy(copy, text, length) : copy;
}

bool imp_arena_holds(const imp_arena *arena, const void *object)
{
    const struct imp_arena_block *block = arena->newest;
    while (block && (uintptr_t)object - (uintptr_t)block->bytes >= block->size)
        block = block->older;
    return block != NULL;
}

void imp_arena_free(const imp_allocator *allocator, imp_arena *arena)
{
    while (arena->newest) {
        struct imp_arena_block *block = arena->newest;
        arena->newest = block->older;
        imp_deallocate(allocator, block);
    }
    *arena = (imp_arena){0};
}
