#include "base/source/source_map.h"

/* How many offsets a source takes: one for each byte, and one for its end. */
static uint32_t extent_of(const imp_source *source)
{
    return source->length + 1;
}

imp_status imp_source_map_add(const imp_allocator *allocator, imp_source_map *map,
                              const imp_source *source, uint32_t *base)
{
    uint32_t count = 1;
    for (*base = extent_of(map->first); map->rest; map = map->rest, count++)
        *base += extent_of(map->rest->first);
    const size_t total_length = *base - count + source->length;
    if (count == IMP_MAX_SOURCES || total_length > IMP_MAX_SOURCE_SIZE)
        return IMP_REJECTED;
    map->rest = imp_allocate(allocator, 1, sizeof *map->rest);
    if (!map->rest)
        return IMP_NO_MEMORY;
    map->rest->first = imp_source_share(source);
    return IMP_OK;
}

void imp_source_map_free(const imp_allocator *allocator, imp_source_map *map)
{
    imp_source_free(map->first);
    while (map->rest) {
        imp_source_map *second = map->rest;
        map->rest = second->rest;
        imp_source_free(second->first);
        imp_deallocate(allocator, second);
    }
}

bool imp_source_map_has_after(const imp_source_map *map, uint32_t index, const imp_source *source)
{
    for (uint32_t i = 0; map; map = map->rest, i++) {
        if (map->first == source)
            return i > index;
    }
    return false;
}

imp_location imp_locate(const imp_source_map *map, imp_span span)
{
    uint32_t index = 0;
    for (; map->rest && span.start >= extent_of(map->first); map = map->rest, index++)
        span = (imp_span){span.start - extent_of(map->first), span.end - extent_of(map->first)};
    return (imp_location){map->first, index, span};
}
