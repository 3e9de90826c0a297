/* Tokens, derivations and trees, written for people or for other programs.
 *
 * Output streams to the writer, and stops with IMP_IO_ERROR as soon as the writer fails.
 * A renderer answers IMP_MISUSE to a format that it lacks. Where a format cannot hold the input,
 * it reports the limit and answers IMP_REJECTED. In both cases it has written nothing. */
#ifndef IMP_RENDER_H
#define IMP_RENDER_H

#include <imp/tree.h>

IMP_BEGIN_DECLARATIONS

typedef enum imp_format {
    IMP_FORMAT_TEXT = 0,
    IMP_FORMAT_JSON = 1,
    IMP_FORMAT_DOT = 2,
    IMP_FORMAT_SVG = 3,
    IMP_FORMAT_LATEX = 4, /* a whole document for pdflatex */
    IMP_FORMAT_HTML = 5,  /* one page that loads nothing else */
    IMP_FORMAT_MARKDOWN = 6,
    IMP_FORMAT_CSV = 7,
} imp_format;

/* "text", "json", "dot", "svg", "latex", "html", "markdown" or "csv"; NULL past the last. */
IMP_API const char *imp_format_name(imp_format format);

/* The tokens and the symbol table, as text in the course's layout or as JSON. Text that the
 * scanner rejected is left out. */
IMP_API imp_status imp_tokens_render(const imp_tokens *tokens, imp_format format,
                                     imp_writer writer);

/* The rule numbers, as text on one line or as JSON. */
IMP_API imp_status imp_derivation_render(const imp_derivation *derivation, imp_format format,
                                         imp_writer writer);

/* The leftmost derivation of a parse tree, as text or as JSON: for each step the rule's number,
 * the rule and the sentential form that results. IMP_MISUSE for the tree of an AST. */
IMP_API imp_status imp_tree_render_steps(const imp_tree *tree, imp_format format,
                                         imp_diagnostics *diagnostics, imp_writer writer);

/* A tree as text, JSON, DOT, SVG, LaTeX or HTML. SVG starts Graphviz's `dot` from the PATH, and
 * is IMP_MISSING_TOOL if that is absent or fails. */
IMP_API imp_status imp_tree_render(const imp_tree *tree, imp_format format,
                                   imp_diagnostics *diagnostics, imp_writer writer);

/* Compares `length` bytes of output with the listing that was expected, for which any run of white
 * space is as good as another. Reports the first word that differs, and answers IMP_REJECTED. */
IMP_API imp_status imp_compare_listing(const imp_source *expected, const char *output,
                                       size_t length, imp_diagnostics *diagnostics);

IMP_END_DECLARATIONS

#endif
