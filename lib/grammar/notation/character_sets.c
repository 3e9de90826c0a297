/* Sets of characters are written out, or the overlap of [a-z] and "e" would go unseen. */
#include "grammar/notation/pieces.h"

#include "base/support/utf8.h"

#include <stdlib.h>
#include <string.h>

enum {
    LAST_CHARACTER = 0x10FFFF
};

static uint32_t take_character(imp_text *rest)
{
    uint32_t character = 0;
    size_t size = imp_utf8_decode(rest->bytes, (size_t)rest->length, &character);
    const size_t digits = character == '#' && rest->bytes[1] == 'x'
                              ? strspn(rest->bytes + 2, "0123456789ABCDEFabcdef")
                              : 0;
    if (digits > 0) {
        const uint64_t value = strtoull(rest->bytes + 2, NULL, 16);
        character = value > LAST_CHARACTER ? LAST_CHARACTER : (uint32_t)value;
        size = 2 + digits;
    }
    *rest = (imp_text){rest->bytes + size, size > 0 ? rest->length - (int64_t)size : 0};
    return character;
}

static bool add_range(imp_character_set *set, uint32_t first, uint32_t last)
{
    if (first > last || last - first >= IMP_LARGEST_SET || (last >= 0xD800 && first <= 0xDFFF))
        return false;
    for (uint32_t character = first; character <= last; character++) {
        size_t at = 0;
        while (at < set->count && set->members[at] != character)
            at++;
        if (at == IMP_LARGEST_SET)
            return false;
        set->members[at] = character;
        set->count += at == set->count;
    }
    return true;
}

void imp_read_character_set(imp_character_set *set, imp_text text)
{
    set->count = 0;
    if (text.bytes[0] == '?' || text.bytes[1] == '^' ||
        memchr(text.bytes, '\\', (size_t)text.length))
        return;
    imp_text rest = text.bytes[0] == '[' ? (imp_text){text.bytes + 1, text.length - 2} : text;
    while (rest.length > 0) {
        const uint32_t first = take_character(&rest);
        const bool is_range = rest.length > 1 && rest.bytes[0] == '-';
        if (is_range)
            take_character(&rest);
        if (!add_range(set, first, is_range ? take_character(&rest) : first)) {
            set->count = 0;
            return;
        }
    }
}

void imp_read_character_range(imp_character_set *set, imp_text first, imp_text last)
{
    set->count = 0;
    if (first.length > 0 && last.length > 0) {
        const uint32_t from = take_character(&first);
        const uint32_t to = take_character(&last);
        if (first.length == 0 && last.length == 0)
            add_range(set, from, to);
    }
}
