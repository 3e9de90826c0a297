/* What a file is written in, as far as its name and a glance at its text can tell. */
#ifndef IMP_GRAMMAR_NOTATION_DETECT_H
#define IMP_GRAMMAR_NOTATION_DETECT_H

#include <imp/source.h>

/* The ways to read a text. */
typedef enum imp_reading {
    IMP_READING_NONE,
    IMP_READING_STRICT,
    IMP_READING_PRINTED,
    IMP_READING_LETTERS,
    IMP_READING_EBNF,
    IMP_READING_ANTLR,
    IMP_READING_YACC,
} imp_reading;

imp_reading imp_reading_for_extension(const imp_source *source);

/* For a text that is no plain grammar. */
imp_reading imp_reading_for_text(const imp_source *source);

/* Whether the strict style would misread `S-->a`, `⟨T⟩⟨E⟩` or an undefined `⟨two words⟩`,
 * though it may accept them. */
bool imp_looks_printed(const imp_source *source);

/* Such as "a JFLAP file", if the text is in a format that is not read; or else NULL. */
const char *imp_foreign_format(const imp_source *source);

#endif
