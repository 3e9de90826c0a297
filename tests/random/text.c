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
