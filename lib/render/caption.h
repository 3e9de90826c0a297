/* What a node says, the same in every format. */
#ifndef IMP_RENDER_CAPTION_H
#define IMP_RENDER_CAPTION_H

#include "base/support/escape.h"
#include "base/support/utf8.h"
#include "render/tree/tree.h"

/* Whether a node has a text that its label does not already show, as `begin` does. */
bool imp_shows_text(const imp_tree *tree, uint32_t node);

/* That text, with a string in quotes and nothing in it that a terminal would act on. */
void imp_put_node_text(imp_printer *out, const imp_tree *tree, uint32_t node);

enum {
    IMP_CAPTION_CHARACTERS = 40
};

/* Printable UTF-8, cut with an ellipsis after IMP_CAPTION_CHARACTERS. */
typedef struct imp_caption_part {
    char text[(IMP_CAPTION_CHARACTERS + 1) * IMP_UTF8_LONGEST];
    size_t length;
} imp_caption_part;

/* The words in a picture's box. Either part may be empty: `+` needs no "binary" before it. */
typedef struct imp_caption {
    imp_caption_part label;
    imp_caption_part text;
} imp_caption;

imp_caption imp_caption_for(const imp_tree *tree, uint32_t node);

/* Puts the label, then the text between `before` and `after`. */
void imp_put_caption(imp_printer *out, const imp_caption *caption, imp_escaper escape,
                     const char *before, const char *after);

/* "rule 13, line 2, column 5", or as much of it as the node has. */
void imp_put_node_origin(imp_printer *out, const imp_tree *tree, uint32_t node);

/* The look of a kind of node; colours are RRGGBB. */
typedef struct imp_node_style {
    const char *fill;
    const char *border;
} imp_node_style;

imp_node_style imp_style_for(imp_tree_kind kind);

#endif
