#include "base/support/attributes.h"

#include <imp/render.h>

const char *imp_format_name(imp_format format)
{
    static const char *const names[] = {
        [IMP_FORMAT_TEXT] = "text",         [IMP_FORMAT_JSON] = "json",
        [IMP_FORMAT_DOT] = "dot",           [IMP_FORMAT_SVG] = "svg",
        [IMP_FORMAT_LATEX] = "latex",       [IMP_FORMAT_HTML] = "html",
        [IMP_FORMAT_MARKDOWN] = "markdown", [IMP_FORMAT_CSV] = "csv",
    };
    return (size_t)format < IMP_COUNT_OF(names) ? names[format] : NULL;
}
