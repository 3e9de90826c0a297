/* UTF-8, one character at a time. */
#ifndef IMP_BASE_SUPPORT_UTF8_H
#define IMP_BASE_SUPPORT_UTF8_H

#include <imp/base.h>

enum {
    IMP_UTF8_LONGEST = 4,
    IMP_REPLACEMENT_CHARACTER = 0xFFFD,
};

static inline bool imp_utf8_is_continuation(char byte)
{
    return ((uint8_t)byte & 0xC0) == 0x80;
}

/* The size of the character that starts `text`, or 0 if the bytes there are not valid. */
size_t imp_utf8_decode(const char *text, size_t length, uint32_t *character);

/* Returns how many bytes it wrote. */
size_t imp_utf8_encode(uint32_t character, char bytes[IMP_UTF8_LONGEST]);

/* The number of characters. */
size_t imp_utf8_count(const char *text, size_t length);

/* Whether a terminal would act on the character, or hide it, rather than show it. */
bool imp_is_unprintable(uint32_t character);

/* Spaces and tabs of every width, but no line end. */
bool imp_is_blank(uint32_t character);

/* The columns that a printable character takes on a terminal: 0, 1 or 2. */
size_t imp_character_width(uint32_t character);

#endif
