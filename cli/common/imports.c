/* The library asks for each path once, but two paths can lead to one file: through a link, or out
 * of the working folder and back in. The second is answered with an empty source. */
#include "common/imports.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

struct cli_import {
    struct cli_import *earlier;
    dev_t device;
    ino_t inode;
    char path[]; /* the first that led to it; a command may compile its program twice */
};

static bool is_input(const cli_session *session, const struct stat *file)
{
    struct stat input;
    return !cli_is_standard_stream(session->input) && stat(session->input, &input) == 0 &&
           input.st_dev == file->st_dev && input.st_ino == file->st_ino;
}

/* NULL if there is no memory. */
static const char *first_path_to(cli_session *session, const struct stat *file, const char *path)
{
    for (const struct cli_import *each = session->imports; each; each = each->earlier) {
        if (each->device == file->st_dev && each->inode == file->st_ino)
            return each->path;
    }
    struct cli_import *import = malloc(sizeof *import + strlen(path) + 1);
    if (!import)
        return NULL;
    *import = (struct cli_import){session->imports, file->st_dev, file->st_ino};
    session->imports = import;
    return memcpy(import->path, path, strlen(path) + 1);
}

static imp_status read_import(void *data, const char *path, imp_diagnostics *diagnostics,
                              imp_source **source)
{
    struct stat file;
    if (stat(path, &file) == 0) {
        const char *first = first_path_to(data, &file, path);
        if (!first)
            return IMP_NO_MEMORY;
        if (strcmp(first, path) != 0 || is_input(data, &file))
            return imp_source_from_bytes(NULL, path, "", 0, diagnostics, source);
    }
    return imp_source_from_path(NULL, path, diagnostics, source);
}

void cli_allow_imports(cli_session *session)
{
    imp_options_on_import(session->options, read_import, session);
}

void cli_forget_imports(cli_session *session)
{
    while (session->imports) {
        struct cli_import *earlier = session->imports->earlier;
        free(session->imports);
        session->imports = earlier;
    }
}
