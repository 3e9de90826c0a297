#include "base/support/utf8.h"

#include "base/support/attributes.h"

typedef struct character_range {
    uint32_t first;
    uint32_t last;
} character_range;

size_t imp_utf8_decode(const char *text, size_t length, uint32_t *character)
{
    static const uint32_t smallest_of_size[] = {0, 0, 0x80, 0x800, 0x10000};
    if (length == 0)
        return 0;
    const uint8_t lead = (uint8_t)text[0];
    if (lead < 0x80) {
        *character = lead;
        return 1;
    }
    const size_t size = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC0 || lead > 0xF4 || size > length)
        return 0;
    uint32_t value = lead & (0x7FU >> size);
    for (size_t i = 1; i < size; i++) {
        if (!imp_utf8_is_continuation(text[i]))
            return 0;
        value = value << 6 | ((uint8_t)text[i] & 0x3FU);
    }
    if (value < smallest_of_size[size] || value > 0x10FFFF || (value >= 0xD800 && value <= 0xDFFF))
        return 0;
    *character = value;
    return size;
}

size_t imp_utf8_encode(uint32_t character, char bytes[IMP_UTF8_LONGEST])
{
    static const uint8_t lead_of_size[] = {0, 0, 0xC0, 0xE0, 0xF0};
    const size_t size = character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
    for (size_t i = size - 1; i > 0; i--) {
        bytes[i] = (char)(0x80 | (character & 0x3F));
        character >>= 6;
    }
    bytes[0] = (char)(lead_of_size[size] | character);
    return size;
}

size_t imp_utf8_count(const char *text, size_t length)
{
    size_t count = 0;
    for (size_t i = 0; i < length; i++)
        count += !imp_utf8_is_continuation(text[i]);
    return count;
}

static bool in_ranges(uint32_t character, const character_range *ranges, size_t count)
{
    for (size_t i = 0; i < count && ranges[i].first <= character; i++) {
        if (character <= ranges[i].last)
            return true;
    }
    return false;
}

bool imp_is_unprintable(uint32_t character)
{
    static const character_range ranges[] = {
        {0x00, 0x1F},     {0x7F, 0x9F},     {0xAD, 0xAD},     {0x061C, 0x061C}, {0x200B, 0x200F},
        {0x2028, 0x202E}, {0x2060, 0x206F}, {0xFEFF, 0xFEFF}, {0xFFFE, 0xFFFF},
    };
    return in_ranges(character, ranges, IMP_COUNT_OF(ranges));
}

bool imp_is_blank(uint32_t character)
{
    static const character_range ranges[] = {
        {'\t', '\t'},     {'\v', '\f'},     {' ', ' '},       {0xA0, 0xA0},
        {0x2000, 0x200A}, {0x202F, 0x202F}, {0x205F, 0x205F}, {0x3000, 0x3000},
    };
    return in_ranges(character, ranges, IMP_COUNT_OF(ranges));
}

/* wcwidth would depend on the host's locale, so the main blocks are listed instead. */
size_t imp_character_width(uint32_t character)
{
    static const character_range combining[] = {
        {0x0300, 0x036F}, {0x1AB0, 0x1AFF}, {0x20D0, 0x20FF}, {0xFE00, 0xFE0F}};
    static const character_range wide[] = {
        {0x1100, 0x115F}, {0x2E80, 0xA4CF}, {0xAC00, 0xD7A3},   {0xF900, 0xFAFF},
        {0xFF00, 0xFF60}, {0xFFE0, 0xFFE6}, {0x1F300, 0x1FAFF}, {0x20000, 0x3FFFD},
    };
    if (in_ranges(character, combining, IMP_COUNT_OF(combining)))
        return 0;
    return in_ranges(character, wide, IMP_COUNT_OF(wide)) ? 2 : 1;
}
