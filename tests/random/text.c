#include "random/text.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

void give_up(const char *file, int line, const char *condition)
{
    fprintf(stderr, "%s:%d: not true: %s\n", file, line, condition);
    abort();
}

FILE *text_open(text *t)
{
    t->file = open_memstream(&t->bytes, &t->length);
    REQUIRE(t->file);
    return t->file;
}

char *text_close(text *t)
{
    REQUIRE(fclose(t->file) == 0);
    t->file = NULL;
    return t->bytes;
}

text text_of(const char *format, ...)
{
    text result;
    va_list arguments;
    va_start(arguments, format);
    vfprintf(text_open(&result), format, arguments);
    va_end(arguments);
    text_close(&result);
    return result;
}

bool text_equal(const text *a, const text *b)
{
    return a->length == b->length && memcmp(a->bytes, b->bytes, a->length) == 0;
}

bool texts_agree(const char *subject, const text *expected, const text *found, FILE *report)
{
    const bool agree = text_equal(expected, found);
    if (agree || !report)
        return agree;
    size_t line = 0;
    for (size_t i = 0;
         i < expected->length && i < found->length && expected->bytes[i] == found->bytes[i]; i++) {
        if (expected->bytes[i] == '\n')
            line = i + 1;
    }
    fprintf(report, "%s from byte %zu:\n  expected %.200s\n  found    %.200s\n", subject, line,
            expected->bytes + line, found->bytes + line);
    return false;
}
