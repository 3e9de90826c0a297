#include "common/format.h"
#include "common/messages.h"

#include <string.h>

/* Whether a file that was named as an input is meant for --language. */
static bool is_description(const char *path, const imp_source *source)
{
    return strcmp(cli_extension(path), ".lang") == 0 && strstr(imp_source_text(source), "%version");
}

cli_exit cli_read_source(cli_session *session, const char *path, imp_source **source)
{
    const imp_status status =
        cli_is_standard_stream(path)
            ? imp_source_from_file(NULL, "<stdin>", stdin, session->diagnostics, source)
            : imp_source_from_path(NULL, path, session->diagnostics, source);
    cli_end_stage(session, "read");
    if (status == IMP_OK && is_description(path, *source)) {
        imp_source_free(*source);
        *source = NULL;
        return cli_usage_error(session, "this file describes a language: pass --language=%s", path);
    }
    return cli_exit_for(session, status);
}
