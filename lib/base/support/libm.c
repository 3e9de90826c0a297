#include "base/support/libm.h"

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
} functions[IMP_LIBM_COUNT];

static void *library;
static bool is_loaded;

const char *imp_libm_name(imp_libm_function function)
{
    static const char names[][sizeof "atan2"] = {
#define NAME_OF(upper, lower) #lower,
        IMP_LIBM_FUNCTIONS(NAME_OF)
#undef NAME_OF
    };
    return names[function];
}

static void load(void)
{
    library = dlsym ? imp_open_shared_library(libm) : NULL;
    is_loaded = library != NULL;
    for (uint32_t i = 0; i < IMP_LIBM_COUNT && is_loaded; i++) {
        functions[i].address = dlsym(library, imp_libm_name((imp_libm_function)i));
        is_loaded = functions[i].address != NULL;
    }
}

bool imp_libm_load(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, load);
    return is_loaded;
}

const char *imp_libm_symbol(uint32_t uses, size_t index)
{
    static const char narrowed[][sizeof "floorf"] = {"floorf", "ceilf", "roundf"};
    if (index < IMP_LIBM_COUNT)
        return uses >> index & 1 ? imp_libm_name((imp_libm_function)index) : NULL;
    return uses >> (index - IMP_LIBM_COUNT + IMP_LIBM_FLOOR) & 1 ? narrowed[index - IMP_LIBM_COUNT]
                                                                 : NULL;
}

uintptr_t imp_libm_address(const char *name)
{
    return (uintptr_t)dlsym(library, name);
}

double imp_libm_call(imp_libm_function function, double first, double second)
{
    return imp_libm_takes_two(function) ? functions[function].of_two(first, second)
                                        : functions[function].of_one(first);
}
