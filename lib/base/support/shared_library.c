#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for dlinfo */
#include "base/support/shared_library.h"

#include <dlfcn.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

/* Where these are not in libc, a host that has no use for them needs no -ldl. */
#pragma weak dladdr1
#pragma weak dlinfo
#pragma weak dlopen

enum {
    FLAGS = RTLD_LAZY | RTLD_LOCAL
};

#ifdef __GLIBC__
typedef Dl_serinfo search_path;

/* As it is for this library, which inherits the DT_RPATH of whatever loaded it. For free(); NULL if
 * it is not known. */
static search_path *get_search_path(void)
{
    static const char in_this_library = 0;
    if (!dladdr1 || !dlinfo)
        return NULL;
    Dl_info place;
    void *self = NULL;
    if (!dladdr1(&in_this_library, &place, &self, RTLD_DL_LINKMAP))
        self = dlopen(NULL, FLAGS); /* the host is linked statically */
    Dl_serinfo size;
    Dl_serinfo *path =
        self && dlinfo(self, RTLD_DI_SERINFOSIZE, &size) == 0 ? malloc(size.dls_size) : NULL;
    if (path) {
        *path = size;
        dlinfo(self, RTLD_DI_SERINFO, path);
    }
    return path;
}

static const char *folder_in(const search_path *path, size_t index)
{
    const Dl_serpath *folders = path ? path->dls_serpath : NULL;
    return folders && index < path->dls_cnt ? folders[index].dls_name : NULL;
}
#else
typedef void search_path;
#define get_search_path() NULL
#define folder_in(path, index) ((const char *)NULL)
#endif

static bool is_all_absolute(const search_path *path)
{
    size_t i = 0;
    while (folder_in(path, i) && folder_in(path, i)[0] == '/')
        i++;
    return path && !folder_in(path, i);
}

static void *open_by_whole_path(const search_path *path, const imp_shared_library *library)
{
    void *handle = NULL;
    for (size_t i = 0; !handle && folder_in(path, i); i++) {
        char file[PATH_MAX];
        if (snprintf(file, sizeof file, "%s/%s", folder_in(path, i), library->soname) < PATH_MAX &&
            file[0] == '/')
            handle = dlopen(file, FLAGS);
    }
    return handle || !library->path ? handle : dlopen(library->path, FLAGS);
}

void *imp_open_shared_library(const imp_shared_library *libraries)
{
    if (!dlopen)
        return NULL;
    search_path *path = get_search_path();
    void *handle = NULL;
    if (is_all_absolute(path)) {
        handle = dlopen(libraries->soname, FLAGS);
    } else {
        for (const imp_shared_library *needed = libraries + 1; needed->soname; needed++) {
            if (!dlopen(needed->soname, FLAGS | RTLD_NOLOAD))
                open_by_whole_path(path, needed);
        }
    }
    handle = handle ? handle : open_by_whole_path(path, libraries);
    free(path);
    return handle;
}
