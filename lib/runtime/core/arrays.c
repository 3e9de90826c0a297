/* Making and resizing arrays. A block may have room for more elements than its array has. */
#include "runtime/core/ownership.h"

#include <string.h>

enum {
    /* An array that starts to grow gets room for four elements, within these bounds in bytes. */
    FIRST_ELEMENTS = 4,
    SMALLEST_GROWN = 32,
    LARGEST_FIRST_ROOM = 256,
};

static bool is_length(imp_machine *machine, imp_site site, int64_t length)
{
    return length >= 0 || imp_machine_fail(machine, site, &imp_fault_negative_length, length);
}

IMP_NOINLINE int64_t *imp_rt_new_array(imp_machine *machine, imp_site site, int64_t length,
                                       int64_t size, const imp_datatype *type)
{
    return is_length(machine, site, length)
               ? imp_heap_allocate_zeros(machine, site, imp_bytes_of(length, size), type)
               : NULL;
}

static int64_t *copy_elements(imp_machine *machine, imp_site site, const imp_datatype *type,
                              const void *elements, int64_t bytes)
{
    int64_t *copy = imp_heap_allocate(machine, site, bytes, type);
    return copy && imp_machine_fill(machine, site, copy, elements, (size_t)bytes) ? copy : NULL;
}

IMP_NOINLINE int64_t *imp_rt_copy_array(imp_machine *machine, imp_site site,
                                        const int64_t *elements, int64_t length, int64_t size)
{
    return copy_elements(machine, site, NULL, elements, length * size);
}

void imp_rt_release_array(imp_machine *machine, int64_t *elements)
{
    if (elements)
        imp_heap_free(machine, imp_block_at(imp_address_to_slot(elements)));
}

static int64_t capacity_in_bytes(int64_t address)
{
    return address ? imp_block_at(address)->size : 0;
}

static int64_t first_room(const imp_datatype *type)
{
    const int64_t bytes = FIRST_ELEMENTS * (int64_t)type->element->size;
    if (bytes < SMALLEST_GROWN)
        return SMALLEST_GROWN;
    return bytes < LARGEST_FIRST_ROOM ? bytes : LARGEST_FIRST_ROOM;
}

static int64_t *grow(imp_machine *machine, imp_site site, const imp_datatype *type, int64_t address,
                     int64_t length)
{
    const int64_t needed = imp_bytes_of(length, type->element->size);
    const int64_t capacity = capacity_in_bytes(address);
    const int64_t size = imp_heap_next_size(machine, capacity,
                                            capacity > 0 ? 2 * capacity : first_room(type), needed);
    return address ? imp_heap_enlarge(machine, site, imp_block_at(address), size)
                   : imp_heap_allocate(machine, site, size, type);
}

IMP_NOINLINE int64_t *imp_rt_grow_array(imp_machine *machine, imp_site site,
                                        const imp_datatype *type, int64_t *elements, int64_t length)
{
    return grow(machine, site, type, imp_address_to_slot(elements), length + 1);
}

static bool reserve(imp_machine *machine, imp_site site, const imp_datatype *type, int64_t *view,
                    int64_t length)
{
    if (imp_bytes_of(length, type->element->size) <= capacity_in_bytes(view[IMP_ADDRESS]))
        return true;
    const int64_t *elements = grow(machine, site, type, view[IMP_ADDRESS], length);
    if (elements)
        view[IMP_ADDRESS] = imp_address_to_slot(elements);
    return elements != NULL;
}

static char *element_at(const imp_datatype *type, const int64_t *view, int64_t index)
{
    return imp_slot_to_address(view[IMP_ADDRESS] + index * type->element->size);
}

static bool is_index(imp_machine *machine, imp_site site, int64_t index, int64_t length,
                     bool may_be_end)
{
    return (uint64_t)index < (uint64_t)length + may_be_end ||
           imp_machine_fail_twofold(
               machine, site, may_be_end ? &imp_fault_insertion_index : &imp_fault_out_of_bounds,
               index, length);
}

