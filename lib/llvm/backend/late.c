/* Loads LLVM when it is first needed. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for dladdr */
#include "llvm/backend/loading.h"

#include "llvm/backend/forwarded.h"

#include <dlfcn.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

enum {
    LONGEST_REASON = 512
};

static char failure[LONGEST_REASON];
static atomic_bool is_loaded;
static atomic_bool has_shut_down;

static void note_shutdown(void)
{
    atomic_store(&has_shut_down, true);
}

static void load(void)
{
    void *llvm = imp_open_shared_library(imp_llvm_libraries);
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

/* Nearly every part of LLVM brings this function with it. In a whole shared LLVM it does no harm:
 * that is either ours, or keeps its names apart by their version. RTLD_DEEPBIND would get past the
 * host's, but also past its malloc and its sanitizers. */
bool imp_llvm_is_shadowed(void)
{
    void *process = imp_llvm_is_loaded() ? NULL : dlopen(NULL, RTLD_LAZY);
    if (!process)
        return false;
    const void *function = dlsym(process, "LLVMParseCommandLineOptions");
    dlclose(process);
    Dl_info place;
    if (!function || !dladdr(function, &place))
        return false;
    const char *slash = strrchr(place.dli_fname, '/');
    const char *file = slash ? slash + 1 : place.dli_fname;
    return strncmp(file, "libLLVM-", strlen("libLLVM-")) != 0 &&
           strncmp(file, "libLLVM.", strlen("libLLVM.")) != 0;
}

bool imp_llvm_has_shut_down(void)
{
    return atomic_load(&has_shut_down);
}
