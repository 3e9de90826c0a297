#include "render/caption.h"

#include "render/tree_formats.h"

#include <inttypes.h>
#include <string.h>

bool imp_shows_text(const imp_tree *tree, uint32_t node)
{
    const imp_name *text = imp_tree_text_of(tree, node);
    if (!text || tree->nodes[node].kind != IMP_TREE_TERMINAL)
        return text != NULL;
    return text != imp_tree_label_of(tree, node) && text->length > 0 &&
           strcmp(text->text, "\n") != 0;
}

void imp_put_node_text(imp_printer *out, const imp_tree *tree, uint32_t node)
{
    const imp_name *text = imp_tree_text_of(tree, node);
    if (tree->nodes[node].kind == IMP_TREE_STRING)
        imp_put_string(out, text->text, text->length);
    else
        imp_put_name(out, text, imp_escape_terminal);
}

/* A writer that stops its printer once the part is full. */
static bool fill_part(void *data, const char *bytes, size_t length)
{
    static const char ellipsis[] = "…";
    imp_caption_part *part = data;
    size_t characters = imp_utf8_count(part->text, part->length);
    for (size_t i = 0; i < length; i++) {
        if (!imp_utf8_is_continuation(bytes[i]) && characters++ == IMP_CAPTION_CHARACTERS) {
            memcpy(part->text + part->length, ellipsis, sizeof ellipsis);
            part->length += sizeof ellipsis - 1;
            return false;
        }
        part->text[part->length++] = bytes[i];
    }
    return true;
}

static bool text_says_all(imp_tree_kind kind)
{
    return kind == IMP_TREE_OPERATOR || kind == IMP_TREE_NAME || kind == IMP_TREE_LITERAL ||
           kind == IMP_TREE_STRING;
}

imp_caption imp_caption_for(const imp_tree *tree, uint32_t node)
{
    imp_caption caption = {0};
    imp_printer out;
    if (!text_says_all(tree->nodes[node].kind)) {
        imp_printer_start(&out, (imp_writer){fill_part, &caption.label});
        imp_put_name(&out, imp_tree_label_of(tree, node), imp_escape_terminal);
        (void)imp_printer_finish(&out);
    }
    if (imp_shows_text(tree, node)) {
        imp_printer_start(&out, (imp_writer){fill_part, &caption.text});
        imp_put_node_text(&out, tree, node);
        (void)imp_printer_finish(&out);
    }
    return caption;
}

void imp_put_caption(imp_printer *out, const imp_caption *caption, imp_escaper escape,
                     const char *before, const char *after)
{
    imp_put_escaped(out, caption->label.text, caption->label.length, escape);
    if (caption->text.length == 0)
        return;
    imp_put(out, caption->label.length > 0 ? " " : "");
    imp_put(out, before);
    imp_put_escaped(out, caption->text.text, caption->text.length, escape);
    imp_put(out, after);
}

void imp_put_node_origin(imp_printer *out, const imp_tree *tree, uint32_t node)
{
    const imp_tree_node *entry = &tree->nodes[node];
    const bool has_source = entry->span.start < entry->span.end;
    if (entry->rule > 0)
        imp_put_format(out, "rule %" PRIu32 "%s", entry->rule, has_source ? ", " : "");
    if (has_source) {
        const imp_position start = imp_source_position(tree->source, entry->span.start);
        imp_put_format(out, "line %" PRIu32 ", column %" PRIu32, start.line, start.column);
    }
}

imp_node_style imp_style_for(imp_tree_kind kind)
{
    switch (kind) {
    case IMP_TREE_NONTERMINAL:
    case IMP_TREE_CONSTRUCT:
        return (imp_node_style){"E3EDFB", "4A78B8"};
    case IMP_TREE_TERMINAL:
    case IMP_TREE_NAME:
        return (imp_node_style){"E2F4E4", "45914F"};
    case IMP_TREE_OPERATOR:
        return (imp_node_style){"FDEFD5", "C4861C"};
    case IMP_TREE_LITERAL:
    case IMP_TREE_STRING:
        return (imp_node_style){"F3E6F7", "9460A8"};
    case IMP_TREE_NONE:
    case IMP_TREE_EPSILON:
        break;
    }
    return (imp_node_style){"F6F7F8", "B4BAC2"};
}
