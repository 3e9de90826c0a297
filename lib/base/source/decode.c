/* Turns a file as people save it into UTF-8 with LF line ends. iconv stops at the first bad byte,
 * and a comment may hold any bytes, so the few encodings are read here. */
#include "base/source/decode.h"

#include "base/support/utf8.h"

#include <string.h>

enum {
    BYTE_ORDER_MARK = 0xFEFF,
    CONTROL_Z = 0x1A,
    SAMPLE_SIZE = 1024,
};

typedef struct encoding {
    size_t unit_size;
    bool big_endian;
} encoding;

typedef struct decoder {
    encoding encoding;
    const char *next;
    const char *end;
    bool guessed; /* about the last character read */
} decoder;

static bool starts_with(const char *bytes, size_t length, const char *prefix, size_t size)
{
    return length >= size && memcmp(bytes, prefix, size) == 0;
}

/* With no mark, UTF-16 shows in its zero bytes: programs start with ASCII, and are mostly that. */
static encoding guess_unmarked(const char *bytes, size_t length)
{
    const size_t units = (length < SAMPLE_SIZE ? length : SAMPLE_SIZE) / 2;
    size_t little = 0;
    size_t big = 0;
    for (size_t i = 0; i < units; i++) {
        little += bytes[2 * i] != 0 && bytes[2 * i + 1] == 0;
        big += bytes[2 * i] == 0 && bytes[2 * i + 1] != 0;
    }
    if (units > 0 && (bytes[0] == 0) != (bytes[1] == 0))
        return (encoding){2, bytes[0] == 0};
    if (little > units / 2 || big > units / 2)
        return (encoding){2, big > little};
    return (encoding){1, false};
}

static encoding detect_encoding(const char *bytes, size_t length)
{
    if (starts_with(bytes, length, "\xFF\xFE\0\0", 4))
        return (encoding){4, false};
    if (starts_with(bytes, length, "\0\0\xFE\xFF", 4))
        return (encoding){4, true};
    if (starts_with(bytes, length, "\xFF\xFE", 2))
        return (encoding){2, false};
    if (starts_with(bytes, length, "\xFE\xFF", 2))
        return (encoding){2, true};
    return guess_unmarked(bytes, length);
}

static uint32_t from_windows_1252(uint8_t byte)
{
    static const uint16_t from_0x80[] = {
        0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178,
    };
    return byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}

static uint32_t read_narrow(decoder *d)
{
    uint32_t character;
    const size_t size = imp_utf8_decode(d->next, (size_t)(d->end - d->next), &character);
    d->guessed = size == 0;
    if (d->guessed)
        return from_windows_1252((uint8_t)*d->next++);
    d->next += size;
    return character;
}

static bool peek_unit(const decoder *d, uint32_t *unit)
{
    const size_t size = d->encoding.unit_size;
    if ((size_t)(d->end - d->next) < size)
        return false;
    *unit = 0;
    for (size_t i = 0; i < size; i++)
        *unit = *unit << 8 | (uint8_t)d->next[d->encoding.big_endian ? i : size - 1 - i];
    return true;
}

static uint32_t read_wide(decoder *d)
{
    uint32_t unit;
    if (!peek_unit(d, &unit))
        return read_narrow(d); /* such as a line end that a narrow tool appended */
    d->next += d->encoding.unit_size;
    uint32_t low;
    if (unit >> 10 == 0xD800 >> 10 && peek_unit(d, &low) && low >> 10 == 0xDC00 >> 10) {
        d->next += d->encoding.unit_size;
        unit = 0x10000 + ((unit & 0x3FF) << 10) + (low & 0x3FF);
    }
    d->guessed = unit > 0x10FFFF || (unit >= 0xD800 && unit <= 0xDFFF);
    return d->guessed ? IMP_REPLACEMENT_CHARACTER : unit;
}

/* How many of the bytes, from the first on, are ASCII other than NUL and CR. */
static size_t plain_length(const char *bytes, size_t length)
{
    const uint64_t ones = 0x0101010101010101U;
    size_t at = 0;
    for (uint64_t word; length - at >= sizeof word; at += sizeof word) {
        memcpy(&word, bytes + at, sizeof word);
        /* Taking one from a zero byte sets its top bit. */
        if ((word | (word - ones) | ((word ^ '\r' * ones) - ones)) & 0x80 * ones)
            break;
    }
    while (at < length && (int8_t)bytes[at] > 0 && bytes[at] != '\r')
        at++;
    return at;
}

static bool append(imp_decoded *decoded, const char *bytes, size_t length)
{
    if (!IMP_VECTOR_RESERVE(decoded->allocator, &decoded->converted, length))
        return false;
    memcpy(decoded->converted.items + decoded->converted.count, bytes, length);
    decoded->converted.count += length;
    return true;
}

static bool append_character(imp_decoded *decoded, uint32_t character, bool guessed)
{
    if (guessed &&
        !IMP_VECTOR_PUSH(decoded->allocator, &decoded->guesses, (uint32_t)decoded->converted.count))
        return false;
    char bytes[IMP_UTF8_LONGEST];
    return append(decoded, bytes, imp_utf8_encode(character, bytes));
}

static bool convert(imp_decoded *decoded, const char *bytes, size_t length)
{
    if (!IMP_VECTOR_RESERVE(decoded->allocator, &decoded->converted, length))
        return false;
    decoder d = {detect_encoding(bytes, length), bytes, bytes + length, false};
    const bool is_narrow = d.encoding.unit_size == 1;
    bool after_return = false;
    while (d.next < d.end) {
        const size_t plain =
            is_narrow && !after_return ? plain_length(d.next, (size_t)(d.end - d.next)) : 0;
        if (plain > 0) {
            if (!append(decoded, d.next, plain))
                return false;
            d.next += plain;
            continue;
        }
        const uint32_t character = is_narrow ? read_narrow(&d) : read_wide(&d);
        const bool dropped = (character == '\n' && after_return) ||
                             (character == BYTE_ORDER_MARK && decoded->converted.count == 0);
        after_return = character == '\r';
        if (!dropped && !append_character(decoded, after_return ? '\n' : character, d.guessed))
            return false;
    }
    decoded->text = decoded->converted.items;
    decoded->length = decoded->converted.count;
    return true;
}

/* DOS ends a file with Ctrl-Z, and an editor may add a line end after that. */
static void drop_final_control_z(imp_decoded *decoded)
{
    for (size_t end = decoded->length; end > 0; end--) {
        if (decoded->text[end - 1] == CONTROL_Z)
            decoded->length = end - 1;
        else if (decoded->text[end - 1] != '\n')
            break;
    }
}

bool imp_decode(imp_decoded *decoded, const imp_allocator *allocator, const char *bytes,
                size_t length)
{
    *decoded = (imp_decoded){.allocator = allocator,
                             .text = bytes,
                             .length = length,
                             .is_plain = plain_length(bytes, length) == length};
    if (!decoded->is_plain && !convert(decoded, bytes, length))
        return false;
    drop_final_control_z(decoded);
    return true;
}

void imp_decoded_free(imp_decoded *decoded)
{
    IMP_VECTOR_FREE(decoded->allocator, &decoded->converted);
    IMP_VECTOR_FREE(decoded->allocator, &decoded->guesses);
}
