/* A table that keeps each text once and numbers them from 0. A zeroed table is empty. */
#ifndef IMP_BASE_SUPPORT_NAMES_H
#define IMP_BASE_SUPPORT_NAMES_H

#include "base/support/arena.h"
#include "base/support/vector.h"

typedef struct imp_name {
    uint32_t id;
    uint32_t length;
    char text[]; /* with a NUL after it */
} imp_name;

typedef struct imp_names {
    IMP_VECTOR(const imp_name *) by_id;
    struct imp_name_index *index; /* NULL while the names are so few that a search goes over all */
    imp_arena arena;
} imp_names;

/* The one entry for this text, which never moves; NULL if there is no memory. */
const imp_name *imp_names_intern(const imp_allocator *allocator, imp_names *names, const char *text,
                                 size_t length);

/* What a name of this length takes of the arena. */
static inline size_t imp_name_footprint(size_t length)
{
    return imp_arena_footprint(sizeof(imp_name) + length + 1);
}

/* Makes room for `count` more names, whose footprints add up to `bytes`. */
bool imp_names_reserve(const imp_allocator *allocator, imp_names *names, size_t count,
                       size_t bytes);

/* NULL if the text was never interned. */
const imp_name *imp_names_find(const imp_names *names, const char *text, size_t length);

void imp_names_free(const imp_allocator *allocator, imp_names *names);

#endif
