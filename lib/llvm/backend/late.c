/* Loads LLVM when it is first needed. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for dladdr */
#include "llvm/backend/loading.h"

#include "llvm/backend/forwarded.h"

#include <dlfcn.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum {
    LONGEST_REASON = 512,
    LONGEST_WAIT = 1, /* in seconds */
};

static char failure[LONGEST_REASON];
static atomic_bool was_tried;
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
        void *function = dlsym(llvm, name);
        if (atomic_load(&was_tried))
            return;
        *address++ = function;
        is_whole = function != NULL;
    }
    if (is_whole) {
        /* The host's own exit handlers were registered earlier, and so run after LLVM's. */
        (void)atexit(note_shutdown);
    } else {
        const char *reason = dlerror();
        (void)snprintf(failure, sizeof failure, "%s", reason ? reason : imp_llvm_libraries[0].path);
    }
    atomic_store(&is_loaded, is_whole);
    atomic_store(&was_tried, true);
}

/* A caller that is in a library's constructor holds the dynamic loader's lock, for which the thread
 * that came first may be waiting. So after a while it goes ahead. */
static void load_in_turn(void)
{
    static pthread_mutex_t turn = PTHREAD_MUTEX_INITIALIZER;
    struct timespec deadline;
    clock_gettime(CLOCK_REALTIME, &deadline);
    deadline.tv_sec += LONGEST_WAIT;
    const bool has_turn = pthread_mutex_timedlock(&turn, &deadline) == 0;
    if (!atomic_load(&was_tried))
        load();
    if (has_turn)
        pthread_mutex_unlock(&turn);
}

const char *imp_load_llvm(void)
{
    if (!atomic_load(&was_tried))
        load_in_turn();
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
