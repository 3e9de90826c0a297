#include "llvm/object/systems.h"

#include "base/support/attributes.h"

#include <string.h>

static const imp_system systems[] = {
    {"-android", "__errno", "stdout", 11, 4096},
    {"-apple", "__error", "__stdoutp", 35, 512},
    {"-freebsd", "__error", "__stdoutp", 35, 512},
    {"-netbsd", "__errno", NULL, 35, 512},
    {"-openbsd", "__errno", NULL, 35, 512},
    {"-linux", "__errno_location", "stdout", 11, 4096},
};

const imp_system *imp_system_of(const char *triple)
{
    size_t i = 0;
    while (i + 1 < IMP_COUNT_OF(systems) && !strstr(triple, systems[i].name))
        i++;
    return &systems[i];
}
