/* One space of offsets over all of a program's sources, so that a span needs no field for its file.
 *
 * The first source starts at 0. Each later one starts at its base, one past the end of the source
 * before it, so the offset of a text's end still belongs to that text. */
#ifndef IMP_BASE_SOURCE_SOURCE_MAP_H
#define IMP_BASE_SOURCE_SOURCE_MAP_H

#include "base/source/source.h"

enum {
    IMP_MAX_SOURCES = 1024
};

/* A list, because most programs have one source, which then needs no allocation. It owns a share of
 * each source. A zeroed map is empty. */
typedef struct imp_source_map {
    imp_source *first;
    struct imp_source_map *rest;
} imp_source_map;

typedef struct imp_location {
    const imp_source *source; /* NULL if the map is empty */
    uint32_t index;           /* of the source in the map */
    imp_span span;            /* in the source's own text */
} imp_location;

/* Appends to a map that has its first source. IMP_REJECTED if that would make more than
 * IMP_MAX_SOURCES, or more text than IMP_MAX_SOURCE_SIZE, which the later stages count on. */
imp_status imp_source_map_add(const imp_allocator *allocator, imp_source_map *map,
                              const imp_source *source, uint32_t *base);

void imp_source_map_free(const imp_allocator *allocator, imp_source_map *map);

/* Whether `source` is in the map, at a greater index than `index`. */
bool imp_source_map_has_after(const imp_source_map *map, uint32_t index, const imp_source *source);

/* A span past the end of the map is past the end of its last source. */
imp_location imp_locate(const imp_source_map *map, imp_span span);

static inline imp_position imp_location_start(imp_location location)
{
    return imp_source_position(location.source, location.span.start);
}

/* From the span's start to the end of its source; empty if there is no source. */
static inline const char *imp_location_text(imp_location location)
{
    return location.source ? location.source->text + location.span.start : "";
}

#endif
