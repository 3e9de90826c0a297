#include "runtime/core/comparing.h"

#include <string.h>

static int64_t compare_scalars(imp_relation relation, imp_type_kind kind, int64_t a, int64_t b)
{
    if (!imp_is_real_kind(kind))
        return (a > b) - (a < b);
    const double x = imp_slot_to_real(a);
    const double y = imp_slot_to_real(b);
    return relation == IMP_FOR_EQUALITY ? x != y
                                        : imp_real_sorts_before(y, x) - imp_real_sorts_before(x, y);
}

static int64_t length_of(const void *view)
{
    return ((const int64_t *)view)[IMP_LENGTH];
}

/* For a number, a bool or a text. */
static inline int64_t compare_leaves(imp_machine *machine, imp_site site, imp_relation relation,
                                     const imp_datatype *type, const void *a, const void *b)
{
    if (type->kind != IMP_KIND_TEXT)
        return compare_scalars(relation, type->kind, imp_load_element(type->kind, a, 0),
                               imp_load_element(type->kind, b, 0));
    if (relation == IMP_FOR_EQUALITY && length_of(a) != length_of(b))
        return 1;
    if (!imp_machine_spend(machine, site, length_of(a) / 8))
        return 1;
    return relation == IMP_FOR_EQUALITY ? !imp_are_equal_texts(imp_text_in(a), imp_text_in(b))
                                        : imp_compare_texts(imp_text_in(a), imp_text_in(b));
}

/* The part of the other value that matches the current one; NULL if it has none. */
static const void *counterpart(const imp_level *level)
{
    const imp_datatype *type = level->type;
    if (type->kind == IMP_KIND_RECORD)
        return level->other + type->fields[level->position].offset;
    const int64_t address = *(const int64_t *)level->other;
    if (type->kind == IMP_KIND_MAP)
        return imp_map_find(type, imp_slot_to_address(address), imp_current_key(level));
    return level->position < length_of(level->other)
               ? imp_slot_to_address(address + level->position * type->element->size)
               : NULL;
}

static bool is_integer_kind(imp_type_kind kind)
{
    return kind == IMP_KIND_INT || kind == IMP_KIND_BYTE || kind == IMP_KIND_INT16 ||
           kind == IMP_KIND_INT32;
}

/* For two arrays of one length. Equal reals may differ in their bytes, as 0.0 and -0.0 do. */
static bool have_same_integers(imp_machine *machine, imp_site site, const imp_datatype *type,
                               const int64_t *a, const int64_t *b)
{
    const int64_t size = type->element->size;
    for (int64_t done = 0; done < a[IMP_LENGTH]; done += IMP_LONGEST_UNPOLLED) {
        const int64_t left = a[IMP_LENGTH] - done;
        const int64_t count = left < IMP_LONGEST_UNPOLLED ? left : IMP_LONGEST_UNPOLLED;
        if (!imp_machine_spend(machine, site, count) ||
            memcmp(imp_slot_to_address(a[IMP_ADDRESS] + done * size),
                   imp_slot_to_address(b[IMP_ADDRESS] + done * size), (size_t)(count * size)) != 0)
            return false;
    }
    return true;
}

/* Compares two leaves, or puts two aggregates on the path. */
static inline int64_t begin(imp_machine *machine, imp_site site, imp_relation relation,
                            imp_path *path, const imp_datatype *type, const void *a, const void *b)
{
    if (!imp_is_aggregate(type))
        return compare_leaves(machine, site, relation, type, a, b);
    if (relation == IMP_FOR_ORDER && type->kind == IMP_KIND_MAP)
        return 0;
    if (relation == IMP_FOR_EQUALITY && type->kind != IMP_KIND_RECORD &&
        length_of(a) != length_of(b))
        return 1;
    if (relation == IMP_FOR_EQUALITY && type->kind == IMP_KIND_ARRAY &&
        is_integer_kind(type->element->kind))
        return !have_same_integers(machine, site, type, a, b);
    return !imp_path_descend(machine, site, path, type, a, b);
}

