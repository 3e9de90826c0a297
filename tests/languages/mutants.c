/* A fuzzer changes bytes, which mostly ends in the reader. Whole words reach the later checks. */
#include "fuzz/descriptions.h"
#include "languages/invention.h"
#include "languages/properties.h"

#include <imp/language.h>

#include <stdlib.h>
#include <string.h>

enum {
    MUTANTS = 40
};

static const char *const spare_words[] = {"eps",        "[VarName]",
                                          "[Number]",   "[EndLine]",
                                          "[ProgName]", "$",
                                          "$1",         "$2",
                                          "$3",         "|",
                                          "| eps",      "-",
                                          "+",          "not",
                                          "skip",       "true",
                                          "=> skip",    "=> sequence",
                                          "=> print",   "=> declare",
                                          "=> if",      "=> for",
                                          "=> -",       "=> not",
                                          "=> implies", "=> - $3 $2 $1",
                                          "=> true"};

typedef struct stretch {
    int start;
    int end;
} stretch;

/* A word, or now and then the rest of its line. The settings at the top are the fuzzer's. */
static stretch random_stretch(const char *description, dice *d)
{
    const size_t first =
        (size_t)(strstr(description, "Program") - description) + strlen("Program ");
    size_t start = first + roll_below(d, strlen(description) - first);
    start += strspn(description + start, " ");
    while (start > first && !strchr(" \n", description[start - 1]))
        start--;
    return (stretch){(int)start,
                     (int)(start + strcspn(description + start, one_in(d, 8) ? "\n" : " \n"))};
}

static void mutate(text *description, dice *d)
{
    char *old = description->bytes;
    const stretch place = random_stretch(old, d);
    const stretch copied = random_stretch(old, d);
    const uint32_t kind = roll_below(d, 3);
    const char *spare = kind == 0 ? spare_words[roll_below(d, LENGTH_OF(spare_words))] : "";
    const int resumed = kind == 2 || one_in(d, 2) ? place.end : place.start;
    *description =
        text_of("%.*s %s%.*s %s", place.start, old, spare,
                kind == 1 ? copied.end - copied.start : 0, old + copied.start, old + resumed);
    free(old);
}

static text random_description(dice *d)
{
    const char *name = imp_builtin_language_name(roll_below(d, 20));
    if (!name) {
        invention made;
        invent(&made, d);
        return made.description;
    }
    imp_language *language;
    REQUIRE(imp_language_for_name(NULL, name, &language) == IMP_OK);
    const text description = text_of("%s", imp_source_text(imp_language_description(language)));
    imp_language_free(language);
    return description;
}

/* A mutant that works is the parent of the next, so they drift far from where they began. */
bool mutants_are_sound(uint64_t seed, census *seen)
{
    dice d = {seed};
    text parent = random_description(&d);
    for (size_t i = 0; i < MUTANTS; i++) {
        text mutant = text_of("%s", parent.bytes);
        mutate(&mutant, &d);
        const bool works = try_description(mutant.bytes, mutant.length) > 0;
        seen->cases++;
        seen->successes += works;
        free(works ? parent.bytes : mutant.bytes);
        parent = works ? mutant : parent;
    }
    free(parent.bytes);
    return true;
}