IMP_BUILTIN(insert)
{
    int64_t *view = imp_slot_to_address(slots[0]);
    const int64_t index = slots[1];
    if (!is_index(machine, site, index, view[IMP_LENGTH], true))
        return false;
    const int64_t bytes_after = (view[IMP_LENGTH] - index) * type->element->size;
    if (!imp_machine_spend(machine, site, bytes_after / 8) ||
        !reserve(machine, site, type, view, view[IMP_LENGTH] + 1))
        return false;
    char *gap = element_at(type, view, index);
    if (bytes_after > 0)
        memmove(gap + type->element->size, gap, (size_t)bytes_after);
    view[IMP_LENGTH]++;
    slots[0] = imp_address_to_slot(gap);
    return true;
}

IMP_BUILTIN(push)
{
    slots[1] = ((const int64_t *)imp_slot_to_address(slots[0]))[IMP_LENGTH];
    return imp_rt_insert(machine, site, type, slots);
}

IMP_COLD void imp_rt_fail_empty_array(imp_machine *machine, uint64_t high, uint64_t low)
{
    imp_machine_fail(machine, imp_site_of(high, low), &imp_fault_empty_array, 0);
}

IMP_BUILTIN(pop)
{
    int64_t *view = imp_slot_to_address(slots[0]);
    if (view[IMP_LENGTH] == 0)
        return imp_machine_fail(machine, site, &imp_fault_empty_array, 0);
    slots[0] = imp_address_to_slot(element_at(type, view, --view[IMP_LENGTH]));
    return true;
}

/* The element goes to the end, and is then popped. A large one goes in parts, since nothing here
 * may need memory. */
IMP_BUILTIN(remove)
{
    const int64_t *view = imp_slot_to_address(slots[0]);
    if (!is_index(machine, site, slots[1], view[IMP_LENGTH], false))
        return false;
    char *start = element_at(type, view, slots[1]);
    const size_t bytes = (size_t)(element_at(type, view, view[IMP_LENGTH]) - start);
    char part[1024];
    if (!imp_machine_spend(machine, site,
                           (int64_t)(bytes / 8 * (1 + type->element->size / sizeof part))))
        return false;
    for (size_t left = type->element->size, size; left > 0; left -= size) {
        size = left < sizeof part ? left : sizeof part;
        memcpy(part, start, size);
        memmove(start, start + size, bytes - size);
        memcpy(start + bytes - size, part, size);
    }
    return imp_rt_pop(machine, site, type, slots);
}

IMP_BUILTIN(resize)
{
    int64_t *view = imp_slot_to_address(slots[0]);
    const int64_t old = view[IMP_LENGTH];
    const int64_t length = slots[1];
    if (!is_length(machine, site, length) || !reserve(machine, site, type, view, length))
        return false;
    if (length < old)
        imp_release_elements(machine, type->element, element_at(type, view, length), old - length);
    else if (!imp_machine_fill(machine, site, element_at(type, view, old), NULL,
                               (size_t)((length - old) * type->element->size)))
        return false;
    view[IMP_LENGTH] = length;
    return true;
}

IMP_BUILTIN(clear)
{
    slots[1] = 0;
    return imp_rt_resize(machine, site, type, slots);
}

IMP_BUILTIN(subarray)
{
    const int64_t length = slots[IMP_LENGTH];
    const int64_t start = slots[2];
    const int64_t count = slots[3];
    if (start < 0 || start > length)
        return imp_machine_fail_twofold(machine, site, &imp_fault_subarray_start, start, length);
    if (count < 0 || count > length - start)
        return imp_machine_fail_twofold(machine, site, &imp_fault_subarray_count, count,
                                        length - start);
    slots[IMP_ADDRESS] += start * type->element->size;
    slots[IMP_LENGTH] = count;
    return imp_rt_duplicate(machine, site, type, slots);
}

IMP_BUILTIN(reverse)
{
    const size_t size = type->element->size;
    for (int64_t low = 0, high = slots[IMP_LENGTH] - 1; low < high; low++, high--) {
        if (!imp_machine_spend(machine, site, (int64_t)size / 8))
            return false;
        char *a = element_at(type, slots, low);
        char *b = element_at(type, slots, high);
        size_t done = 0;
        for (int64_t word; done + sizeof word <= size; done += sizeof word) {
            memcpy(&word, a + done, sizeof word);
            memcpy(a + done, b + done, sizeof word);
            memcpy(b + done, &word, sizeof word);
        }
        for (; done < size; done++) {
            const char byte = a[done];
            a[done] = b[done];
            b[done] = byte;
        }
    }
    return true;
}
