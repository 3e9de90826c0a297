#include "grammar/notation/detect.h"

#include "base/support/identifier.h"
#include "base/support/memory.h"
#include "base/support/utf8.h"
#include "grammar/notation/plain_lexer.h"

#include <string.h>
#include <strings.h>

static bool has_extension(const imp_source *source, const char *extension)
{
    const char *dot = strrchr(imp_source_name(source), '.');
    return dot && strcasecmp(dot, extension) == 0;
}

imp_reading imp_reading_for_extension(const imp_source *source)
{
    if (has_extension(source, ".ebnf"))
        return IMP_READING_EBNF;
    if (has_extension(source, ".g4"))
        return IMP_READING_ANTLR;
    return has_extension(source, ".y") || has_extension(source, ".yy") ? IMP_READING_YACC
                                                                       : IMP_READING_NONE;
}

/* Text from a web page has blanks that only look like spaces. */
static const char *after_blanks(const char *text)
{
    uint32_t character = 0;
    for (size_t size; (size = imp_utf8_decode(text, strnlen(text, IMP_UTF8_LONGEST), &character)) &&
                      imp_is_blank(character);)
        text += size;
    return text;
}

static const char *after_space(const char *text)
{
    text = after_blanks(text);
    while (*text == '\n')
        text = after_blanks(text + 1);
    return text;
}

static const char *next_line(const char *line)
{
    return after_space(line + strcspn(line, "\n"));
}

static const char *first_line(const imp_source *source)
{
    return after_space(imp_source_text(source));
}

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static bool has_line(const imp_source *source, const char *start)
{
    for (const char *line = first_line(source); *line != '\0'; line = next_line(line)) {
        if (starts_with(line, start))
            return true;
    }
    return false;
}

/* What stands after the name on the next line that starts like a rule; "" if there is none. */
static const char *find_definer(const char *line)
{
    for (; *line != '\0'; line = next_line(line)) {
        imp_grammar_lexer lexer = {.text = line, .end = (uint32_t)strcspn(line, "\n")};
        imp_lex_rule_number(&lexer);
        const char *name = after_blanks(line + lexer.at);
        const char *end = line + imp_after_bracketed_name(line, (uint32_t)(name - line), lexer.end);
        while (imp_is_word_part(*end) ||
               (end > name && (*end == '\'' || (*end == '-' && imp_is_word_part(end[1])))))
            end = after_blanks(end + 1);
        const char *definer = after_space(end);
        if (end > name &&
            (strspn(definer, "=:") > 0 || starts_with(definer, "->") || starts_with(definer, "→") ||
             starts_with(definer, "<-") || starts_with(definer, "←")))
            return definer;
    }
    return "";
}

/* What follows a word and its blanks; NULL if the text does not start so. */
static const char *after_word(const char *text, const char *word)
{
    const char *end = starts_with(text, word) ? text + strlen(word) : NULL;
    return end && after_blanks(end) > end ? after_blanks(end) : NULL;
}

static bool has_antlr_header(const imp_source *source)
{
    for (const char *line = first_line(source); *line != '\0'; line = next_line(line)) {
        const char *after_parser = after_word(line, "parser");
        const char *name = after_word(after_parser ? after_parser : line, "grammar");
        if (name && name[strcspn(name, ";=:>\n")] == ';')
            return true;
    }
    return false;
}

static bool holds_any(const char *text, const char *const *parts)
{
    while (*parts && !strstr(text, *parts))
        parts++;
    return *parts != NULL;
}

imp_reading imp_reading_for_text(const imp_source *source)
{
    static const char *const yacc_marks[] = {
        "%token", "%empty", "%prec", "$$ =", "$$=", "); }", ");}", NULL};
    static const char *const quotes[] = {"\"", " '", "\t'", "\u00A0'", " ‘", "“", NULL};
    const char *definer = find_definer(first_line(source));
    const bool has_colon = definer[0] == ':' && strspn(definer, ":=") == 1;
    if (has_antlr_header(source))
        return IMP_READING_ANTLR;
    if (has_line(source, "%%") || (has_colon && holds_any(imp_source_text(source), yacc_marks)))
        return IMP_READING_YACC;

    /* `Grammar:` and `G = (V, T, P, S)` are titles, if arrows follow. */
    const char *second = find_definer(next_line(definer));
    if (starts_with(second, "->") || starts_with(second, "→"))
        return IMP_READING_NONE;

    /* Without quotes, `( E )` after a plain arrow means terminals, whatever else is wrong. */
    if (starts_with(definer, "::="))
        return holds_any(definer, quotes) ? IMP_READING_EBNF : IMP_READING_NONE;
    return strspn(definer, "=:") > 0 && !starts_with(definer, "=>") && !starts_with(definer, "==>")
               ? IMP_READING_EBNF
               : IMP_READING_NONE;
}

