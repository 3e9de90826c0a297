#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for memmem */

#include "base/support/texts.h"
#include "base/support/attributes.h"

#include <string.h>

static int compare_short(const char *a, const char *b, int64_t length)
{
    uint64_t x[2];
    uint64_t y[2];
    imp_load_short(a, length, x);
    imp_load_short(b, length, y);
    return 2 * ((x[0] > y[0]) - (x[0] < y[0])) + (x[1] > y[1]) - (x[1] < y[1]);
}

IMP_NOINLINE int64_t imp_compare_texts(imp_text a, imp_text b)
{
    const int64_t common = a.length < b.length ? a.length : b.length;
    const int order = common > IMP_SHORT_LENGTH ? memcmp(a.bytes, b.bytes, (size_t)common)
                                                : compare_short(a.bytes, b.bytes, common);
    return order != 0 ? order : a.length - b.length;
}

int64_t imp_find_text(imp_text text, imp_text part)
{
    if (part.length == 0 || part.length > text.length)
        return part.length == 0 ? 0 : -1;
    const char *found = memmem(text.bytes, (size_t)text.length, part.bytes, (size_t)part.length);
    return found ? found - text.bytes : -1;
}
