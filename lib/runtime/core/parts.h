/* Goes through the parts of a value in order, to any depth, with a stack of its own. */
#ifndef IMP_RUNTIME_CORE_PARTS_H
#define IMP_RUNTIME_CORE_PARTS_H

#include "runtime/core/maps.h"

/* A record, an array or a map that is being gone through. */
typedef struct imp_level {
    const imp_datatype *type;
    const char *value;
    const char *other; /* what it is being compared with */
    int64_t position;  /* of the current part; -1 before the first */
} imp_level;

enum {
    IMP_SHALLOW_LEVELS = 8
};

typedef struct imp_path {
    imp_level *levels; /* `shallow`, or else a block of the heap */
    int64_t count;
    int64_t capacity;
    imp_level shallow[IMP_SHALLOW_LEVELS];
} imp_path;

static inline void imp_path_start(imp_path *path)
{
    path->levels = path->shallow;
    path->count = 0;
    path->capacity = IMP_SHALLOW_LEVELS;
}

bool imp_path_descend(imp_machine *machine, imp_site site, imp_path *path, const imp_datatype *type,
                      const void *value, const void *other);
void imp_path_end(imp_machine *machine, imp_path *path);

/* Moves on to the next part, and gives its address and its type; NULL after the last. Of a map that
 * is the value of an entry. */
const char *imp_next_part(imp_level *level, const imp_datatype **type);
/* Of the current part of a map. */
const int64_t *imp_current_key(const imp_level *level);

/* A record is passed as its address, and any other value in its slots. */
static inline const void *imp_passed_value(const imp_datatype *type, const int64_t *slots)
{
    return type->kind == IMP_KIND_RECORD ? imp_slot_to_address(slots[0]) : slots;
}

#endif
