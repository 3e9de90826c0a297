/* Memory for many small objects that all end together. A zeroed arena is empty. */
#ifndef IMP_BASE_SUPPORT_ARENA_H
#define IMP_BASE_SUPPORT_ARENA_H

#include <imp/base.h>

typedef struct imp_arena {
    struct imp_arena_block *newest;
    char *next;
    size_t room;
    size_t total;
    size_t expected; /* the total, if its owner can tell; 0 if not */
} imp_arena;

/* Zeroed and aligned for pointers and 64-bit integers; NULL if there is no memory. */
void *imp_arena_allocate(const imp_allocator *allocator, imp_arena *arena, size_t size);

/* A copy with a NUL after it. */
char *imp_arena_copy_text(const imp_allocator *allocator, imp_arena *arena, const char *text,
                          size_t length);

/* By its address alone, so the object may have been freed. */
bool imp_arena_holds(const imp_arena *arena, const void *object);

/* Leaves the arena empty. */
void imp_arena_free(const imp_allocator *allocator, imp_arena *arena);

#endif
