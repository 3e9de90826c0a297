#include "base/semantics/libm.h"

#include "base/support/shared_library.h"

#include <dlfcn.h>
#include <pthread.h>

#pragma weak dlsym /* as dlopen is, in shared_library.c */

#ifdef __GLIBC__
#include <gnu/lib-names.h>
/* A static host has not loaded the other two. */
static const imp_shared_library libm[] = {{LIBM_SO, NULL}, {LD_SO, NULL}, {LIBC_SO, NULL}, {0}};
#else
/* In musl this name stands for libc itself, and no file is searched for. */
static const imp_shared_library libm[] = {{"libm.so", "libm.so"}, {0}};
#endif

static union {
    void *address;
    double (*of_one)(double);
    double (*of_two)(double, double);
} functions[IMP_BUILTIN_COUNT];

static void *library;
static bool is_loaded;

static void load(void)
{
    library = dlsym ? imp_open_shared_library(libm) : NULL;
    is_loaded = library != NULL;
    for (uint32_t i = 0; i < IMP_BUILTIN_COUNT && is_loaded; i++) {
        if (imp_builtins[i].form != IMP_FORM_LIBM)
            continue;
        functions[i].address = dlsym(library, imp_builtins[i].name);
        is_loaded = functions[i].address != NULL;
    }
}

bool imp_libm_load(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, load);
    return is_loaded;
}

uintptr_t imp_libm_address(const char *name)
{
    return (uintptr_t)dlsym(library, name);
}

double imp_libm_call(imp_builtin function, double first, double second)
{
    IMP_ASSERT(functions[function].address);
    return imp_builtins[function].arity == 2 ? functions[function].of_two(first, second)
                                             : functions[function].of_one(first);
}
