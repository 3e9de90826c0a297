#include "base/support/names.h"

#include <string.h>

enum {
    FIRST_BUCKET_COUNT = 8
};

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

/* The bucket that holds the text, or the empty one where it belongs. */
static const imp_name **find_bucket(const imp_names *names, const char *text, size_t length)
{
    const size_t mask = names->bucket_count - 1;
    for (size_t i = hash_text(names->buckets, text, length) & mask;; i = (i + 1) & mask) {
        const imp_name *name = names->buckets[i];
        if (!name || (name->length == length && memcmp(name->text, text, length) == 0))
            return &names->buckets[i];
    }
}

static bool grow_buckets(const imp_allocator *allocator, imp_names *names)
{
    const size_t count = names->bucket_count == 0 ? FIRST_BUCKET_COUNT : names->bucket_count * 4;
    const imp_name **buckets = imp_allocate(allocator, count, sizeof(const imp_name *));
    if (!buckets)
        return false;
    imp_deallocate(allocator, names->buckets);
    names->buckets = buckets;
    names->bucket_count = count;
    for (size_t id = 0; id < names->by_id.count; id++) {
        const imp_name *name = names->by_id.items[id];
        *find_bucket(names, name->text, name->length) = name;
    }
    return true;
}

const imp_name *imp_names_intern(const imp_allocator *allocator, imp_names *names, const char *text,
                                 size_t length)
{
    const imp_name *known = imp_names_find(names, text, length);
    if (known)
        return known;
    if (names->by_id.count * 2 >= names->bucket_count && !grow_buckets(allocator, names))
        return NULL;

    imp_name *name = imp_arena_allocate(allocator, &names->arena, sizeof *name + length + 1);
    if (!name)
        return NULL;
    name->id = (uint32_t)names->by_id.count;
    name->length = (uint32_t)length;
    memcpy(name->text, text, length);
    if (!IMP_VECTOR_PUSH(allocator, &names->by_id, name))
        return NULL;
    *find_bucket(names, text, length) = name;
    return name;
}

const imp_name *imp_names_find(const imp_names *names, const char *text, size_t length)
{
    return names->buckets ? *find_bucket(names, text, length) : NULL;
}

void imp_names_free(const imp_allocator *allocator, imp_names *names)
{
    IMP_VECTOR_FREE(allocator, &names->by_id);
    imp_deallocate(allocator, names->buckets);
    imp_arena_free(allocator, &names->arena);
    *names = (imp_names){0};
}
