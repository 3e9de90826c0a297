/* Between a text and an array of its parts. The parts share the bytes of the whole. */
#include "base/support/utf8.h"
#include "runtime/core/texts.h"

#include <string.h>

enum {
    WAITING_PARTS = 32
};

typedef struct splitter {
    imp_text text;
    imp_text separator;
    bool at_white_space; /* and not at the separator */
    int64_t next;        /* past the text's length once the last part has been found */
} splitter;

/* The first byte is the lowest on every machine. Compilers make one load of this. */
static uint64_t eight_in_order(const uint8_t *b)
{
    return (uint64_t)b[0] | (uint64_t)b[1] << 8 | (uint64_t)b[2] << 16 | (uint64_t)b[3] << 24 |
           (uint64_t)b[4] << 32 | (uint64_t)b[5] << 40 | (uint64_t)b[6] << 48 |
           (uint64_t)b[7] << 56;
}

/* It looks at eight bytes at a time, so a word's length costs no mispredicted branch. */
static int64_t end_of_word(const char *bytes, int64_t at, int64_t length)
{
    const uint64_t ones = UINT64_MAX / UINT8_MAX;
    while (at + 8 <= length) {
        const uint64_t word = eight_in_order((const uint8_t *)bytes + at);
        const uint64_t blank_or_control = (word - ones * (' ' + 1)) & ~word & ones << 7;
        at += blank_or_control ? __builtin_ctzll(blank_or_control) / 8 : 8;
        if (blank_or_control && imp_is_white_space(bytes[at]))
            return at;
        at += blank_or_control != 0;
    }
    while (at < length && !imp_is_white_space(bytes[at]))
        at++;
    return at;
}

/* The length of the next part, which starts at `*start`; -1 if there is none. */
static inline int64_t next_piece(splitter *s, int64_t *start)
{
    const char *bytes = s->text.bytes;
    const int64_t length = s->text.length;
    int64_t first = s->next;
    while (s->at_white_space && first < length && imp_is_white_space(bytes[first]))
        first++;
    *start = first;
    int64_t end = first + 1;
    if (first >= length) { /* a separator at the end leaves an empty part */
        s->next = end;
        return first == length && s->separator.length > 0 ? 0 : -1;
    }
    if (s->at_white_space) {
        end = end_of_word(bytes, end, length);
    } else if (s->separator.length == 0) {
        while (end < length && imp_utf8_is_continuation(bytes[end]))
            end++;
    } else {
        const int64_t found =
            imp_find_text((imp_text){bytes + first, length - first}, s->separator);
        end = found < 0 ? length : first + found;
    }
    s->next = end + s->separator.length + s->at_white_space;
    return end - first;
}

/* The first few parts wait on the stack while the rest are counted. So the array is made once, and
 * a line is gone through once. */
static bool split(imp_machine *machine, imp_site site, const imp_datatype *type, int64_t *slots,
                  splitter *s)
{
    int64_t source[IMP_MOST_VIEW_SLOTS] = {0};
    imp_share_text(source, slots, 0, slots[IMP_LENGTH]);
    if (!imp_rt_keep_text(machine, site, source))
        return false;
    s->text = imp_text_in(source);
    int64_t starts[WAITING_PARTS];
    int64_t lengths[WAITING_PARTS];
    int64_t start;
    int64_t count = 0;
    int64_t after_waiting = 0;
    for (int64_t length; (length = next_piece(s, &start)) >= 0; count++) {
        if (count < WAITING_PARTS) {
            starts[count] = start;
            lengths[count] = length;
            after_waiting = s->next;
        }
        if (!imp_machine_spend(machine, site, length))
            return false;
    }
    int64_t *parts = imp_heap_allocate(machine, site, imp_bytes_of(count, sizeof source), type);
    if (!parts)
        return false;
    s->next = after_waiting;
    for (int64_t i = 0; i < count; i++) {
        const int64_t length = i < WAITING_PARTS ? lengths[i] : next_piece(s, &start);
        imp_share_text(parts + i * IMP_MOST_VIEW_SLOTS, source,
                       i < WAITING_PARTS ? starts[i] : start, length);
    }
    imp_rt_release_text(machine, source[IMP_OWNER]);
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
