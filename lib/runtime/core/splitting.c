/* Between a text and an array of its parts. The parts share the bytes of the whole. */
#include "base/support/utf8.h"
#include "runtime/core/texts.h"

#include <string.h>

typedef struct splitter {
    imp_text text;
    imp_text separator;
    bool at_white_space; /* and not at the separator */
    int64_t next;        /* past the text's length once the last part has been found */
} splitter;

/* The length of the next part, which starts at `*start`; -1 if there is none. */
static int64_t next_piece(splitter *s, int64_t *start)
{
    const char *bytes = s->text.bytes;
    const int64_t length = s->text.length;
    while (s->at_white_space && s->next < length && imp_is_white_space(bytes[s->next]))
        s->next++;
    *start = s->next;
    if (*start >= length) /* a separator at the end leaves an empty part */
        return s->next++ == length && s->separator.length > 0 ? 0 : -1;
    int64_t end = *start + 1;
    if (s->at_white_space) {
        while (end < length && !imp_is_white_space(bytes[end]))
            end++;
    } else if (s->separator.length == 0) {
        while (end < length && imp_utf8_is_continuation(bytes[end]))
            end++;
    } else {
        const int64_t found =
            imp_find_text((imp_text){bytes + *start, length - *start}, s->separator);
        end = found < 0 ? length : *start + found;
    }
    s->next = end + s->separator.length;
    return end - *start;
}

/* It counts the parts first, so that the array is made once. */
static bool split(imp_machine *machine, imp_site site, const imp_datatype *type, int64_t *slots,
                  splitter *s)
{
    int64_t whole[IMP_MOST_VIEW_SLOTS] = {0};
    imp_share_text(whole, slots, 0, slots[IMP_LENGTH]);
    if (!imp_rt_keep_text(machine, site, whole))
        return false;
    s->text = imp_text_in(whole);
    int64_t start;
    int64_t count = 0;
    for (int64_t length; (length = next_piece(s, &start)) >= 0; count++) {
        if (!imp_machine_spend(machine, site, length))
            return false;
    }
    int64_t *parts = imp_heap_allocate(machine, site, imp_bytes_of(count, sizeof whole), type);
    if (!parts)
        return false;
    s->next = 0;
    for (int64_t i = 0; i < count; i++) {
        const int64_t length = next_piece(s, &start);
        imp_share_text(parts + i * IMP_MOST_VIEW_SLOTS, whole, start, length);
    }
    imp_rt_release_text(machine, whole[IMP_OWNER]);
    slots[IMP_ADDRESS] = imp_address_to_slot(parts);
    slots[IMP_LENGTH] = count;
    return imp_machine_spend(machine, site, s->text.length);
}

IMP_BUILTIN(split)
{
    splitter s = {.at_white_space = true};
    return split(machine, site, type, slots, &s);
}

IMP_BUILTIN(split_at)
{
    splitter s = {.separator = imp_text_in(slots + IMP_MOST_VIEW_SLOTS)};
    return split(machine, site, type, slots, &s);
}

static char *put(imp_machine *machine, imp_site site, char *end, imp_text text)
{
    return end && imp_machine_fill(machine, site, end, text.bytes, (size_t)text.length)
               ? end + text.length
               : NULL;
}

IMP_BUILTIN(join)
{
    const int64_t *parts = imp_slot_to_address(slots[IMP_ADDRESS]);
    const int64_t count = slots[IMP_LENGTH];
    const imp_text separator = imp_text_in(slots + 2);
    int64_t length = 0;
    for (int64_t i = 0; i < count && length <= IMP_LONGEST_VIEW; i++)
        length += (i > 0 ? separator.length : 0) + parts[i * IMP_MOST_VIEW_SLOTS + IMP_LENGTH];
    char *end = imp_new_text(machine, site, slots, length);
    for (int64_t i = 0; i < count && end; i++) {
        end = i > 0 ? put(machine, site, end, separator) : end;
        end = put(machine, site, end, imp_text_in(parts + i * IMP_MOST_VIEW_SLOTS));
    }
    return end && imp_machine_spend(machine, site, count);
}
