/* A value may be deeper than any stack, so the parts that are under way are kept on a path. */
#include "engine/conversion.h"

#include "engine/value_parts.h"
#include "runtime/core/maps.h"
#include "runtime/core/ownership.h"
#include "runtime/library/host.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

typedef struct open_value {
    imp_value source;
    const imp_datatype *type;
    char *target;
    size_t next;
    size_t count;
} open_value;

typedef struct converter {
    imp_machine *machine;
    imp_site site;
    imp_misfit *misfit;
    IMP_VECTOR(open_value) path;
} converter;

/* `found` says what was given in place of a value of the type. */
IMP_PRINTF(3, 4)
static bool refuse(const converter *c, const imp_datatype *type, const char *found, ...)
{
    char what[IMP_PHRASE_SIZE];
    va_list arguments;
    va_start(arguments, found);
    (void)vsnprintf(what, sizeof what, found, arguments);
    va_end(arguments);
    char *reason = c->misfit->reason;
    const size_t size = sizeof c->misfit->reason;
    if (c->path.count == 0) {
        (void)snprintf(reason, size, "must be %s, not %s", type->description, what);
        return false;
    }
    const open_value *whole = &c->path.items[c->path.count - 1];
    if (imp_is_record(whole->type))
        (void)snprintf(reason, size, "needs %s for the field '%s' of %s, not %s", type->description,
                       whole->type->fields[whole->next - 1].name, whole->type->name, what);
    else
        (void)snprintf(reason, size, "needs %s at index %zu of %s, not %s", type->description,
                       whole->next - 1, whole->type->name, what);
    return false;
}

static bool refuse_type(const converter *c, const imp_datatype *type, const imp_value *value)
{
    const imp_datatype *own = imp_own_type_of(value);
    return refuse(c, type, "%s", own ? own->description : imp_describe_value(value));
}

/* Whether values of a type, which may be another program's, mean the same in this one. */
static bool carries_over(const imp_datatype *from, const imp_datatype *to)
{
    for (; imp_is_container(to); from = from->element, to = to->element) {
        if (from->kind != to->kind || (imp_is_map(to) && from->keys != to->keys))
            return false;
    }
    if (imp_is_record(to))
        return imp_is_record(from) && strcmp(from->name, to->name) == 0;
    return imp_converts_to(from->promoted, to->promoted);
}

static bool convert_leaf(const converter *c, const imp_value *value, const imp_datatype *type,
                         char *target)
{
    if (!imp_converts_to(imp_type_of_value(value), type->promoted))
        return refuse_type(c, type, value);
    if (!imp_value_is_whole(value))
        return refuse(c, type, "%zu bytes%s", value->length, value->as.text ? "" : " at NULL");
    int64_t slots[IMP_MOST_VIEW_SLOTS];
    imp_value_to_slots(value, type->promoted, slots);
    if (imp_is_narrow_integer(type) && (slots[0] < type->lowest || slots[0] > type->highest))
        return refuse(c, type, "%" PRId64, slots[0]);
    if (type != IMP_TEXT) {
        imp_store_scalar_at(type->kind, target, slots[0]);
        return true;
    }
    if (!imp_rt_keep_text(c->machine, c->site, slots))
        return false;
    imp_rt_release(c->machine, type, (const int64_t *)target);
    memcpy(target, slots, sizeof slots);
    return true;
}

/* Gives an array so many zeros, and empties a map. */
static bool start_container(const converter *c, const imp_datatype *type, int64_t *view,
                            size_t count)
{
    imp_rt_release(c->machine, type, view);
    view[IMP_ADDRESS] = view[IMP_LENGTH] = 0;
    if (imp_is_map(type) || count == 0)
        return true;
    view[IMP_ADDRESS] = imp_address_to_slot(imp_heap_allocate_zeros(
        c->machine, c->site, imp_bytes_of((int64_t)count, type->element->size), type));
    view[IMP_LENGTH] = view[IMP_ADDRESS] ? (int64_t)count : 0;
    return view[IMP_ADDRESS] != 0;
}

static bool copy_memory(const converter *c, const imp_value *value, const imp_datatype *type,
                        char *target)
{
    if (imp_is_record(type)) {
        memcpy(target, value->as.elements, type->size);
        return true;
    }
    int64_t *view = (int64_t *)target;
    return start_container(c, type, view, value->length) &&
           imp_machine_fill(c->machine, c->site, imp_slot_to_address(view[IMP_ADDRESS]),
                            value->as.elements, value->length * type->element->size);
}

static bool check_list(const converter *c, const imp_value *list, const imp_datatype *type)
{
    if (list->length > (list->as.elements ? (size_t)IMP_LONGEST_VIEW : 0))
        return refuse(c, type, "a list of %zu items%s", list->length,
                      list->as.elements ? "" : " at NULL");
    if (imp_is_record(type) && list->length != type->field_count)
        return refuse(c, type, "a list of %zu items for its %" PRIu32 " fields", list->length,
                      type->field_count);
    return !imp_is_map(type) || list->length % 2 == 0 ||
           refuse(c, type, "a list whose last key has no value");
}

