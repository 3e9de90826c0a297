/* A constant's value stands at each of its uses, so a listing that spelled out a long text every
 * time would grow with the square of the source. It refers back to the first time instead. */
#ifndef IMP_BASE_SUPPORT_REPEATS_H
#define IMP_BASE_SUPPORT_REPEATS_H

#include "base/support/escape.h"
#include "base/support/names.h"

enum {
    IMP_LONGEST_REPEATED = 256 /* bytes */
};

/* Writes the start of a text that is longer than that, in quotes, and the line that has it all. */
void imp_put_repeat(imp_printer *out, const imp_name *text, imp_escaper escape, size_t line);

#endif
