/* Characters that slip into a grammar when it is pasted from a PDF or a word processor. */
#include "grammar/notation/reader.h"

#include "base/support/utf8.h"

#include <inttypes.h>

typedef struct disguise {
    uint32_t first;
    uint32_t last;
    const char *name;
    const char *ascii;
} disguise;

/* Signs such as ¬ and ∧, which no program may hold, are fine terminals and so are not here. */
static const disguise disguises[] = {
    {0x2010, 0x2014, "a dash", "-"},
    {0x2018, 0x2019, "a curly quote", "'"},
    {0x201C, 0x201E, "a curly quote", "\""},
    {0x2212, 0x2212, "a minus sign", "-"},
    {0x2217, 0x2217, "an asterisk operator", "*"},
    {0x2223, 0x2223, "a divides sign", "|"},
    {0x2260, 0x2260, "a not-equal sign", "<>"},
    {0x2264, 0x2264, "a less-or-equal sign", "<="},
    {0x2265, 0x2265, "a greater-or-equal sign", ">="},
    {0xFB00, 0xFB00, "a ligature", "ff"},
    {0xFB01, 0xFB01, "a ligature", "fi"},
    {0xFB02, 0xFB02, "a ligature", "fl"},
};

static bool check_disguise(imp_grammar_reader *reader, uint32_t character, imp_span span)
{
    for (size_t i = 0; i < IMP_COUNT_OF(disguises) && disguises[i].first <= character; i++) {
        if (character > disguises[i].last)
            continue;
        imp_report_error(&reader->reporter, IMP_CODE_INVALID_CHARACTER, span,
                         "'%s' (U+%04" PRIX32 ") is %s", imp_reader_show(reader, span).text,
                         character, disguises[i].name);
        imp_report_help(&reader->reporter,
                        "type the ASCII %s in its place, or put a terminal that needs it in quotes",
                        disguises[i].ascii);
        return false;
    }
    return true;
}

bool imp_reader_check_characters(imp_grammar_reader *reader, imp_span span, bool is_quoted)
{
    for (imp_span at = {0, span.start}; at.end < span.end;) {
        uint32_t character = 0;
        at.start = at.end;
        at.end +=
            (uint32_t)imp_utf8_decode(reader->text + at.start, span.end - at.start, &character);
        if (imp_is_unprintable(character)) {
            imp_report_error(&reader->reporter, IMP_CODE_INVALID_CHARACTER, at,
                             "a symbol cannot hold the invisible character U+%04" PRIX32,
                             character);
            return false;
        }
        if (!is_quoted && !check_disguise(reader, character, at))
            return false;
    }
    return true;
}

bool imp_means_empty_elsewhere(imp_text word)
{
    return imp_is_among(
        word, "λ Λ 𝜆 Є є ∈ ∊ € ɛ Ɛ ℇ ℰ 𝜀 𝜖 𝛆 𝛜 έ ∅ Ø ø "
              "\uF065 \uF06C " /* the Symbol font's ε and λ, as a PDF gives them */
              "EPS Eps EPSILON lambda Lambda LAMBDA empty Empty EMPTY %empty "
              "<empty> <Empty> <eps> <epsilon> <ε> ⟨empty⟩ (empty) [empty] "
              "\\epsilon \\varepsilon \\lambda \\eps $\\epsilon$ $\\varepsilon$ &epsilon;");
}
