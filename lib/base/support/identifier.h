/* Names as impx and C spell them. <ctype.h> would follow the host's locale. */
#ifndef IMP_BASE_SUPPORT_IDENTIFIER_H
#define IMP_BASE_SUPPORT_IDENTIFIER_H

#include "base/support/decimal.h"

static inline bool imp_is_lower(char byte)
{
    return byte >= 'a' && byte <= 'z';
}

static inline bool imp_is_upper(char byte)
{
    return byte >= 'A' && byte <= 'Z';
}

static inline bool imp_is_word_part(char byte)
{
    return imp_is_lower(byte) || imp_is_upper(byte) || imp_is_digit(byte) || byte == '_';
}

/* [A-Za-z_][A-Za-z0-9_]* */
bool imp_is_identifier(const char *text);

/* Whether a header that C and C++ both read could not declare this name. */
bool imp_is_reserved_in_c(const char *name);

#endif
