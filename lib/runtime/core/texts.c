/* Comparing, searching and reshaping texts, and their checks that fail. */
#include "runtime/core/texts.h"
#include "base/support/utf8.h"

#include <string.h>

IMP_COLD void imp_rt_fail_text_index(imp_machine *machine, uint64_t high, uint64_t low,
                                     int64_t index, int64_t length)
{
    imp_machine_fail_twofold(machine, imp_site_of(high, low), &imp_fault_text_index, index, length);
}

IMP_COLD void imp_rt_fail_slice(imp_machine *machine, uint64_t high, uint64_t low, int64_t start,
                                int64_t count, int64_t length)
{
    if (start < 0 || start > length)
        imp_machine_fail_twofold(machine, imp_site_of(high, low), &imp_fault_slice_start, start,
                                 length);
    else
        imp_machine_fail_twofold(machine, imp_site_of(high, low), &imp_fault_slice_count, count,
                                 length - start);
}

enum {
    SECOND = IMP_MOST_VIEW_SLOTS, /* the slots of the later arguments */
    THIRD = 2 * IMP_MOST_VIEW_SLOTS,
};

/* `length` bounds the work that it took. */
static bool give(imp_machine *machine, imp_site site, int64_t *slots, int64_t result,
                 int64_t length)
{
    slots[0] = result;
    return imp_machine_spend(machine, site, length);
}

static imp_text rest_of(imp_text text, int64_t start)
{
    return (imp_text){start > 0 ? text.bytes + start : text.bytes, text.length - start};
}

IMP_BUILTIN(compare)
{
    const imp_text a = imp_text_in(slots);
    return give(machine, site, slots, imp_compare_texts(a, imp_text_in(slots + SECOND)), a.length);
}

IMP_NOINLINE int64_t imp_rt_same_bytes(const char *a, const char *b, int64_t length)
{
    return imp_are_equal_texts((imp_text){a, length}, (imp_text){b, length});
}

static bool find_from(imp_machine *machine, imp_site site, int64_t *slots, int64_t start)
{
    const imp_text rest = rest_of(imp_text_in(slots), start);
    const int64_t found = imp_find_text(rest, imp_text_in(slots + SECOND));
    return give(machine, site, slots, found < 0 ? found : start + found,
                found < 0 ? rest.length : found + slots[SECOND + IMP_LENGTH]);
}

IMP_BUILTIN(find)
{
    return find_from(machine, site, slots, 0);
}

IMP_BUILTIN(find_from)
{
    if ((uint64_t)slots[THIRD] > (uint64_t)slots[IMP_LENGTH])
        return imp_machine_fail_twofold(machine, site, &imp_fault_search_start, slots[THIRD],
                                        slots[IMP_LENGTH]);
    return find_from(machine, site, slots, slots[THIRD]);
}

IMP_BUILTIN(has_part)
{
    const imp_text text = imp_text_in(slots + SECOND);
    return give(machine, site, slots, imp_find_text(text, imp_text_in(slots)) >= 0, text.length);
}

static bool has_at(imp_machine *machine, imp_site site, int64_t *slots, bool is_at_end)
{
    const imp_text text = imp_text_in(slots);
    const imp_text part = imp_text_in(slots + SECOND);
    if (part.length > text.length)
        return give(machine, site, slots, false, 0);
    const imp_text there = {rest_of(text, is_at_end ? text.length - part.length : 0).bytes,
                            part.length};
    return give(machine, site, slots, imp_are_equal_texts(there, part), part.length);
}

IMP_BUILTIN(starts_with)
{
    return has_at(machine, site, slots, false);
}

IMP_BUILTIN(ends_with)
{
    return has_at(machine, site, slots, true);
}

IMP_BUILTIN(trim)
{
    const imp_text text = imp_text_in(slots);
    int64_t start = 0;
    int64_t end = text.length;
    while (start < end && imp_is_white_space(text.bytes[start]))
        start++;
    while (start < end && imp_is_white_space(text.bytes[end - 1]))
        end--;
    imp_share_text(slots, slots, start, end - start);
    return imp_machine_spend(machine, site, text.length - (end - start));
}

