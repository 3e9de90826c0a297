/* Any bytes as a source file. They decode to clean UTF-8 whose positions are those of a plain
 * count, and that text decodes to itself however it is saved again. */
#include "fuzz/target.h"
#include "random/text.h"

#include <imp/frontend.h>

#include <stdlib.h>
#include <string.h>

enum {
    BYTE_ORDER_MARK = 0xFEFF
};

static imp_source *decode(const char *bytes, size_t length)
{
    imp_source *source;
    REQUIRE(imp_source_from_bytes(NULL, "sample", bytes, length, NULL, &source) == IMP_OK);
    return source;
}

/* Takes one character, which must be valid UTF-8. */
static uint32_t take_character(const char *bytes, uint32_t *offset)
{
    static const uint32_t smallest[] = {0, 0x80, 0x800, 0x10000};
    const uint8_t lead = (uint8_t)bytes[(*offset)++];
    if (lead < 0x80)
        return lead;
    REQUIRE(lead >= 0xC0 && lead < 0xF8);
    const uint32_t followers = 1U + (lead >= 0xE0) + (lead >= 0xF0);
    uint32_t character = lead & (0x3FU >> followers);
    for (uint32_t i = 0; i < followers; i++) {
        const uint8_t byte = (uint8_t)bytes[(*offset)++];
        REQUIRE(byte >> 6 == 2);
        character = character << 6 | (byte & 0x3FU);
    }
    REQUIRE(character >= smallest[followers] && character <= 0x10FFFF);
    REQUIRE(character < 0xD800 || character > 0xDFFF);
    return character;
}

static void check_text(const imp_source *source)
{
    const char *bytes = imp_source_text(source);
    const size_t length = imp_source_length(source);
    REQUIRE(bytes[length] == '\0');
    imp_position counted = {1, 1};
    for (uint32_t offset = 0; offset < length;) {
        const imp_position position = imp_source_position(source, offset);
        const imp_span line = imp_source_line(source, counted.line);
        REQUIRE(position.line == counted.line && position.column == counted.column);
        REQUIRE((line.start == offset) == (counted.column == 1));
        REQUIRE((line.end == offset) == (bytes[offset] == '\n'));
        const bool is_first = offset == 0;
        const uint32_t character = take_character(bytes, &offset);
        REQUIRE(character != '\r' && !(is_first && character == BYTE_ORDER_MARK));
        counted = character == '\n' ? (imp_position){counted.line + 1, 1}
                                    : (imp_position){counted.line, counted.column + 1};
    }
}

typedef struct saving {
    uint32_t unit_size;
    bool big_endian;
    const char *line_end;
} saving;

static void put_unit(FILE *file, const saving *how, uint32_t unit)
{
    for (uint32_t i = 0; i < how->unit_size; i++)
        fputc((uint8_t)(unit >> 8 * (how->big_endian ? how->unit_size - 1 - i : i)), file);
}

static void put_character(FILE *file, const saving *how, uint32_t character)
{
    if (character == '\n') {
        for (const char *end = how->line_end; *end != '\0'; end++)
            put_unit(file, how, (uint8_t)*end);
    } else if (character > 0xFFFF && how->unit_size == 2) {
        put_unit(file, how, 0xD800 + ((character - 0x10000) >> 10));
        put_unit(file, how, 0xDC00 + (character & 0x3FF));
    } else {
        put_unit(file, how, character);
    }
}

static void check_saved_again(const imp_source *source, const saving *how)
{
    const char *bytes = imp_source_text(source);
    const size_t length = imp_source_length(source);
    text saved;
    put_unit(text_open(&saved), how, BYTE_ORDER_MARK);
    for (uint32_t offset = 0; offset < length;)
        put_character(saved.file, how, take_character(bytes, &offset));
    text_close(&saved);

    imp_source *again = decode(saved.bytes, saved.length);
    REQUIRE(imp_source_length(again) == length);
    REQUIRE(memcmp(imp_source_text(again), bytes, length) == 0);
    imp_source_free(again);
    free(saved.bytes);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const saving savings[] = {
        {2, true, "\r"}, {4, false, "\n"}, {4, true, "\r\n"}, {2, false, "\r\n"}};
    imp_source *source = decode((const char *)data, size);
    check_text(source);

    /* The mark of UTF-16LE and then a NUL are the mark of UTF-32LE. */
    const size_t count = LENGTH_OF(savings) - (imp_source_text(source)[0] == '\0');
    check_saved_again(source, &savings[size % count]);

    /* No other target leaves the dialect to be detected. */
    const imp_status status = imp_analyze(source, NULL, NULL, NULL);
    REQUIRE(status == IMP_OK || status == IMP_REJECTED);
    imp_source_free(source);
    return 0;
}
