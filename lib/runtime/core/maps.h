/* A map keeps its entries in the order of insertion, and finds them through an index of open
 * addressing. Both lie in one block. The map's own slots are that block and the number of keys. */
#ifndef IMP_RUNTIME_CORE_MAPS_H
#define IMP_RUNTIME_CORE_MAPS_H

#include "runtime/core/texts.h"

typedef struct imp_map {
    uint64_t seed;    /* of the hash; no program can see it, so none can choose keys that collide */
    int64_t capacity; /* of the entries: a power of two. The index follows, with twice as many */
    int64_t used;     /* entries, with those that have been removed since the last rebuilding */
    int64_t first;    /* no live entry comes before it */
    int64_t recent;   /* the position that was last found: a key is often used again at once */
    int64_t last_rank; /* these two remember imp_map_entry_of_rank's latest answer */
    int64_t last_position;
    int64_t entries[];
} imp_map;

/* An entry is its hash, then its key, then its value. One that has been removed is all zeros. */
static inline int64_t imp_key_words(const imp_datatype *type)
{
    return imp_key_type(type)->size / (int64_t)sizeof(int64_t);
}

static inline int64_t imp_value_words(const imp_datatype *type)
{
    return (int64_t)((type->element->size + 7) / sizeof(int64_t));
}

static inline int64_t imp_entry_words(const imp_datatype *type)
{
    return 1 + imp_key_words(type) + imp_value_words(type);
}

static inline int64_t *imp_entry_at(const imp_datatype *type, const imp_map *map, int64_t position)
{
    return (int64_t *)map->entries + position * imp_entry_words(type);
}

static inline int64_t *imp_key_of_entry(int64_t *entry)
{
    return entry + 1;
}

static inline int64_t *imp_value_of_entry(const imp_datatype *type, int64_t *entry)
{
    return entry + 1 + imp_key_words(type);
}

/* What of its block is in use. */
int64_t imp_map_bytes(const imp_datatype *type, int64_t capacity);

/* These three take the NULL of an empty map too. */
/* The position of the next live entry, from -1 on; -1 after the last. */
int64_t imp_map_next(const imp_datatype *type, const imp_map *map, int64_t position);
/* The address of the key's value; NULL if it has none. */
int64_t *imp_map_find(const imp_datatype *type, imp_map *map, const int64_t *key);
/* For a rank below the number of keys. Ranks that are asked for in order take constant time. */
int64_t *imp_map_entry_of_rank(const imp_datatype *type, imp_map *map, int64_t rank);

#endif
