/* The bodies of a plain grammar as they are written, before their lexemes become symbols. */
#ifndef IMP_GRAMMAR_NOTATION_PLAIN_H
#define IMP_GRAMMAR_NOTATION_PLAIN_H

#include "grammar/notation/reader.h"

typedef struct imp_plain_body {
    imp_grammar_symbol head;
    imp_lexeme opener;   /* an arrow or a bar */
    imp_lexeme ender;    /* a bar, or the end of the line */
    imp_lexeme *lexemes; /* ε included */
    uint32_t count;
    imp_span meaning;
    bool ends_definition; /* no later body continues its head */
} imp_plain_body;

typedef struct imp_plain_text {
    imp_grammar_reader *reader;
    imp_plain_style style;
    imp_grammar_symbol last_head; /* any later nonterminal has no rule */
    IMP_VECTOR(imp_plain_body) bodies;
    IMP_VECTOR(imp_lexeme) lexemes; /* of all bodies, one after another */
} imp_plain_text;

#define IMP_EACH_BODY(body, plain)                                                                 \
    for (const imp_plain_body *(body) = (plain)->bodies.items;                                     \
         (body) < (plain)->bodies.items + (plain)->bodies.count; (body)++)

static inline imp_text imp_plain_word(const imp_plain_text *plain, imp_lexeme lexeme)
{
    return imp_reader_text(plain->reader, lexeme.span);
}

static inline bool imp_is_bare_terminal(const imp_plain_text *plain, imp_lexeme lexeme)
{
    return lexeme.kind == IMP_LEXEME_BARE &&
           imp_reader_classify(plain->reader, lexeme) == IMP_LOOSE_TERMINAL;
}

/* Whether it is one of the `words`, with no quotes. */
static inline bool imp_is_bare(const imp_plain_text *plain, imp_lexeme lexeme, const char *words)
{
    return imp_is_among(imp_plain_word(plain, lexeme), words) &&
           imp_is_bare_terminal(plain, lexeme);
}

static inline bool imp_is_own_head(const imp_plain_text *plain, const imp_plain_body *body,
                                   uint32_t at)
{
    return imp_reader_find(plain->reader, IMP_LOOSE_NONTERMINAL,
                           imp_plain_word(plain, body->lexemes[at])) == body->head;
}

/* A lint warns that valid text was probably meant as another grammar. */
bool imp_lint_ebnf(const imp_plain_text *plain); /* true if it has one */
void imp_lint_signs(const imp_plain_text *plain);

#endif
