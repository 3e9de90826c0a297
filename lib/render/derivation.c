#include "render/json.h"

#include <imp/render.h>

static void put_rules(imp_printer *out, const imp_derivation *derivation, const char *separator)
{
    for (size_t step = 0; step < imp_derivation_length(derivation) && !out->failed; step++) {
        imp_put(out, step > 0 ? separator : "");
        imp_put_integer(out, imp_derivation_rule(derivation, step));
    }
}

imp_status imp_derivation_render(const imp_derivation *derivation, imp_format format,
                                 imp_writer writer)
{
    if (!derivation)
        return IMP_MISUSE;
    imp_printer out;
    imp_printer_start(&out, writer);
    if (format == IMP_FORMAT_TEXT) {
        put_rules(&out, derivation, " ");
        imp_put(&out, "\n");
    } else if (format == IMP_FORMAT_JSON) {
        const imp_tokens *tokens = imp_derivation_tokens(derivation);
        imp_json_open(&out, imp_tokens_source(tokens));
        imp_json_put_dialect(&out, tokens);
        imp_put(&out, ", \"derivation\": [");
        put_rules(&out, derivation, ", ");
        imp_put(&out, "]}\n");
    } else {
        return IMP_MISUSE;
    }
    return imp_printer_finish(&out);
}