static bool has_glued_name(const char *text)
{
    for (const char *at = text; (at = strstr(at, "⟩"));) {
        at += strlen("⟩");
        const bool is_head =
            starts_with(at, "->") || starts_with(at, "→") || starts_with(at, "::=");
        if (!is_head && !strchr(" \t\n|", *at))
            return true;
    }
    for (const char *at = text; (at = strstr(at, "⟨")); at++) {
        if (at > text && !strchr(" \t\n|", at[-1]))
            return true;
    }
    return false;
}

bool imp_looks_printed(const imp_source *source)
{
    const char *line = first_line(source);
    while (*line == '#' || *line == '%')
        line = next_line(line);
    imp_grammar_lexer lexer = {.text = line,
                               .end = (uint32_t)strcspn(line, "\n"),
                               .style = IMP_STYLE_PRINTED,
                               .closer = ""};
    const uint32_t head_end = imp_lex_head(&lexer).span.end;
    if (imp_closer_of(line, head_end, IMP_STYLE_PRINTED)[0] && line[0] != '<')
        return has_line(source, "%undefined") || has_glued_name(line);
    return starts_with(line + head_end, "--");
}

const char *imp_foreign_format(const imp_source *source)
{
    static const struct {
        const char *start; /* of the text */
        const char *part;
        const char *format;
    } signatures[] = {
        {"<", "<structure>", "a JFLAP file"},
        {"<?xml", "", "an XML file"},
        {"<!DOCTYPE", "", "an HTML page"},
        {"<!doctype", "", "an HTML page"},
        {"<html", "", "an HTML page"},
        {"%PDF", "", "a PDF file"},
        {"{\\rtf", "", "an RTF file"},
        {"PK\3\4", "", "a Word document or another ZIP archive"},
        {"{", "\":", "a JSON file"},
        {"", "\\begin{", "LaTeX"},
        {"", "\\rightarrow", "LaTeX"},
        {"", "\\to ", "LaTeX"},
        {"", "PARSER_BEGIN", "a JavaCC grammar"},
        {"", "\nPRODUCTIONS", "a Coco/R grammar"},
        {"", "\nnon terminal", "a CUP grammar"},
        {"", "grammar({", "a Tree-sitter grammar"},
        {"", "%import common", "a Lark grammar"},
        {"", "yytext", "a scanner for lex or JFlex"},
        {"", " %x", "ABNF"},
        {"", " =/ ", "ABNF"},
        {"", " 1*", "ABNF"},
        {"", " *(\"", "ABNF"},
    };
    const char *text = first_line(source);
    const bool is_yacc =
        has_line(source, "%token") || imp_reading_for_extension(source) == IMP_READING_YACC;
    for (size_t i = 0; i < IMP_COUNT_OF(signatures) && !is_yacc; i++) {
        if (starts_with(text, signatures[i].start) && strstr(text, signatures[i].part))
            return signatures[i].format;
    }
    const char *definer = find_definer(text);
    if (starts_with(definer, "<-") || starts_with(definer, "←") || has_extension(source, ".peg"))
        return "a parsing expression grammar (PEG)";
    if (has_extension(source, ".abnf"))
        return "ABNF";
    if (has_extension(source, ".mly"))
        return "a grammar for ocamlyacc or Menhir";
    const bool has_slashes = definer[0] == '=' && strstr(definer, " / ") && !strchr(definer, '|') &&
                             !has_extension(source, ".ebnf");
    return has_slashes ? "ABNF or a PEG, with '/' for '|'" : NULL;
}
