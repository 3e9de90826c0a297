#include "base/support/printer.h"

#include "base/support/decimal.h"

#include <stdarg.h>
#include <string.h>

void imp_printer_start(imp_printer *out, imp_writer writer)
{
    out->writer = writer;
    out->failed = !writer.write;
    out->used = 0;
}

static void flush(imp_printer *out)
{
    if (out->used > 0 && !out->failed)
        out->failed = !out->writer.write(out->writer.data, out->buffer, out->used);
    out->used = 0;
}

imp_status imp_printer_finish(imp_printer *out)
{
    flush(out);
    if (!out->writer.write)
        return IMP_MISUSE;
    return out->failed ? IMP_IO_ERROR : IMP_OK;
}

void imp_put_bytes(imp_printer *out, const char *bytes, size_t length)
{
    while (length > 0 && !out->failed) {
        const size_t room = sizeof out->buffer - out->used;
        const size_t part = length < room ? length : room;
        memcpy(out->buffer + out->used, bytes, part);
        out->used += part;
        bytes += part;
        length -= part;
        if (part == room)
            flush(out);
    }
}

void imp_put(imp_printer *out, const char *text)
{
    imp_put_bytes(out, text, strlen(text));
}

void imp_put_repeated(imp_printer *out, char byte, size_t count)
{
    for (size_t i = 0; i < count; i++)
        imp_put_bytes(out, &byte, 1);
}

void imp_put_integer(imp_printer *out, int64_t value)
{
    char digits[IMP_DECIMAL_LONGEST];
    imp_put_bytes(out, digits, imp_decimal_write(value, digits));
}

void imp_put_format(imp_printer *out, const char *format, ...)
{
    char text[IMP_LONGEST_FORMATTED + 1];
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    if (length < 0 || length > IMP_LONGEST_FORMATTED)
        out->failed = true; /* better no output than output with a piece missing */
    else
        imp_put_bytes(out, text, (size_t)length);
}
