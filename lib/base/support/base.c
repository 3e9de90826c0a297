#include <imp/base.h>

#include "base/support/transfer.h"

#include <errno.h>

const char *imp_version(void)
{
    return IMP_VERSION;
}

const char *imp_status_message(imp_status status)
{
    switch (status) {
    case IMP_OK:
        return "success";
    case IMP_REJECTED:
        return "the input has errors";
    case IMP_MISUSE:
        return "invalid use of the library";
    case IMP_RUNTIME_ERROR:
        return "run-time error";
    case IMP_NO_MEMORY:
        return "out of memory";
    case IMP_IO_ERROR:
        return "reading or writing failed";
    case IMP_MISSING_TOOL:
        return "a needed tool is missing";
    case IMP_LLVM_ERROR:
        return "LLVM failed";
    }
    return "unknown status";
}

static bool write_to_file(void *file, const char *bytes, size_t length)
{
    return file && fwrite(bytes, 1, length, file) == length;
}

imp_writer imp_writer_for_file(FILE *file)
{
    return (imp_writer){write_to_file, file};
}

static bool write_to_descriptor(void *descriptor, const char *bytes, size_t length)
{
    const int error = imp_write_all((int)(intptr_t)descriptor, bytes, length, NULL);
    if (error != 0)
        errno = error;
    return error == 0;
}

imp_writer imp_writer_for_descriptor(int descriptor)
{
    /* NOLINTNEXTLINE(performance-no-int-to-ptr) */
    return (imp_writer){write_to_descriptor, (void *)(intptr_t)descriptor};
}
