/* Buffered text output to a writer. The first failure sticks and silences the rest, so a renderer
 * checks once at its end, and in a long loop only to stop early. */
#ifndef IMP_BASE_SUPPORT_PRINTER_H
#define IMP_BASE_SUPPORT_PRINTER_H

#include "base/support/attributes.h"

#include <imp/base.h>

enum {
    IMP_PRINTER_BUFFER_SIZE = 4096,
    IMP_LONGEST_FORMATTED = 256,
};

typedef struct imp_printer {
    imp_writer writer;
    bool failed;
    size_t used;
    char buffer[IMP_PRINTER_BUFFER_SIZE];
} imp_printer;

void imp_printer_start(imp_printer *out, imp_writer writer);

/* Flushes: IMP_OK, IMP_IO_ERROR, or IMP_MISUSE for a writer with no function. */
imp_status imp_printer_finish(imp_printer *out);

void imp_put_bytes(imp_printer *out, const char *bytes, size_t length);
void imp_put(imp_printer *out, const char *text);
void imp_put_repeated(imp_printer *out, char byte, size_t count);
void imp_put_integer(imp_printer *out, int64_t value);

/* For numbers and fixed words, up to IMP_LONGEST_FORMATTED bytes. Users' text has no bound, and
 * goes through imp_put or an escaper. */
void imp_put_format(imp_printer *out, const char *format, ...) IMP_PRINTF(2, 3);

#endif
