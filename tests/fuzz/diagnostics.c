#include "fuzz/diagnostics.h"

#include "random/text.h"

#include <stdlib.h>
#include <string.h>

void check_diagnostics(const imp_diagnostics *diagnostics, bool is_rejected)
{
    REQUIRE((imp_diagnostics_error_count(diagnostics) > 0) == is_rejected);
    for (size_t i = 0; i < imp_diagnostics_count(diagnostics); i++) {
        const imp_diagnostic *diagnostic = imp_diagnostics_at(diagnostics, i);
        const imp_span span = imp_diagnostic_span(diagnostic);
        const bool is_of_whole_file = imp_diagnostic_code(diagnostic) == IMP_CODE_NOT_TEXT;
        REQUIRE(span.start <= span.end);
        REQUIRE(imp_diagnostic_start(diagnostic).line > 0 || is_of_whole_file);
        REQUIRE(imp_diagnostic_code(diagnostic) != IMP_CODE_NONE);
    }
    for (imp_diagnostics_style style = 0; style <= IMP_DIAGNOSTICS_JSON; style++) {
        text shown;
        const imp_writer writer = imp_writer_for_file(text_open(&shown));
        REQUIRE(imp_diagnostics_render(diagnostics, style, writer) == IMP_OK);
        REQUIRE(strlen(text_close(&shown)) == shown.length);
        /* A source must not be able to send the terminal commands. */
        REQUIRE(style == IMP_DIAGNOSTICS_COLOR || !strchr(shown.bytes, '\033'));
        free(shown.bytes);
    }
}
