#include "random.h"
#include "twin.h"

#include <string.h>

enum kind {
    KEYWORD,
    NAME,
    NUMBER,
    STRING,
    COMMENT,
    OPERATOR,
    PUNCTUATION,
    KINDS
};

static const char *const keywords[] = {"if", "else", "while", "return"};
static const char *const pieces[] = {
    "if ",
    "else ",
    "while ",
    "return ",
    "count",
    "index ",
    "total_2 ",
    "x",
    "buffer",
    "next_item ",
    "0",
    "1 ",
    "255",
    "3.25 ",
    " = ",
    " == ",
    " <= ",
    " != ",
    " + ",
    " - ",
    " * ",
    " / ",
    " < ",
    "(",
    ")",
    "[",
    "]",
    ", ",
    ";\n",
    ";\n    ",
    " {\n    ",
    "}\n",
    "\"done\"",
    "\"a \\\"b\\\" c\"",
    " // see the note above\n",
};

enum {
    KEYWORD_COUNT = sizeof keywords / sizeof *keywords,
    PIECE_COUNT = sizeof pieces / sizeof *pieces,
    ROOM_FOR_PIECE = 32
};

static char *random_source(int count)
{
    char *source = new_elements(count + 1, ROOM_FOR_PIECE);
    char *end = source;
    for (int i = 0; i < count; i++)
        for (const char *piece = pieces[random_below(PIECE_COUNT)]; *piece; piece++)
            *end++ = *piece;
    return source;
}

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

static bool is_operator(char c)
{
    return c == '+' || c == '-' || c == '*' || c == '/' || c == '<' || c == '>' || c == '=' ||
           c == '!';
}

static bool is_keyword(const char *word, size_t length)
{
    for (int i = 0; i < KEYWORD_COUNT; i++)
        if (strlen(keywords[i]) == length && memcmp(keywords[i], word, length) == 0)
            return true;
    return false;
}

/* NOLINTNEXTLINE(readability-function-cognitive-complexity): one loop, as in its twins */
static void scan(const char *source, int n, int counts[KINDS])
{
    int i = 0;
    while (i < n) {
        const int start = i;
        const char c = source[i++];
        if (c == ' ' || c == '\n')
            continue;
        enum kind kind;
        if (is_letter(c)) {
            while (i < n && (is_letter(source[i]) || is_digit(source[i])))
                i++;
            kind = is_keyword(source + start, (size_t)(i - start)) ? KEYWORD : NAME;
        } else if (is_digit(c)) {
            while (i < n && (is_digit(source[i]) || source[i] == '.'))
                i++;
            kind = NUMBER;
        } else if (c == '"') {
            while (i < n && source[i] != '"')
                i += source[i] == '\\' ? 2 : 1;
            i++;
            kind = STRING;
        } else if (c == '/' && i < n && source[i] == '/') {
            while (i < n && source[i] != '\n')
                i++;
            kind = COMMENT;
        } else if (is_operator(c)) {
            if (i < n && source[i] == '=')
                i++;
            kind = OPERATOR;
        } else {
            kind = PUNCTUATION;
        }
        counts[kind]++;
    }
}

int main(void)
{
    const int n = (int)read_integer();
    const int rounds = (int)read_integer();
    char *source = random_source(n);
    const int length = (int)strlen(source);
    int counts[KINDS] = {0};
    for (int round = 1; round <= rounds; round++)
        scan(source, length, counts);
    for (int kind = 0; kind < KINDS; kind++)
        print_integer(counts[kind]);
    free(source);
}
