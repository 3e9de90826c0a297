/* Loads LLVM when it is first needed.
 *
 * By then the host may be in any folder, with anyone's files in it. The dynamic loader would look
 * there if its search path has an empty or a relative entry, as LD_LIBRARY_PATH often has by
 * accident. In that case each library is opened by its whole path, so that none is searched for. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for dlinfo */
#include "llvm/backend/loading.h"

#include "llvm/backend/forwarded.h"

#include <dlfcn.h>
#include <limits.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

enum {
    LONGEST_REASON = 512,
    FLAGS = RTLD_LAZY | RTLD_LOCAL,
};

static char failure[LONGEST_REASON];
static atomic_bool is_loaded;
static atomic_bool has_shut_down;

#ifdef __GLIBC__
typedef Dl_serinfo search_path;

/* As it is for this library, which inherits the DT_RPATH of whatever loaded it. For free(); NULL if
 * it is not known. */
static search_path *get_search_path(void)
{
    Dl_info place;
    void *self = NULL;
    dladdr1(failure, &place, &self, RTLD_DL_LINKMAP);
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
    return handle ? handle : dlopen(library->path, FLAGS);
}

static void *open_llvm(void)
{
    const imp_shared_library *llvm = &imp_llvm_libraries[0];
    search_path *path = get_search_path();
    void *handle = NULL;
    if (is_all_absolute(path)) {
        handle = dlopen(llvm->soname, FLAGS);
    } else {
        for (const imp_shared_library *needed = llvm + 1; needed->soname; needed++)
            open_by_whole_path(path, needed);
    }
    handle = handle ? handle : open_by_whole_path(path, llvm);
    free(path);
    return handle;
}

static void note_shutdown(void)
{
    atomic_store(&has_shut_down, true);
}

static void load(void)
{
    void *llvm = open_llvm();
    bool is_whole = llvm != NULL;
    void **address = imp_llvm_addresses;
    for (const char *name = imp_llvm_function_names; is_whole && *name; name += strlen(name) + 1) {
        *address = dlsym(llvm, name);
        is_whole = *address++ != NULL;
    }
    if (is_whole) {
        /* The host's own exit handlers were registered earlier, and so run after LLVM's. */
        (void)atexit(note_shutdown);
    } else {
        const char *reason = dlerror();
        (void)snprintf(failure, sizeof failure, "%s", reason ? reason : imp_llvm_libraries[0].path);
    }
    atomic_store(&is_loaded, is_whole);
}

const char *imp_load_llvm(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, load);
    return imp_llvm_is_loaded() ? NULL : failure;
}

bool imp_llvm_is_loaded(void)
{
    return atomic_load(&is_loaded);
}

bool imp_llvm_has_shut_down(void)
{
    return atomic_load(&has_shut_down);
}
