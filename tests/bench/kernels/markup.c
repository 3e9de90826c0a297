#include "random.h"
#include "twin.h"

#include <string.h>

typedef struct {
    char *bytes;
    size_t length, capacity;
} Buffer;

typedef struct {
    const char *start;
    size_t length;
} Name;

typedef struct {
    const char *at;
    int elements, attributes, characters;
} Parser;

static const char *const tags[] = {"p", "a", "div", "span", "section", "table"};
static const char *const attributes[] = {" id=\"top\"", " class=\"wide dark\"",
                                         " href=\"/docs/index.html\""};
static const char *const phrases[] = {"Hello", "see the next page", "42",
                                      "Prices include tax and delivery."};

enum {
    DEPTH = 4,
    TAG_COUNT = sizeof tags / sizeof *tags,
    ATTRIBUTE_COUNT = sizeof attributes / sizeof *attributes,
    PHRASE_COUNT = sizeof phrases / sizeof *phrases
};

static _Noreturn void fail(const char *message)
{
    fprintf(stderr, "%s\n", message);
    exit(EXIT_FAILURE);
}

static void append(Buffer *buffer, const char *part)
{
    const size_t length = strlen(part);
    if (buffer->length + length >= buffer->capacity) {
        buffer->capacity = 2 * (buffer->length + length) + 1;
        char *grown = realloc(buffer->bytes, buffer->capacity);
        if (!grown)
            fail("out of memory");
        buffer->bytes = grown;
    }
    memcpy(buffer->bytes + buffer->length, part, length + 1);
    buffer->length += length;
}

static void append_random_element(Buffer *source, int depth)
{
    const char *tag = tags[random_below(TAG_COUNT)];
    append(source, "<");
    append(source, tag);
    for (int i = (int)random_below(3); i > 0; i--)
        append(source, attributes[random_below(ATTRIBUTE_COUNT)]);
    append(source, ">");
    for (int i = (int)random_below(4); i > 0; i--) {
        if (depth > 0 && random_below(2) == 0)
            append_random_element(source, depth - 1);
        else
            append(source, phrases[random_below(PHRASE_COUNT)]);
    }
    append(source, "</");
    append(source, tag);
    append(source, ">");
}

static void expect(Parser *parser, char c)
{
    if (*parser->at != c)
        fail("unexpected character");
    parser->at++;
}

/* Gives the number of characters skipped. */
static int skip_to(Parser *parser, char c)
{
    const char *start = parser->at;
    while (*parser->at != c && *parser->at != '\0')
        parser->at++;
    return (int)(parser->at - start);
}

static Name parse_name(Parser *parser)
{
    const char *start = parser->at;
    while (*parser->at >= 'a' && *parser->at <= 'z')
        parser->at++;
    return (Name){start, (size_t)(parser->at - start)};
}

static void parse_attribute(Parser *parser)
{
    expect(parser, ' ');
    parse_name(parser);
    expect(parser, '=');
    expect(parser, '"');
    skip_to(parser, '"');
    expect(parser, '"');
    parser->attributes++;
}

static void parse_element(Parser *parser)
{
    expect(parser, '<');
    const Name name = parse_name(parser);
    while (*parser->at == ' ')
        parse_attribute(parser);
    expect(parser, '>');
    while (true) {
        parser->characters += skip_to(parser, '<');
        if (parser->at[0] == '<' && parser->at[1] == '/')
            break;
        parse_element(parser);
    }
    expect(parser, '<');
    expect(parser, '/');
    const Name closing = parse_name(parser);
    if (closing.length != name.length || memcmp(closing.start, name.start, name.length) != 0)
        fail("mismatched tag");
    expect(parser, '>');
    parser->elements++;
}

int main(void)
{
    const int n = (int)read_integer();
    const int rounds = (int)read_integer();
    Buffer source = {0};
    append(&source, "<body>");
    for (int i = 0; i < n; i++)
        append_random_element(&source, DEPTH);
    append(&source, "</body>");
    Parser parser = {0};
    for (int round = 1; round <= rounds; round++) {
        parser.at = source.bytes;
        parse_element(&parser);
    }
    print_integer(parser.elements);
    print_integer(parser.attributes);
    print_integer(parser.characters);
    free(source.bytes);
}
