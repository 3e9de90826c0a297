#include "base/support/escape.h"

#include "base/support/utf8.h"

#include <inttypes.h>
#include <string.h>

void imp_put_escaped(imp_printer *out, const char *text, size_t length, imp_escaper escape)
{
    for (size_t at = 0; at < length && !out->failed;) {
        uint32_t character = IMP_REPLACEMENT_CHARACTER;
        const size_t size = imp_utf8_decode(text + at, length - at, &character);
        at += size > 0 ? size : 1;
        char bytes[IMP_UTF8_LONGEST];
        if (!escape(out, character))
            imp_put_bytes(out, bytes, imp_utf8_encode(character, bytes));
    }
}

bool imp_escape_terminal(imp_printer *out, uint32_t character)
{
    if (!imp_is_unprintable(character))
        return false;
    imp_put_format(out, "<U+%04" PRIX32 ">", character);
    return true;
}

bool imp_escape_string(imp_printer *out, uint32_t character)
{
    static const char characters[] = "\"\\\n\t\r"; /* and NUL */
    static const char letters[] = "\"\\ntr0";
    const char *found = character <= '\\' ? strchr(characters, (int)character) : NULL;
    if (!found)
        return imp_escape_terminal(out, character);
    imp_put_format(out, "\\%c", letters[found - characters]);
    return true;
}

void imp_put_string(imp_printer *out, const char *text, size_t length)
{
    imp_put(out, "\"");
    for (size_t at = 0; at < length && !out->failed;) {
        uint32_t character;
        const size_t size = imp_utf8_decode(text + at, length - at, &character);
        if (size > 0)
            imp_put_escaped(out, text + at, size, imp_escape_string);
        else
            imp_put_format(out, "\\x%02X", (uint8_t)text[at]);
        at += size > 0 ? size : 1;
    }
    imp_put(out, "\"");
}

bool imp_escape_json(imp_printer *out, uint32_t character)
{
    if (character == '"' || character == '\\')
        imp_put_format(out, "\\%c", (char)character);
    else if (character == '\n')
        imp_put(out, "\\n");
    else if (imp_is_unprintable(character))
        imp_put_format(out, "\\u%04" PRIx32, character);
    else
        return false;
    return true;
}

void imp_put_json_string(imp_printer *out, const char *text, size_t length)
{
    imp_put(out, "\"");
    imp_put_escaped(out, text, length, imp_escape_json);
    imp_put(out, "\"");
}
