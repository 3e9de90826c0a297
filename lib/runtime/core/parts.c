#include "runtime/core/parts.h"

#include <string.h>

void imp_path_end(imp_machine *machine, imp_path *path)
{
    if (path->levels != path->shallow)
        imp_rt_release_array(machine, (int64_t *)path->levels);
}

IMP_NOINLINE static bool deepen(imp_machine *machine, imp_site site, imp_path *path)
{
    const int64_t bytes = path->capacity * (int64_t)sizeof(imp_level);
    imp_level *levels = (imp_level *)imp_heap_allocate(machine, site, 2 * bytes, NULL);
    if (!levels)
        return false;
    memcpy(levels, path->levels, (size_t)bytes);
    imp_path_end(machine, path);
    path->levels = levels;
    path->capacity *= 2;
    return true;
}

bool imp_path_descend(imp_machine *machine, imp_site site, imp_path *path, const imp_datatype *type,
                      const void *value, const void *other)
{
    if (path->count == path->capacity && !deepen(machine, site, path))
        return false;
    path->levels[path->count++] = (imp_level){type, value, other, -1};
    return true;
}

static int64_t *current_entry(const imp_level *level)
{
    return imp_entry_at(level->type, imp_slot_to_address(*(const int64_t *)level->value),
                        level->position);
}

const int64_t *imp_current_key(const imp_level *level)
{
    return imp_key_of_entry(current_entry(level));
}

const char *imp_next_part(imp_level *level, const imp_datatype **type)
{
    const imp_datatype *whole = level->type;
    if (whole->kind == IMP_KIND_RECORD) {
        if (++level->position == whole->field_count)
            return NULL;
        *type = whole->fields[level->position].type;
        return level->value + whole->fields[level->position].offset;
    }
    const int64_t *view = (const int64_t *)level->value;
    *type = whole->element;
    if (whole->kind == IMP_KIND_ARRAY)
        return ++level->position < view[IMP_LENGTH]
                   ? imp_slot_to_address(view[IMP_ADDRESS] + level->position * whole->element->size)
                   : NULL;
    level->position = imp_map_next(whole, imp_slot_to_address(view[IMP_ADDRESS]), level->position);
    return level->position < 0 ? NULL
                               : (const char *)imp_value_of_entry(whole, current_entry(level));
}
