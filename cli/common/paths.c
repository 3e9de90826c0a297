#include "common/cli.h"

#include <stdlib.h>
#include <string.h>

bool cli_is_standard_stream(const char *path)
{
    return !path || strcmp(path, "-") == 0;
}

const char *cli_base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

char *cli_replace_extension(const char *path, const char *extension)
{
    const char *name = cli_base_name(path);
    const char *dot = strrchr(name, '.');
    const size_t stem = dot && dot != name ? (size_t)(dot - path) : strlen(path);
    const size_t size = stem + strlen(extension) + 1;
    char *result = malloc(size);
    if (result)
        (void)snprintf(result, size, "%.*s%s", (int)stem, path, extension);
    return result;
}
