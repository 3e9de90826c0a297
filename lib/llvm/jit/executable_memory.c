#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier): for MAP_ANONYMOUS */
#include "llvm/jit/executable_memory.h"

#include <errno.h>
#include <stddef.h>
#include <sys/mman.h>

int imp_try_executable_memory(void)
{
    void *page = mmap(NULL, 1, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (page == MAP_FAILED)
        return 0;
    const int error = mprotect(page, 1, PROT_READ | PROT_EXEC) == 0 ? 0 : errno;
    munmap(page, 1);
    return error == EACCES || error == EPERM ? error : 0;
}
