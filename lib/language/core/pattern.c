#include "language/core/pattern.h"

#include <string.h>

/* Without this bound, ENDENDEND... would be searched to its end from every END. */
enum {
    LONGEST_BACKTRACK = 256
};

static bool is_visible(char byte)
{
    return byte > ' ' && byte <= '~';
}

/* Returns the text after the item, or NULL. */
static const char *read_item(imp_pattern *pattern, const char *text, uint16_t item)
{
    if (text[0] != '[') {
        if (!is_visible(text[0]) || strchr("]*+?()|\\^", text[0]))
            return NULL;
        pattern->matchers[(uint8_t)text[0]] |= item;
        return text + 1;
    }
    if (text[1] == '^' || text[1] == ']')
        return NULL;
    for (text++; text[0] != ']'; text++) {
        const char first = text[0];
        text += is_visible(first) && text[1] == '-' && text[2] != ']' ? 2 : 0;
        if (!is_visible(first) || !is_visible(text[0]) || first == '\\' || text[0] < first)
            return NULL;
        for (int32_t member = (uint8_t)first; member <= text[0]; member++)
            pattern->matchers[member] |= item;
    }
    return text + 1;
}

const char *imp_pattern_compile(imp_pattern *pattern, const char *text)
{
    *pattern = (imp_pattern){.text = text};
    char counts[IMP_LONGEST_PATTERN];
    uint32_t length = 0;
    for (; *text != '\0'; length++) {
        if (length == IMP_LONGEST_PATTERN)
            return "has more than 15 characters and sets";
        text = read_item(pattern, text, (uint16_t)(1U << length));
        if (!text)
            return "is no row of ASCII characters and [sets], each perhaps with *, + or ?";
        counts[length] = (char)(*text != '\0' && strchr("*+?", *text) ? *text++ : '1');
    }
    pattern->start = pattern->accepting = (uint16_t)(1U << length);
    for (uint32_t i = length; i-- > 0;) {
        const uint16_t item = (uint16_t)(1U << i);
        pattern->successors[i] = (uint16_t)(pattern->start | (strchr("*+", counts[i]) ? item : 0));
        pattern->start = (uint16_t)(item | (strchr("*?", counts[i]) ? pattern->start : 0));
    }
    return pattern->start & pattern->accepting ? "fits the empty text" : NULL;
}

uint32_t imp_pattern_match(const imp_pattern *pattern, const char *text)
{
    uint32_t longest = 0;
    uint32_t states = pattern->start;
    for (uint32_t at = 0;
         (uint8_t)text[at] < IMP_ASCII_COUNT && at - longest < LONGEST_BACKTRACK;) {
        uint32_t matchers = states & pattern->matchers[(uint8_t)text[at++]];
        if (matchers == 0)
            break;
        for (states = 0; matchers != 0; matchers &= matchers - 1)
            states |= pattern->successors[__builtin_ctz(matchers)];
        longest = states & pattern->accepting ? at : longest;
    }
    return longest;
}
