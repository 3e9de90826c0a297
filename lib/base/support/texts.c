#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for memmem */

#include "base/support/texts.h"

#include <string.h>

int64_t imp_compare_texts(imp_text a, imp_text b)
{
    const int64_t common = a.length < b.length ? a.length : b.length;
    const int order = common > 0 ? memcmp(a.bytes, b.bytes, (size_t)common) : 0;
    return order != 0 ? order : a.length - b.length;
}

int64_t imp_find_text(imp_text text, imp_text part)
{
    if (part.length == 0 || part.length > text.length)
        return part.length == 0 ? 0 : -1;
    const char *found =
        part.length == 1 ? memchr(text.bytes, *part.bytes, (size_t)text.length)
                         : memmem(text.bytes, (size_t)text.length, part.bytes, (size_t)part.length);
    return found ? found - text.bytes : -1;
}
