/* What trees and grammar reports share in LaTeX. */
#ifndef IMP_RENDER_LATEX_H
#define IMP_RENDER_LATEX_H

#include "support/markup.h"

/* As imp_escape_latex, but TeX cannot merge a run of spaces. */
static inline bool imp_escape_latex_keeping_spaces(imp_printer *out, uint32_t character)
{
    if (character != ' ')
        return imp_escape_latex(out, character);
    imp_put(out, "~");
    return true;
}

#endif
