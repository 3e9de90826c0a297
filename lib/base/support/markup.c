#include "base/support/markup.h"

#include "base/support/utf8.h"

#include <inttypes.h>
#include <string.h>

enum {
    CODE_POINT_COLUMNS = sizeof "<U+10FFFF>" - 1,
    SYMBOL_COLUMNS = 3, /* the ellipsis is the widest */
};

typedef struct spelling {
    uint32_t character;
    const char *latex;
} spelling;

static const spelling letters[] = {
    {0x00C0, "\\`{A}"},    {0x00C1, "\\'{A}"},   {0x00C2, "\\^{A}"},   {0x00C3, "\\~{A}"},
    {0x00C4, "\\\"{A}"},   {0x00C5, "\\r{A}"},   {0x00C6, "\\AE{}"},   {0x00C7, "\\c{C}"},
    {0x00C8, "\\`{E}"},    {0x00C9, "\\'{E}"},   {0x00CA, "\\^{E}"},   {0x00CB, "\\\"{E}"},
    {0x00CC, "\\`{I}"},    {0x00CD, "\\'{I}"},   {0x00CE, "\\^{I}"},   {0x00CF, "\\\"{I}"},
    {0x00D1, "\\~{N}"},    {0x00D2, "\\`{O}"},   {0x00D3, "\\'{O}"},   {0x00D4, "\\^{O}"},
    {0x00D5, "\\~{O}"},    {0x00D6, "\\\"{O}"},  {0x00D8, "\\O{}"},    {0x00D9, "\\`{U}"},
    {0x00DA, "\\'{U}"},    {0x00DB, "\\^{U}"},   {0x00DC, "\\\"{U}"},  {0x00DD, "\\'{Y}"},
    {0x00DF, "\\ss{}"},    {0x00E0, "\\`{a}"},   {0x00E1, "\\'{a}"},   {0x00E2, "\\^{a}"},
    {0x00E3, "\\~{a}"},    {0x00E4, "\\\"{a}"},  {0x00E5, "\\r{a}"},   {0x00E6, "\\ae{}"},
    {0x00E7, "\\c{c}"},    {0x00E8, "\\`{e}"},   {0x00E9, "\\'{e}"},   {0x00EA, "\\^{e}"},
    {0x00EB, "\\\"{e}"},   {0x00EC, "\\`{\\i}"}, {0x00ED, "\\'{\\i}"}, {0x00EE, "\\^{\\i}"},
    {0x00EF, "\\\"{\\i}"}, {0x00F1, "\\~{n}"},   {0x00F2, "\\`{o}"},   {0x00F3, "\\'{o}"},
    {0x00F4, "\\^{o}"},    {0x00F5, "\\~{o}"},   {0x00F6, "\\\"{o}"},  {0x00F8, "\\o{}"},
    {0x00F9, "\\`{u}"},    {0x00FA, "\\'{u}"},   {0x00FB, "\\^{u}"},   {0x00FC, "\\\"{u}"},
    {0x00FD, "\\'{y}"},    {0x00FF, "\\\"{y}"},  {0x010C, "\\v{C}"},   {0x010D, "\\v{c}"},
    {0x0152, "\\OE{}"},    {0x0153, "\\oe{}"},   {0x0160, "\\v{S}"},   {0x0161, "\\v{s}"},
    {0x0178, "\\\"{Y}"},   {0x017D, "\\v{Z}"},   {0x017E, "\\v{z}"},
};

