#ifndef IMP_BASE_SOURCE_DECODE_H
#define IMP_BASE_SOURCE_DECODE_H

#include "base/source/source.h"

/* Fills the source's text and guesses from a file's bytes. False if there is no memory. */
bool imp_decode(imp_source *source, const char *bytes, size_t length);

#endif
