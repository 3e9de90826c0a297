#include "base/source/source.h"

#include "base/source/decode.h"
#include "base/support/utf8.h"

#include <string.h>

enum {
    STRIDE = 256
};

static bool index_text(imp_source *source)
{
    const char *text = source->text.items;
    const size_t length = source->text.count;
    for (const char *line = text; line;) {
        if (!IMP_VECTOR_PUSH(&source->allocator, &source->line_starts, (uint32_t)(line - text)))
            return false;
        const char *end = memchr(line, '\n', length - (size_t)(line - text));
        line = end ? end + 1 : NULL;
    }
    size_t characters = 0;
    for (size_t at = 0; at <= length && length >= STRIDE; at += STRIDE) {
        if (!IMP_VECTOR_PUSH(&source->allocator, &source->characters_before, (uint32_t)characters))
            return false;
        characters += imp_utf8_count(text + at, length - at < STRIDE ? length - at : STRIDE);
    }
    return true;
}

imp_source *imp_source_new(const imp_allocator *allocator, const char *name, const char *bytes,
                           size_t length)
{
    imp_source *source = imp_allocate(allocator, 1, sizeof *source);
    if (!source)
        return NULL;
    source->allocator = *allocator;
    source->name = imp_copy_text(allocator, name, strlen(name));
    if (source->name && imp_decode(source, bytes, length) && index_text(source))
        return source;
    imp_source_free(source);
    return NULL;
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
    imp_deallocate(&allocator, source->name);
    IMP_VECTOR_FREE(&allocator, &source->text);
    IMP_VECTOR_FREE(&allocator, &source->line_starts);
    IMP_VECTOR_FREE(&allocator, &source->characters_before);
    IMP_VECTOR_FREE(&allocator, &source->guesses);
    imp_deallocate(&allocator, source);
}

const char *imp_source_name(const imp_source *source)
{
    return source ? source->name : NULL;
}

const char *imp_source_text(const imp_source *source)
{
    return source ? source->text.items : NULL;
}

size_t imp_source_length(const imp_source *source)
{
    return source ? source->text.count : 0;
}

static size_t count_up_to(const imp_offsets *sorted, uint32_t offset)
{
    size_t low = 0;
    size_t high = sorted->count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (sorted->items[middle] <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static size_t characters_before(const imp_source *source, uint32_t offset)
{
    const size_t rest = offset % STRIDE;
    return source->characters_before.items[offset / STRIDE] +
           imp_utf8_count(source->text.items + offset - rest, rest);
}

imp_position imp_source_position(const imp_source *source, uint32_t offset)
{
    if (!source)
        return (imp_position){0};
    if (offset > source->text.count)
        offset = (uint32_t)source->text.count;
    const size_t line = count_up_to(&source->line_starts, offset);
    const uint32_t start = source->line_starts.items[line - 1];
    const size_t before =
        offset - start < STRIDE
            ? imp_utf8_count(source->text.items + start, offset - start)
            : characters_before(source, offset) - characters_before(source, start);
    return (imp_position){(uint32_t)line, (uint32_t)before + 1};
}

imp_span imp_source_line(const imp_source *source, uint32_t line)
{
    if (!source)
        return (imp_span){0};
    const imp_offsets *starts = &source->line_starts;
    const uint32_t length = (uint32_t)source->text.count;
    if (line == 0 || line > starts->count)
        return (imp_span){length, length};
    return (imp_span){starts->items[line - 1],
                      line < starts->count ? starts->items[line] - 1 : length};
}

bool imp_source_is_guess(const imp_source *source, uint32_t offset)
{
    const size_t count = count_up_to(&source->guesses, offset);
    return count > 0 && source->guesses.items[count - 1] == offset;
}
