#ifndef IMP_BASE_SOURCE_SOURCE_H
#define IMP_BASE_SOURCE_SOURCE_H

#include "base/support/vector.h"

#include <imp/source.h>

typedef IMP_VECTOR(uint32_t) imp_offsets;

struct imp_source {
    imp_allocator allocator;
    imp_owners owners;
    char *name;
    IMP_VECTOR(char) text; /* the count leaves out the final NUL */
    imp_offsets line_starts;
    imp_offsets
        characters_before; /* at fixed strides, if there is one, for columns on a huge line */
    imp_offsets guesses;   /* characters that were not valid in the file's encoding */
};

/* Decodes and indexes the bytes; NULL if there is no memory. */
imp_source *imp_source_new(const imp_allocator *allocator, const char *name, const char *bytes,
                           size_t length);

/* Another handle to the same source, for imp_source_free. */
imp_source *imp_source_share(const imp_source *source);

/* Whether the character at `offset` is only a guess at what the file's bytes meant. */
bool imp_source_is_guess(const imp_source *source, uint32_t offset);

#endif
