#ifndef IMP_BASE_SOURCE_SOURCE_H
#define IMP_BASE_SOURCE_SOURCE_H

#include "base/support/vector.h"

#include <imp/source.h>

/* It is one block: the name and the text follow the offsets. */
struct imp_source {
    imp_allocator allocator;
    imp_owners owners;
    const char *name;
    const char *text; /* with a NUL after it */
    uint32_t length;
    uint32_t line_count;
    uint32_t guess_count;
    /* Where each line starts. Then where each character is that was not valid in the file's
     * encoding. Then the count of characters at fixed strides, for columns on a huge line. */
    uint32_t offsets[];
};

/* Decodes and indexes the bytes; NULL if there is no memory. */
imp_source *imp_source_new(const imp_allocator *allocator, const char *name, const char *bytes,
                           size_t length);

/* Another handle to the same source, for imp_source_free. */
imp_source *imp_source_share(const imp_source *source);

/* Whether the character at `offset` is only a guess at what the file's bytes meant. */
bool imp_source_is_guess(const imp_source *source, uint32_t offset);

#endif
