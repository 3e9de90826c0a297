#include "base/support/arena.h"

#include "base/support/memory.h"

#include <string.h>

enum {
    FIRST_OBJECTS = 4,
    SMALL_OBJECT = 256,
    LARGEST_BLOCK = 4 * 1024 * 1024,
};

static bool add_block(const imp_allocator *allocator, imp_arena *arena, size_t size)
{
    imp_arena_block *block = imp_allocate(allocator, 1, sizeof *block + size);
    if (!block)
        return false;
    *block = (imp_arena_block){arena->newest, size, 0, imp_arena_used(arena)};
    arena->newest = block;
    return true;
}

/* Each block adds a quarter, since a host may keep a great many small arenas. It holds a whole
 * number of the object that it is for, so nothing is lost where all are of one size. */
bool imp_arena_grow(const imp_allocator *allocator, imp_arena *arena, size_t size)
{
    const size_t wanted =
        imp_arena_used(arena) / 4 + (size <= SMALL_OBJECT ? FIRST_OBJECTS * size : 0);
    const size_t count = (wanted < LARGEST_BLOCK ? wanted : LARGEST_BLOCK) / size;
    return add_block(allocator, arena, count > 0 ? count * size : size);
}

bool imp_arena_reserve(const imp_allocator *allocator, imp_arena *arena, size_t size)
{
    return size <= imp_arena_room(arena) ||
           add_block(allocator, arena, size < LARGEST_BLOCK ? size : LARGEST_BLOCK);
}

char *imp_arena_copy_text(const imp_allocator *allocator, imp_arena *arena, const char *text,
                          size_t length)
{
    char *copy = imp_arena_allocate(allocator, arena, length + 1);
    return copy && length > 0 ? memcpy(copy, text, length) : copy;
}

bool imp_arena_holds(const imp_arena *arena, const void *object)
{
    const imp_arena_block *block = arena->newest;
    while (block && (uintptr_t)object - (uintptr_t)block->words >= block->size)
        block = block->older;
    return block != NULL;
}

void imp_arena_free(const imp_allocator *allocator, imp_arena *arena)
{
    while (arena->newest) {
        imp_arena_block *block = arena->newest;
        arena->newest = block->older;
        imp_deallocate(allocator, block);
    }
}
