/* Makes a source from memory or from a file, and says why when it cannot. */
#include "base/diagnostics/reporter.h"
#include "base/source/source.h"
#include "base/support/transfer.h"

#include <errno.h>

enum {
    READ_SIZE = 64 * 1024
};

static imp_status report_unreadable(const char *name, int error, imp_diagnostics *diagnostics)
{
    imp_reporter reporter = imp_reporter_for_name(diagnostics, name);
    imp_report_error(&reporter, IMP_CODE_UNREADABLE_FILE, IMP_NOWHERE, "cannot read the file: %s",
                     imp_describe_errno(error).text);
    return IMP_IO_ERROR;
}

static const char *name_or_default(const char *name)
{
    return name ? name : "<string>";
}

imp_status imp_source_from_bytes(const imp_allocator *allocator, const char *name,
                                 const char *bytes, size_t length, imp_diagnostics *diagnostics,
                                 imp_source **source)
{
    if (source)
        *source = NULL;
    if ((!bytes && length > 0) || !source)
        return imp_report_null(diagnostics, __func__);
    if (length > IMP_MAX_SOURCE_SIZE) {
        imp_reporter reporter = imp_reporter_for_name(diagnostics, name_or_default(name));
        imp_report_error(&reporter, IMP_CODE_SOURCE_TOO_LARGE, IMP_NOWHERE,
                         "the source is larger than the limit of %d MiB",
                         IMP_MAX_SOURCE_SIZE >> 20);
        return imp_reporter_status(&reporter);
    }
    const imp_allocator memory = imp_allocator_or_default(allocator);
    *source = imp_source_new(&memory, name_or_default(name), length > 0 ? bytes : "", length);
    return *source ? IMP_OK : IMP_NO_MEMORY;
}

imp_status imp_source_from_file(const imp_allocator *allocator, const char *name, FILE *file,
                                imp_diagnostics *diagnostics, imp_source **source)
{
    if (source)
        *source = NULL;
    if (!file || !source)
        return imp_report_null(diagnostics, __func__);
    const imp_allocator memory = imp_allocator_or_default(allocator);
    IMP_VECTOR(char) bytes = {0};
    imp_status status = IMP_OK;

    /* An endless stream ends just past the limit. */
    while (status == IMP_OK && !feof(file) && bytes.count <= IMP_MAX_SOURCE_SIZE) {
        if (!IMP_VECTOR_RESERVE(&memory, &bytes, READ_SIZE)) {
            status = IMP_NO_MEMORY;
            break;
        }
        errno = 0;
        bytes.count += fread(bytes.items + bytes.count, 1, READ_SIZE, file);
        const int error = errno;
        if (ferror(file) && imp_await_more(fileno(file), error))
            clearerr(file);
        else if (ferror(file))
            status = report_unreadable(name_or_default(name), error, diagnostics);
    }
    if (status == IMP_OK)
        status =
            imp_source_from_bytes(&memory, name, bytes.items, bytes.count, diagnostics, source);
    IMP_VECTOR_FREE(&memory, &bytes);
    return status;
}

imp_status imp_source_from_path(const imp_allocator *allocator, const char *path,
                                imp_diagnostics *diagnostics, imp_source **source)
{
    if (source)
        *source = NULL;
    if (!path || !source)
        return imp_report_null(diagnostics, __func__);
    FILE *file = fopen(path, "rbe");
    while (!file && errno == EINTR) /* a named pipe waits for its writer */
        file = fopen(path, "rbe");
    if (!file)
        return report_unreadable(path, errno, diagnostics);
    const imp_status status = imp_source_from_file(allocator, path, file, diagnostics, source);
    (void)fclose(file); /* nothing was written, so nothing can be lost */
    return status;
}
