/* Escapers, for imp_put_escaped, that keep any text as text in a document. */
#ifndef IMP_BASE_SUPPORT_MARKUP_H
#define IMP_BASE_SUPPORT_MARKUP_H

#include "base/support/escape.h"

/* For an element's content or a quoted attribute. Tabs and line ends stay as they are, and any
 * other unprintable character reads <U+001B>. */
bool imp_escape_html(imp_printer *out, uint32_t character);

/* For LaTeX's text mode, in any font and with no package. The result is ASCII: Greek letters,
 * arrows and accented letters become commands, and what LaTeX's own fonts lack reads <U+4E2D>. */
bool imp_escape_latex(imp_printer *out, uint32_t character);

/* The same, but TeX cannot merge a run of spaces. */
bool imp_escape_latex_keeping_spaces(imp_printer *out, uint32_t character);

/* How wide imp_escape_latex makes a character, at most, in columns of the typewriter font. */
size_t imp_latex_columns(uint32_t character);

#endif
