#include "random/spelling.h"

#include <string.h>

static bool has_any(const char *shape, const char *const *parts)
{
    while (*parts && !strstr(shape, *parts))
        parts++;
    return *parts != NULL;
}

bool dialect_allows(imp_dialect dialect, const char *shape)
{
    static const char *const only_in_impx[] = {
        "%",  "elif", "break", "continue", "($c",  "tick", "print()", "&",      "|",
        "~",  "<<",   ">>",    "wrap(",    "abs(", "min(", "max(",    "int($t", "0.0",
        "0x", "'",    "#",     "?",        "@",    "^",    NULL};
    static const char *const lacks[][10] = {
        [IMP_DIALECT_IMP] = {"true", "false"},
        [IMP_DIALECT_FORTR_S] = {"true", "false", "for ", " and ", " or ", "not ", "<", ">="},
        [IMP_DIALECT_BRACE] = {"for ", "print", "read", "/", "-$", "< ", ">"},
    };
    return dialect == IMP_DIALECT_IMPX ||
           !(has_any(shape, only_in_impx) || has_any(shape, lacks[dialect]));
}

void put_parameter(FILE *out, const char *name, imp_type type)
{
    fputs(name, out);
    if (type != IMP_TYPE_INT && type != IMP_TYPE_INT_ARRAY)
        fprintf(out, ": %s", type_word(type));
    fputs(is_among(type, ARRAYS) ? "[]" : "", out);
}

void put_result(FILE *out, imp_type type)
{
    fputc(')', out);
    if (!is_among(type, UNTYPED | INTS))
        fprintf(out, ": %s", type_word(type));
}

typedef struct word {
    const char *notation;
    const char *imp;
    const char *fortr_s;
    const char *brace;
} word;

/* `>` indents the lines that follow, and `<` ends that. */
static const word words[] = {
    {"; ", ";\n", "\n", ";\n"},
    {"begin ", "begin>\n", "BEGINPROG Random>\n", ""},
    {" end.", "<\nend\n", "<\nENDPROG\n", "\n"},
    {"if ", "if ", "IF (", "if "},
    {" then ", " then>\n", ") THEN>\n", " then {>\n"},
    {" else ", "<\nelse>\n", "<\nELSE>\n", "<\n} else {>\n"},
    {" endif", "<\nendif", "<\nENDIF", "<\n}"},
    {" endthen", "<\nendif", "<\nENDIF", "<\n} else {}"},
    {"while ", "while ", "WHILE (", "while "},
    {" do ", " do>\n", ") DO>\n", " do {>\n"},
    {" done", "<\ndone", "<\nENDWHILE", "<\n}"},
    {"print(", "print(", "PRINT(", NULL},
    {"read(", "read(", "READ(", NULL},
    {" elif ", "<\nelif ", NULL, NULL},
    {" is ", ">\n", NULL, NULL},
    {" endfunc ", "<\nendfunc\n", NULL, NULL},
};

static const word *word_at(const char *at)
{
    for (const word *w = words; w < words + LENGTH_OF(words); w++) {
        if (*at == w->notation[0] && strncmp(at, w->notation, strlen(w->notation)) == 0)
            return w;
    }
    return NULL;
}

static void put_spelling(FILE *out, const char *spelling, int *indent)
{
    REQUIRE(spelling);
    for (; *spelling != '\0'; spelling++) {
        if (*spelling == '>' || *spelling == '<')
            *indent += *spelling == '>' ? 2 : -2;
        else if (*spelling == '\n')
            fprintf(out, "\n%*s", *indent, "");
        else
            fputc(*spelling, out);
    }
}

static const char *spelling_in(imp_dialect dialect, const word *w)
{
    if (dialect == IMP_DIALECT_FORTR_S)
        return w->fortr_s;
    return dialect == IMP_DIALECT_BRACE ? w->brace : w->imp;
}

text spell(imp_dialect dialect, const char *program)
{
    text spelt;
    FILE *out = text_open(&spelt);
    int indent = 0;
    while (*program != '\0') {
        const word *w = word_at(program);
        if (w)
            put_spelling(out, spelling_in(dialect, w), &indent);
        else
            fputc(*program, out);
        program += w ? strlen(w->notation) : 1;
    }
    text_close(&spelt);
    return spelt;
}
