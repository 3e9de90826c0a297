/* Reading a value that a program has given, with no program at hand: the value leads to its type.
 */
#include "engine/value_parts.h"

#include "base/support/printer.h"
#include "runtime/core/writing.h"
#include "runtime/library/host.h"

#include <string.h>

const imp_datatype *imp_own_type_of(const imp_value *value)
{
    if (value->type == IMP_TYPE_RECORD)
        return value->as.elements ? imp_type_of_record(value) : IMP_NO_TYPE;
    if (value->type == IMP_TYPE_ARRAY || value->type == IMP_TYPE_MAP)
        return value->as.elements && value->length > 0 ? imp_block_at(value->as.integer)->type
                                                       : IMP_NO_TYPE;
    return imp_value_is_whole(value) ? imp_type_of_value(value) : IMP_NO_TYPE;
}

static imp_value part_at(const imp_value *whole, const imp_datatype *type, const void *address)
{
    imp_value part = imp_value_in_memory(type, address);
    part.is_read_only = whole->is_read_only && imp_is_aggregate(type);
    return imp_mark_if_text(part);
}

static imp_value field_of(const imp_value *record, const imp_field_info *field)
{
    return part_at(record, field->type, (const char *)record->as.elements + field->offset);
}

static bool has_part(const imp_value *whole, const imp_datatype *type, size_t index)
{
    return imp_is_aggregate(type) &&
           index < (imp_is_record(type) ? type->field_count : whole->length);
}

static int64_t *entry_of(const imp_value *map, const imp_datatype *type, size_t index)
{
    return imp_map_entry_of_rank(type, map->as.elements, (int64_t)index);
}

imp_value imp_value_at(imp_value whole, size_t index)
{
    if (whole.type == IMP_TYPE_LIST && whole.as.elements && index < whole.length)
        return ((const imp_value *)whole.as.elements)[index];
    const imp_datatype *type = imp_own_type_of(&whole);
    if (!has_part(&whole, type, index))
        return (imp_value){0};
    if (imp_is_record(type))
        return field_of(&whole, &type->fields[index]);
    if (imp_is_map(type))
        return part_at(&whole, type->element,
                       imp_value_of_entry(type, entry_of(&whole, type, index)));
    return part_at(&whole, type->element,
                   (const char *)whole.as.elements + index * type->element->size);
}

imp_value imp_value_key_at(imp_value whole, size_t index)
{
    const imp_datatype *type = imp_own_type_of(&whole);
    if (!has_part(&whole, type, index) || imp_is_array(type))
        return (imp_value){0};
    if (imp_is_record(type))
        return imp_value_text(type->fields[index].name, strlen(type->fields[index].name));
    return part_at(&whole, imp_key_type(type), imp_key_of_entry(entry_of(&whole, type, index)));
}

imp_value imp_value_field(imp_value whole, const char *name)
{
    const imp_datatype *type = name ? imp_own_type_of(&whole) : IMP_NO_TYPE;
    if (imp_is_record(type)) {
        const imp_field_info *field = imp_find_field(type, name, strlen(name));
        return field ? field_of(&whole, field) : (imp_value){0};
    }
    if (!imp_is_map(type) || imp_key_type(type) != IMP_TEXT)
        return (imp_value){0};
    const int64_t key[] = {imp_address_to_slot(name), (int64_t)strlen(name), IMP_HOST_TEXT};
    const int64_t *found = imp_map_find(type, whole.as.elements, key);
    return found ? part_at(&whole, type->element, found) : (imp_value){0};
}

/* Or an array of them. */
static bool is_described_struct(imp_type type)
{
    return imp_is_host_type(type) && (type & IMP_TYPE_STRUCT(0)) != 0;
}

void *imp_value_as_struct(imp_value value, size_t size)
{
    if (is_described_struct(value.type))
        return value.as.elements;
    if (size > IMP_MAX_RECORD_SIZE)
        return NULL;
    const imp_datatype *type = imp_own_type_of(&value);
    const imp_type lent = imp_is_aggregate(type) ? imp_lending_type(type) : value.type;
    const imp_type plain = IMP_TYPE_PLAIN(size);
    return lent == plain || lent == IMP_TYPE_ARRAY_OF(plain) ? value.as.elements : NULL;
}

typedef struct rendering {
    imp_printer printer;
    bool switched_float_mode;
} rendering;

static bool put(imp_sink *sink, const char *bytes, size_t length)
{
    rendering *r = sink->target;
    imp_restore_float_mode(r->switched_float_mode);
    imp_put_bytes(&r->printer, bytes, length);
    r->switched_float_mode = imp_use_default_float_mode();
    return !r->printer.failed;
}

/* It needs a machine only for the path through a deep value. False if there was no memory for it.
 */
static bool write_value(rendering *r, const imp_datatype *type, const imp_value *value)
{
    static const imp_allocator allocator = {0};
    imp_host host = {.allocator = &allocator,
                     .machine.limits = {.memory = UINT64_MAX, .stack = UINT64_MAX}};
    host.machine.heap = &host.machine.own_heap;
    const int64_t slots[IMP_MOST_VIEW_SLOTS] = {
        type == IMP_BOOL ? imp_value_is_true(value) : value->as.integer, (int64_t)value->length};
    r->switched_float_mode = imp_use_default_float_mode();
    imp_write_value(&(imp_sink){&host.machine, 0, put, r}, type, imp_passed_value(type, slots));
    imp_restore_float_mode(r->switched_float_mode);
    return !host.machine.failure.fault;
}

imp_status imp_value_render(imp_value value, imp_writer writer)
{
    const imp_datatype *type = imp_own_type_of(&value);
    if (!type && !imp_is_empty_container(&value))
        return IMP_MISUSE;
    rendering r;
    imp_printer_start(&r.printer, writer);
    if (!type)
        imp_put(&r.printer, value.type == IMP_TYPE_MAP ? "{}" : "[]");
    else if (!write_value(&r, type, &value))
        return IMP_NO_MEMORY;
    return imp_printer_finish(&r.printer);
}