/* Changes the case of the 26 letters from `first` on. A text that has none of them is not copied.
 */
static bool change_case(imp_machine *machine, imp_site site, int64_t *slots, char first)
{
    const imp_text text = imp_text_in(slots);
    int64_t same = 0;
    while (same < text.length && (uint8_t)(text.bytes[same] - first) >= 26)
        same++;
    if (same == text.length) {
        imp_share_text(slots, slots, 0, text.length);
        return imp_machine_spend(machine, site, same);
    }
    char *bytes = imp_new_text(machine, site, slots, text.length);
    for (int64_t i = 0; bytes && i < text.length; i++)
        bytes[i] = (char)(text.bytes[i] ^ ((uint8_t)(text.bytes[i] - first) < 26 ? 'a' - 'A' : 0));
    return bytes != NULL;
}

IMP_BUILTIN(lower)
{
    return change_case(machine, site, slots, 'A');
}

IMP_BUILTIN(upper)
{
    return change_case(machine, site, slots, 'a');
}

IMP_BUILTIN(replace)
{
    imp_text rest = imp_text_in(slots);
    const imp_text old = imp_text_in(slots + SECOND);
    const imp_text new = imp_text_in(slots + THIRD);
    int64_t found = old.length > 0 ? imp_find_text(rest, old) : -1;
    if (found < 0) {
        imp_share_text(slots, slots, 0, rest.length);
        return imp_machine_spend(machine, site, rest.length);
    }
    memset(slots, 0, IMP_MOST_VIEW_SLOTS * sizeof *slots);
    for (; found >= 0; found = imp_find_text(rest, old)) {
        if (!imp_append_to_text(machine, site, slots, rest.bytes, found) ||
            !imp_append_to_text(machine, site, slots, new.bytes, new.length) ||
            !imp_machine_spend(machine, site, old.length))
            return false;
        rest = rest_of(rest, found + old.length);
    }
    return imp_append_to_text(machine, site, slots, rest.bytes, rest.length);
}

/* Each copy doubles what has been filled. */
IMP_BUILTIN(repeat)
{
    const imp_text text = imp_text_in(slots);
    const int64_t count = text.length > 0 && slots[SECOND] > 0 ? slots[SECOND] : 0;
    if (count <= 1) {
        imp_share_text(slots, slots, 0, count * text.length);
        return true;
    }
    const int64_t length = imp_bytes_of(count, text.length);
    char *bytes = imp_new_text(machine, site, slots, length);
    bool succeeded =
        bytes && imp_machine_fill(machine, site, bytes, text.bytes, (size_t)text.length);
    for (int64_t done = text.length; succeeded && done < length; done *= 2)
        succeeded = imp_machine_fill(machine, site, bytes + done, bytes,
                                     (size_t)(done < length - done ? done : length - done));
    return succeeded;
}

/* The width counts characters, so that columns with accents line up. */
static bool pad(imp_machine *machine, imp_site site, int64_t *slots, bool is_on_left)
{
    const imp_text text = imp_text_in(slots);
    int64_t missing = slots[SECOND];
    for (int64_t i = 0; i < text.length && missing > 0; i++)
        missing -= !imp_utf8_is_continuation(text.bytes[i]);
    if (missing <= 0) {
        imp_share_text(slots, slots, 0, text.length);
        return imp_machine_spend(machine, site, text.length);
    }
    char *bytes = imp_new_text(machine, site, slots,
                               missing > IMP_LONGEST_VIEW ? INT64_MAX : text.length + missing);
    if (!bytes)
        return false;
    memset(is_on_left ? bytes : bytes + text.length, ' ', (size_t)missing);
    return imp_machine_fill(machine, site, is_on_left ? bytes + missing : bytes, text.bytes,
                            (size_t)text.length);
}

IMP_BUILTIN(pad_left)
{
    return pad(machine, site, slots, true);
}

IMP_BUILTIN(pad_right)
{
    return pad(machine, site, slots, false);
}
