/* Loads a shared library late, as libm and LLVM are.
 *
 * By then the host may be in any folder, with anyone's files in it. The dynamic loader would look
 * there if its search path has an empty or a relative entry, as LD_LIBRARY_PATH often has by
 * accident. In that case each library is opened by its whole path, so that none is searched for. */
#ifndef IMP_BASE_SUPPORT_SHARED_LIBRARY_H
#define IMP_BASE_SUPPORT_SHARED_LIBRARY_H

typedef struct imp_shared_library {
    const char *soname;
    const char *path; /* to try last, such as where the build found it; may be NULL */
} imp_shared_library;

/* Opens the first of the list. The rest are the libraries that it needs, each before those that
 * need it, and one with no soname ends them. Gives a handle for dlsym, or NULL. */
void *imp_open_shared_library(const imp_shared_library *libraries);

#endif