IMP_NOINLINE static int64_t compare_deeply(imp_machine *machine, imp_site site,
                                           imp_relation relation, const imp_datatype *type,
                                           const void *a, const void *b)
{
    imp_path path;
    imp_path_start(&path);
    int64_t order = begin(machine, site, relation, &path, type, a, b);
    while (order == 0 && path.count > 0) {
        imp_level *level = &path.levels[path.count - 1];
        a = imp_next_part(level, &type);
        if (!a) {
            order = level->type->kind == IMP_KIND_ARRAY
                        ? length_of(level->value) - length_of(level->other)
                        : 0;
            path.count--;
            continue;
        }
        b = counterpart(level);
        order = b && imp_machine_spend(machine, site, 0)
                    ? begin(machine, site, relation, &path, type, a, b)
                    : 1;
    }
    imp_path_end(machine, &path);
    return order;
}

/* A record is gone through here, since one of its first fields nearly always decides. */
IMP_NOINLINE int64_t imp_compare_values(imp_machine *machine, imp_site site, imp_relation relation,
                                        const imp_datatype *type, const void *a, const void *b)
{
    const imp_field_info whole = {.type = type};
    const imp_field_info *field = imp_is_record(type) ? type->fields : &whole;
    const imp_field_info *end = field + (imp_is_record(type) ? type->field_count : 1);
    int64_t order = 0;
    for (; field < end && order == 0; field++) {
        const char *x = (const char *)a + field->offset;
        const char *y = (const char *)b + field->offset;
        order = imp_is_aggregate(field->type)
                    ? compare_deeply(machine, site, relation, field->type, x, y)
                    : compare_leaves(machine, site, relation, field->type, x, y);
    }
    return order;
}

static int64_t passed_slots(const imp_datatype *type)
{
    return imp_is_view(type) ? type->size / (int64_t)sizeof(int64_t) : 1;
}

IMP_BUILTIN(equal)
{
    slots[0] =
        imp_compare_values(machine, site, IMP_FOR_EQUALITY, type, imp_passed_value(type, slots),
                           imp_passed_value(type, slots + passed_slots(type))) == 0;
    return !machine->failure.fault;
}

IMP_BUILTIN(unequal)
{
    const bool succeeded = imp_rt_equal(machine, site, type, slots);
    slots[0] = !slots[0];
    return succeeded;
}

static bool has_int(const int64_t *elements, int64_t count, int64_t sought)
{
    int64_t i = 0;
    for (; i + 4 <= count; i += 4) { /* one branch for four */
        if ((elements[i] == sought) + (elements[i + 1] == sought) + (elements[i + 2] == sought) +
                (elements[i + 3] == sought) >
            0)
            return true;
    }
    while (i < count && elements[i] != sought)
        i++;
    return i < count;
}

/* After a failure, the result means nothing. */
static bool is_among(imp_machine *machine, imp_site site, const imp_datatype *type,
                     const int64_t *sought, const char *first, int64_t count)
{
    if (type->kind == IMP_KIND_INT)
        return has_int((const int64_t *)first, count, *sought);
    for (int64_t i = 0; i < count && !machine->failure.fault; i++) {
        const char *each = first + i * type->size;
        int64_t order;
        if (type->kind == IMP_KIND_TEXT)
            order = compare_leaves(machine, site, IMP_FOR_EQUALITY, type, sought, each);
        else if (imp_is_composite(type))
            order = imp_compare_values(machine, site, IMP_FOR_EQUALITY, type,
                                       imp_passed_value(type, sought), each);
        else
            order = compare_scalars(IMP_FOR_EQUALITY, type->kind, *sought,
                                    imp_load_element(type->kind, each, 0));
        if (order == 0)
            return true;
    }
    return false;
}

IMP_BUILTIN(has_element)
{
    const imp_datatype *element = type->element;
    const int64_t *view = slots + passed_slots(element);
    bool is_found = false;
    for (int64_t done = 0; done < view[IMP_LENGTH] && !is_found && !machine->failure.fault;
         done += IMP_LONGEST_UNPOLLED) {
        const int64_t left = view[IMP_LENGTH] - done;
        const int64_t count = left < IMP_LONGEST_UNPOLLED ? left : IMP_LONGEST_UNPOLLED;
        is_found = imp_machine_spend(machine, site, count) &&
                   is_among(machine, site, element, slots,
                            imp_slot_to_address(view[IMP_ADDRESS] + done * element->size), count);
    }
    slots[0] = is_found;
    return !machine->failure.fault;
}
