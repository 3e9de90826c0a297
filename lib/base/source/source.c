#include "base/source/source.h"

#include "base/source/decode.h"
#include "base/support/utf8.h"

#include <string.h>

enum {
    STRIDE = 256
};

static const uint32_t *guesses_of(const imp_source *source)
{
    return source->offsets + source->line_count;
}

static size_t count_strides(size_t length)
{
    return length < STRIDE ? 0 : length / STRIDE + 1;
}

/* Gives the number of lines. Unless `starts` is NULL, it gets the start of each. */
static size_t find_lines(const char *text, size_t length, uint32_t *starts)
{
    size_t count = 0;
    for (const char *line = text; line; count++) {
        if (starts)
            starts[count] = (uint32_t)(line - text);
        const char *end = memchr(line, '\n', length - (size_t)(line - text));
        line = end ? end + 1 : NULL;
    }
    return count;
}

static void count_characters(const imp_decoded *decoded, uint32_t *counts)
{
    size_t characters = 0;
    for (size_t at = 0; at < count_strides(decoded->length) * STRIDE; at += STRIDE) {
        *counts++ = (uint32_t)characters;
        const size_t bytes = decoded->length - at < STRIDE ? decoded->length - at : STRIDE;
        characters += decoded->is_plain ? bytes : imp_utf8_count(decoded->text + at, bytes);
    }
}

static imp_source *index_text(const imp_allocator *allocator, const char *name,
                              const imp_decoded *decoded)
{
    const size_t length = decoded->length;
    const size_t lines = find_lines(decoded->text, length, NULL);
    const size_t guesses = decoded->guesses.count;
    const size_t offsets = lines + guesses + count_strides(length);
    const size_t name_size = strlen(name) + 1;
    const size_t size = sizeof(imp_source) + offsets * sizeof(uint32_t) + name_size + length + 1;
    imp_source *source = imp_reallocate(allocator, NULL, 1, size);
    if (!source)
        return NULL;
    char *text = (char *)(source->offsets + offsets) + name_size;
    *source = (imp_source){.allocator = *allocator,
                           .name = text - name_size,
                           .text = text,
                           .length = (uint32_t)length,
                           .line_count = (uint32_t)lines,
                           .guess_count = (uint32_t)guesses};
    memcpy(text - name_size, name, name_size);
    memcpy(text, decoded->text, length);
    text[length] = '\0';
    find_lines(text, length, source->offsets);
    for (size_t i = 0; i < guesses; i++)
        source->offsets[lines + i] = decoded->guesses.items[i];
    count_characters(decoded, source->offsets + lines + guesses);
    return source;
}

imp_source *imp_source_new(const imp_allocator *allocator, const char *name, const char *bytes,
                           size_t length)
{
    imp_decoded decoded;
    imp_source *source = imp_decode(&decoded, allocator, bytes, length)
                             ? index_text(allocator, name, &decoded)
                             : NULL;
    imp_decoded_free(&decoded);
    return source;
}

imp_source *imp_source_share(const imp_source *source)
{
    imp_owners_add(&source->owners);
    return (imp_source *)source;
}

void imp_source_free(imp_source *source)
{
    if (!source || !imp_owners_remove(&source->owners))
        return;
    const imp_allocator allocator = source->allocator;
    imp_deallocate(&allocator, source);
}

const char *imp_source_name(const imp_source *source)
{
    return source ? source->name : NULL;
}

const char *imp_source_text(const imp_source *source)
{
    return source ? source->text : NULL;
}

size_t imp_source_length(const imp_source *source)
{
    return source ? source->length : 0;
}

static size_t count_up_to(const uint32_t *sorted, size_t count, uint32_t offset)
{
    size_t low = 0;
    size_t high = count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (sorted[middle] <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static size_t characters_before(const imp_source *source, uint32_t offset)
{
    const size_t rest = offset % STRIDE;
    return guesses_of(source)[source->guess_count + offset / STRIDE] +
           imp_utf8_count(source->text + offset - rest, rest);
}

imp_position imp_source_position(const imp_source *source, uint32_t offset)
{
    if (!source)
        return (imp_position){0};
    if (offset > source->length)
        offset = source->length;
    const size_t line = count_up_to(source->offsets, source->line_count, offset);
    const uint32_t start = source->offsets[line - 1];
    const size_t before =
        offset - start < STRIDE
            ? imp_utf8_count(source->text + start, offset - start)
            : characters_before(source, offset) - characters_before(source, start);
    return (imp_position){(uint32_t)line, (uint32_t)before + 1};
}

imp_span imp_source_line(const imp_source *source, uint32_t line)
{
    if (!source)
        return (imp_span){0};
    const uint32_t *starts = source->offsets;
    const uint32_t length = source->length;
    if (line == 0 || line > source->line_count)
        return (imp_span){length, length};
    return (imp_span){starts[line - 1], line < source->line_count ? starts[line] - 1 : length};
}

bool imp_source_is_guess(const imp_source *source, uint32_t offset)
{
    const size_t count = count_up_to(guesses_of(source), source->guess_count, offset);
    return count > 0 && guesses_of(source)[count - 1] == offset;
}
