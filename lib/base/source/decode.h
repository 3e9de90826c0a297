#ifndef IMP_BASE_SOURCE_DECODE_H
#define IMP_BASE_SOURCE_DECODE_H

#include "base/support/vector.h"

/* A file's text as UTF-8 with LF line ends. */
typedef struct imp_decoded {
    const imp_allocator *allocator;
    const char *text; /* the file's own bytes if they are plain; no NUL ends it */
    size_t length;
    bool is_plain; /* ASCII that needed no change */
    IMP_VECTOR(char) converted;
    IMP_VECTOR(uint32_t) guesses; /* where characters are that were not valid in its encoding */
} imp_decoded;

/* False if there is no memory; free it either way. */
bool imp_decode(imp_decoded *decoded, const imp_allocator *allocator, const char *bytes,
                size_t length);
void imp_decoded_free(imp_decoded *decoded);

#endif