/* Commands of math mode, without their backslash. */
static const spelling symbols[] = {
    {0x00AC, "neg"},
    {0x00B1, "pm"},
    {0x00B7, "cdot"},
    {0x00D7, "times"},
    {0x00F7, "div"},
    {0x0393, "Gamma"},
    {0x0394, "Delta"},
    {0x0398, "Theta"},
    {0x039B, "Lambda"},
    {0x039E, "Xi"},
    {0x03A0, "Pi"},
    {0x03A3, "Sigma"},
    {0x03A6, "Phi"},
    {0x03A8, "Psi"},
    {0x03A9, "Omega"},
    {0x03B1, "alpha"},
    {0x03B2, "beta"},
    {0x03B3, "gamma"},
    {0x03B4, "delta"},
    {0x03B5, "varepsilon"},
    {0x03B6, "zeta"},
    {0x03B7, "eta"},
    {0x03B8, "theta"},
    {0x03B9, "iota"},
    {0x03BA, "kappa"},
    {0x03BB, "lambda"},
    {0x03BC, "mu"},
    {0x03BD, "nu"},
    {0x03BE, "xi"},
    {0x03C0, "pi"},
    {0x03C1, "rho"},
    {0x03C2, "varsigma"},
    {0x03C3, "sigma"},
    {0x03C4, "tau"},
    {0x03C5, "upsilon"},
    {0x03C6, "varphi"},
    {0x03C7, "chi"},
    {0x03C8, "psi"},
    {0x03C9, "omega"},
    {0x03F5, "epsilon"},
    {0x2022, "bullet"},
    {0x2026, "ldots"},
    {0x2190, "leftarrow"},
    {0x2191, "uparrow"},
    {0x2192, "rightarrow"},
    {0x2193, "downarrow"},
    {0x2194, "leftrightarrow"},
    {0x21D0, "Leftarrow"},
    {0x21D2, "Rightarrow"},
    {0x21D4, "Leftrightarrow"},
    {0x2200, "forall"},
    {0x2203, "exists"},
    {0x2205, "emptyset"},
    {0x2208, "in"},
    {0x2217, "ast"},
    {0x2218, "circ"},
    {0x221E, "infty"},
    {0x2227, "wedge"},
    {0x2228, "vee"},
    {0x2229, "cap"},
    {0x222A, "cup"},
    {0x2248, "approx"},
    {0x2260, "neq"},
    {0x2261, "equiv"},
    {0x2264, "leq"},
    {0x2265, "geq"},
    {0x2282, "subset"},
    {0x2286, "subseteq"},
    {0x22A2, "vdash"},
    {0x22A3, "dashv"},
    {0x22A4, "top"},
    {0x22A5, "bot"},
    {0x27E8, "langle"},
    {0x27E9, "rangle"},
};

bool imp_escape_html(imp_printer *out, uint32_t character)
{
    if (character == '&')
        imp_put(out, "&amp;");
    else if (character == '<')
        imp_put(out, "&lt;");
    else if (character == '>')
        imp_put(out, "&gt;");
    else if (character == '"' || character == '\'')
        imp_put_format(out, "&#%" PRIu32 ";", character);
    else if (imp_is_unprintable(character) && character != '\n' && character != '\t')
        imp_put_format(out, "&lt;U+%04" PRIX32 "&gt;", character);
    else
        return false;
    return true;
}

static const char *find_spelling(const spelling *table, size_t count, uint32_t character)
{
    for (size_t i = 0; i < count; i++) {
        if (table[i].character == character)
            return table[i].latex;
    }
    return NULL;
}

static bool is_printable_ascii(uint32_t character)
{
    return character >= ' ' && character <= '~';
}

/* Of LaTeX's default fonts, only the typewriter has every ASCII character in its place. */
static bool escape_latex_ascii(imp_printer *out, char character)
{
    if (strchr("#%&", character))
        imp_put_format(out, "\\%c", character);
    else if (strchr("<>|\"", character))
        imp_put_format(out, "\\texttt{%c}", character);
    else if (strchr("\\{}$^_~`", character))
        imp_put_format(out, "\\textup{\\texttt{\\symbol{%d}}}", character);
    else if (strchr("-'[]*", character)) /* no ligature, and no argument of a command before it */
        imp_put_format(out, "{%c}", character);
    else
        return false;
    return true;
}

bool imp_escape_latex(imp_printer *out, uint32_t character)
{
    if (is_printable_ascii(character))
        return escape_latex_ascii(out, (char)character);
    const char *letter = find_spelling(letters, IMP_COUNT_OF(letters), character);
    const char *symbol = find_spelling(symbols, IMP_COUNT_OF(symbols), character);
    if (letter)
        imp_put(out, letter);
    else if (symbol)
        imp_put_format(out, "\\ensuremath{\\%s}", symbol);
    else
        imp_put_format(out, "\\texttt{<U+%04" PRIX32 ">}", character);
    return true;
}

bool imp_escape_latex_keeping_spaces(imp_printer *out, uint32_t character)
{
    if (character != ' ')
        return imp_escape_latex(out, character);
    imp_put(out, "~");
    return true;
}

size_t imp_latex_columns(uint32_t character)
{
    if (is_printable_ascii(character) || find_spelling(letters, IMP_COUNT_OF(letters), character))
        return 1;
    return find_spelling(symbols, IMP_COUNT_OF(symbols), character) ? SYMBOL_COLUMNS
                                                                    : CODE_POINT_COLUMNS;
}
