#include "base/support/names.h"

#include <string.h>

enum {
    MOST_WITHOUT_INDEX = 12,
    FIRST_BUCKET_COUNT = 64,
};

/* A hash table with linear probing, at most half full. */
typedef struct imp_name_index {
    size_t bucket_count; /* a power of two */
    uint32_t buckets[];  /* each a name's id plus one, or 0 */
} imp_name_index;

/* The salt is the table's address, so that a text cannot be written to make its names collide. */
static uint32_t hash_text(const void *salt, const char *text, size_t length)
{
    const uint64_t odd_multiplier = 0x9E3779B97F4A7C15U;
    uint64_t hash = (uintptr_t)salt;
    for (size_t i = 0; i < length; i++) {
        hash = (hash ^ (uint8_t)text[i]) * odd_multiplier;
        hash ^= hash >> 32;
    }
    return (uint32_t)hash;
}

/* Names are short, so a loop is quicker than a call. */
static inline bool is_spelled(const imp_name *name, const char *text, size_t length)
{
    if (name->length != length)
        return false;
    while (length > 0 && name->text[length - 1] == text[length - 1])
        length--;
    return length == 0;
}

/* The bucket that holds the text, or the empty one where it belongs. */
static inline uint32_t *find_bucket(const imp_names *names, const char *text, size_t length)
{
    imp_name_index *index = names->index;
    const size_t mask = index->bucket_count - 1;
    for (size_t i = hash_text(index, text, length) & mask;; i = (i + 1) & mask) {
        const uint32_t number = index->buckets[i];
        if (number == 0 || is_spelled(names->by_id.items[number - 1], text, length))
            return &index->buckets[i];
    }
}

static void add_to_index(imp_names *names, const imp_name *name)
{
    *find_bucket(names, name->text, name->length) = name->id + 1;
}

static bool has_index_for(const imp_names *names, size_t count)
{
    return count <= (names->index ? names->index->bucket_count / 2 : MOST_WITHOUT_INDEX);
}

static bool grow_index(const imp_allocator *allocator, imp_names *names, size_t count)
{
    size_t buckets = names->index ? names->index->bucket_count * 4 : FIRST_BUCKET_COUNT;
    while (buckets / 2 < count)
        buckets *= 2;
    imp_name_index *index =
        imp_allocate(allocator, 1, sizeof *index + buckets * sizeof *index->buckets);
    if (!index)
        return false;
    index->bucket_count = buckets;
    imp_deallocate(allocator, names->index);
    names->index = index;
    for (size_t id = 0; id < names->by_id.count; id++)
        add_to_index(names, names->by_id.items[id]);
    return true;
}

static inline bool make_room(const imp_allocator *allocator, imp_names *names, size_t extra)
{
    const size_t count = names->by_id.count + extra;
    return (has_index_for(names, count) || grow_index(allocator, names, count)) &&
           IMP_VECTOR_RESERVE(allocator, &names->by_id, extra);
}

bool imp_names_reserve(const imp_allocator *allocator, imp_names *names, size_t count, size_t bytes)
{
    return make_room(allocator, names, count) && imp_arena_reserve(allocator, &names->arena, bytes);
}

IMP_NOINLINE static const imp_name *add(const imp_allocator *allocator, imp_names *names,
                                        const char *text, size_t length)
{
    imp_name *name = make_room(allocator, names, 1)
                         ? imp_arena_allocate(allocator, &names->arena, sizeof *name + length + 1)
                         : NULL;
    if (!name)
        return NULL;
    name->id = (uint32_t)names->by_id.count;
    name->length = (uint32_t)length;
    memcpy(name->text, text, length);
    names->by_id.items[names->by_id.count++] = name;
    if (names->index)
        add_to_index(names, name);
    return name;
}

static inline const imp_name *find(const imp_names *names, const char *text, size_t length)
{
    if (names->index) {
        const uint32_t number = *find_bucket(names, text, length);
        return number > 0 ? names->by_id.items[number - 1] : NULL;
    }
    for (size_t id = 0; id < names->by_id.count; id++) {
        if (is_spelled(names->by_id.items[id], text, length))
            return names->by_id.items[id];
    }
    return NULL;
}

const imp_name *imp_names_find(const imp_names *names, const char *text, size_t length)
{
    return find(names, text, length);
}

const imp_name *imp_names_intern(const imp_allocator *allocator, imp_names *names, const char *text,
                                 size_t length)
{
    const imp_name *known = find(names, text, length);
    return known ? known : add(allocator, names, text, length);
}

void imp_names_free(const imp_allocator *allocator, imp_names *names)
{
    IMP_VECTOR_FREE(allocator, &names->by_id);
    imp_deallocate(allocator, names->index);
    imp_arena_free(allocator, &names->arena);
    *names = (imp_names){0};
}