static bool check_aggregate(const converter *c, const imp_value *value, const imp_datatype *type)
{
    if (value->type == IMP_TYPE_LIST)
        return check_list(c, value, type);
    const imp_datatype *own = imp_own_type_of(value);
    return (own ? carries_over(own, type)
                : imp_is_empty_container(value) && imp_is_container(type) &&
                      imp_is_map(type) == (value->type == IMP_TYPE_MAP)) ||
           refuse_type(c, type, value);
}

static void note_lost_field(imp_misfit *misfit, const imp_datatype *from, const imp_datatype *to)
{
    for (uint32_t i = 0; from != to && i < from->field_count && !misfit->lost_field; i++) {
        const imp_field_info *field = &from->fields[i];
        const imp_field_info *kept = imp_find_field(to, field->name, strlen(field->name));
        if (!kept || !carries_over(field->type, kept->type)) {
            misfit->lost_field = field;
            misfit->lost_from = from;
        }
    }
}

/* Converts a leaf, or puts an aggregate on the path. */
static bool begin(converter *c, const imp_value *value, const imp_datatype *type, char *target)
{
    if (!imp_is_aggregate(type))
        return convert_leaf(c, value, type, target);
    if (type->is_hosts)
        return refuse_type(c, type, value);
    if (imp_can_lend(value, type))
        return copy_memory(c, value, type, target);
    if (!check_aggregate(c, value, type))
        return false;
    if (value->type == IMP_TYPE_RECORD)
        note_lost_field(c->misfit, imp_type_of_record(value), type);
    const bool has_pairs = imp_is_map(type) && value->type == IMP_TYPE_LIST;
    const size_t count =
        imp_is_record(type) ? type->field_count : value->length / (has_pairs ? 2 : 1);
    if (imp_is_container(type) && !start_container(c, type, (int64_t *)target, count))
        return false;
    const open_value opened = {*value, type, target, 0, count};
    return IMP_VECTOR_PUSH(imp_host_of(c->machine)->allocator, &c->path, opened) ||
           imp_machine_fail(c->machine, c->site, &imp_fault_out_of_memory, 0);
}

static bool convert_field(converter *c, const open_value *record, size_t index)
{
    const imp_field_info *field = &record->type->fields[index];
    if (record->source.type == IMP_TYPE_RECORD) {
        const imp_datatype *own = imp_type_of_record(&record->source);
        const imp_field_info *found =
            own == record->type ? field : imp_find_field(own, field->name, strlen(field->name));
        if (!found || !carries_over(found->type, field->type))
            return true;
        index = (size_t)(found - own->fields);
    }
    const imp_value part = imp_value_at(record->source, index);
    return begin(c, &part, field->type, record->target + field->offset);
}

static bool convert_entry(converter *c, const open_value *map, size_t index)
{
    const bool has_pairs = map->source.type == IMP_TYPE_LIST;
    const imp_value key =
        has_pairs ? imp_value_at(map->source, 2 * index) : imp_value_key_at(map->source, index);
    const imp_value part = imp_value_at(map->source, has_pairs ? 2 * index + 1 : index);
    const imp_datatype *key_type = imp_key_type(map->type);
    if (imp_own_type_of(&key) != key_type)
        return refuse(c, key_type, "%s, as the key", imp_describe_value(&key));
    int64_t slots[1 + IMP_MOST_VIEW_SLOTS] = {imp_address_to_slot(map->target)};
    imp_value_to_slots(&key, key_type, slots + 1);
    return imp_rt_add_key(c->machine, c->site, map->type, slots) &&
           begin(c, &part, map->type->element, imp_slot_to_address(slots[0]));
}

static bool convert_next(converter *c)
{
    const open_value whole = c->path.items[c->path.count - 1]; /* the path may move */
    if (whole.next == whole.count) {
        c->path.count--;
        return true;
    }
    c->path.items[c->path.count - 1].next++;
    if (imp_is_record(whole.type))
        return convert_field(c, &whole, whole.next);
    if (imp_is_map(whole.type))
        return convert_entry(c, &whole, whole.next);
    const imp_value part = imp_value_at(whole.source, whole.next);
    char *elements = imp_slot_to_address(*(const int64_t *)whole.target);
    return begin(c, &part, whole.type->element, elements + whole.next * whole.type->element->size);
}

bool imp_convert(imp_machine *machine, imp_site site, const imp_value *value,
                 const imp_datatype *type, void *target, imp_misfit *misfit)
{
    converter c = {machine, site, misfit, {0}};
    misfit->lost_field = NULL;
    const bool switched = imp_use_default_float_mode();
    bool succeeded = begin(&c, value, type, target);
    while (succeeded && c.path.count > 0)
        succeeded = imp_machine_spend(machine, site, 0) && convert_next(&c);
    imp_restore_float_mode(switched);
    IMP_VECTOR_FREE(imp_host_of(machine)->allocator, &c.path);
    return succeeded;
}
