#include <imp/base.h>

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
    return fwrite(bytes, 1, length, file) == length;
}

imp_writer imp_writer_for_file(FILE *file)
{
    return (imp_writer){write_to_file, file};
}
