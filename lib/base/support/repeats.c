#include "base/support/repeats.h"

#include "base/support/utf8.h"

enum {
    SHOWN_BYTES = 40
};

void imp_put_repeat(imp_printer *out, const imp_name *text, imp_escaper escape, size_t line)
{
    size_t shown = SHOWN_BYTES;
    while (shown > 0 && imp_utf8_is_continuation(text->text[shown]))
        shown--;
    imp_put(out, "\"");
    imp_put_escaped(out, text->text, shown, escape);
    imp_put_format(out, "\"... (as on line %zu)", line);
}
