#include "base/semantics/type_table.h"

#include "base/support/attributes.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum {
    LONGEST_DESCRIPTION = 128 /* the name of a container serves only in messages, and may be cut */
};

IMP_PRINTF(3, 4)
static const char *keep_text(const imp_allocator *allocator, imp_type_table *table,
                             const char *format, ...)
{
    char text[LONGEST_DESCRIPTION];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    return imp_arena_copy_text(allocator, &table->keys.arena, text, strlen(text));
}

/* The type is complete before its key is known, so a lack of memory leaves no half of one. */
static imp_datatype *add(const imp_allocator *allocator, imp_type_table *table, const char *key,
                         size_t length, const imp_datatype *model)
{
    imp_datatype *type = imp_arena_allocate(allocator, &table->keys.arena, sizeof *type);
    if (!type || !model->name || !model->description ||
        !IMP_VECTOR_RESERVE(allocator, &table->types, 1) ||
        !imp_names_intern(allocator, &table->keys, key, length))
        return NULL;
    *type = *model;
    type->id = IMP_BUILTIN_TYPE_COUNT + (uint32_t)table->types.count;
    type->promoted = type;
    table->types.items[table->types.count++] = type;
    return type;
}

/* `keys` is NULL for an array. */
static const imp_datatype *container_of(const imp_allocator *allocator, imp_type_table *table,
                                        const imp_datatype *element, const imp_datatype *keys)
{
    const uint32_t key[] = {0, element->id, keys ? keys->id : 0}; /* no name starts with a NUL */
    const imp_name *known = imp_names_find(&table->keys, (const char *)key, sizeof key);
    if (known)
        return table->types.items[known->id];

    imp_datatype type = *IMP_TEXTS;
    type.kind = keys ? IMP_KIND_MAP : IMP_KIND_ARRAY;
    type.public_type = keys ? IMP_TYPE_MAP : IMP_TYPE_ARRAY;
    type.element = element;
    type.keys = keys;
    type.depth = imp_is_container(element) ? element->depth + 1 : 1;
    type.is_hosts = element->is_hosts;
    if (type.is_hosts)
        type.public_type = IMP_TYPE_ARRAY_OF(element->public_type);
    const char *key_name = keys ? keys->element->name : "";
    type.name = keep_text(allocator, table, "%.80s[%s]", element->name, key_name);
    type.description =
        keys ? keep_text(allocator, table, "a map from %s to %.80s", key_name, element->name)
             : keep_text(allocator, table, "an array of %.80s", element->name);
    return add(allocator, table, (const char *)key, sizeof key, &type);
}

const imp_datatype *imp_array_of(const imp_allocator *allocator, imp_type_table *table,
                                 const imp_datatype *element)
{
    return element->array ? element->array : container_of(allocator, table, element, NULL);
}

const imp_datatype *imp_map_of(const imp_allocator *allocator, imp_type_table *table,
                               const imp_datatype *element, const imp_datatype *key)
{
    return container_of(allocator, table, element, key->array);
}

imp_datatype *imp_add_record(const imp_allocator *allocator, imp_type_table *table,
                             const char *name, uint32_t field_count)
{
    imp_arena *arena = &table->keys.arena;
    const imp_datatype record = {
        IMP_KIND_RECORD,
        .field_count = field_count,
        .name = imp_arena_copy_text(allocator, arena, name, strlen(name)),
        .fields = imp_arena_allocate(allocator, arena, (field_count + 1) * sizeof(imp_field_info)),
        .public_type = IMP_TYPE_RECORD,
        .description = keep_text(allocator, table, "a record '%.80s'", name),
        .lowest = INT64_MIN,
        .highest = INT64_MAX};
    return record.fields ? add(allocator, table, name, strlen(name), &record) : NULL;
}

const imp_datatype *imp_add_host_struct(const imp_allocator *allocator, imp_type_table *table,
                                        const imp_datatype *model)
{
    imp_arena *arena = &table->keys.arena;
    imp_field_info *fields =
        imp_arena_allocate(allocator, arena, (model->field_count + 1) * sizeof *fields);
    uint32_t alignment = 1;
    for (uint32_t i = 0; fields && i < model->field_count; i++) {
        imp_field_info *field = &fields[i];
        *field = model->fields[i];
        if (field->type->is_hosts)
            field->type = imp_find_type(table, field->type->name, strlen(field->type->name));
        field->name = imp_arena_copy_text(allocator, arena, field->name, strlen(field->name));
        if (!field->name)
            return NULL;
        if (imp_host_field_alignment(field) > alignment)
            alignment = imp_host_field_alignment(field);
    }
    imp_datatype *type = fields ? imp_add_record(allocator, table, model->name, 0) : NULL;
    if (!type)
        return NULL;
    type->fields = fields;
    type->field_count = model->field_count;
    type->size = model->size;
    type->alignment = alignment;
    type->public_type = model->public_type;
    type->is_hosts = true;
    return type;
}

static uint32_t round_up(uint32_t size, uint32_t unit)
{
    return (size + unit - 1) / unit * unit;
}

void imp_lay_out_record(imp_datatype *record)
{
    record->alignment = 1;
    record->depth = 1;
    for (uint32_t i = 0; i < record->field_count; i++) {
        imp_field_info *field = (imp_field_info *)&record->fields[i];
        const imp_datatype *type = field->type;
        if (!type) /* it has been reported */
            continue;
        field->offset = round_up(record->size, type->alignment);
        record->size = field->offset + type->size;
        record->owns_memory |= type->owns_memory;
        if (type->alignment > record->alignment)
            record->alignment = type->alignment;
        if (imp_is_record(type) && type->depth >= record->depth)
            record->depth = type->depth + 1;
    }
    record->size = round_up(record->size, record->alignment);
    record->slot_count = round_up(record->size, sizeof(int64_t)) / sizeof(int64_t);
}

static bool is_named(const char *name, const char *text, size_t length)
{
    return strncmp(name, text, length) == 0 && strlen(name) == length;
}

const imp_datatype *imp_find_type(const imp_type_table *table, const char *name, size_t length)
{
    for (const imp_datatype *const *type = imp_named_types; *type; type++) {
        if (is_named((*type)->name, name, length))
            return *type;
    }
    const imp_name *known = table ? imp_names_find(&table->keys, name, length) : NULL;
    return known ? table->types.items[known->id] : NULL;
}

const imp_field_info *imp_find_field(const imp_datatype *record, const char *name, size_t length)
{
    for (uint32_t i = 0; i < record->field_count; i++) {
        if (is_named(record->fields[i].name, name, length))
            return &record->fields[i];
    }
    return NULL;
}

/* The rest of the spelling, if it starts with the type; else NULL. */
static const char *past_type(const imp_datatype *type, const char *spelling)
{
    if (!imp_is_container(type))
        return strncmp(spelling, type->name, strlen(type->name)) == 0
                   ? spelling + strlen(type->name)
                   : NULL;
    spelling = past_type(type->element, spelling);
    if (!spelling || *spelling++ != '[')
        return NULL;
    spelling = type->keys ? past_type(imp_key_type(type), spelling) : spelling;
    return spelling && *spelling == ']' ? spelling + 1 : NULL;
}

bool imp_is_spelled(const imp_datatype *type, const char *spelling)
{
    const char *rest = past_type(type, spelling);
    return rest && *rest == '\0';
}

void imp_type_table_free(const imp_allocator *allocator, imp_type_table *table)
{
    imp_names_free(allocator, &table->keys);
    IMP_VECTOR_FREE(allocator, &table->types);
}
