#include "languages/properties.h"
#include "random/text.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
    USAGE_STATUS = 2
};

typedef struct property {
    const char *name;
    bool (*holds)(uint64_t seed, census *seen);
    const char *cases;
    const char *successes;
} property;

static const property properties[] = {
    {"dialects", described_dialects_agree, "programs", "were accepted"},
    {"builtin", builtin_languages_agree, "runs", "ended well"},
    {"invented", invented_language_agrees, "runs", "ended well"},
    {"mutants", mutants_are_sound, "descriptions", "ran programs"},
};

static bool holds_for(const property *p, uint64_t first, uint64_t count)
{
    census seen = {0};
    for (uint64_t seed = first; seed - first < count; seed++) {
        fprintf(stderr, "seed %" PRIu64 "\r", seed); /* for after a crash */
        if (!p->holds(seed, &seen)) {
            printf("FAILED: check_languages %s %" PRIu64 " 1\n", p->name, seed);
            return false;
        }
    }
    printf("%s: %" PRIu64 " %s, of which %" PRIu64 " %s\n", p->name, seen.cases, p->cases,
           seen.successes, p->successes);
    return count == 1 || (seen.successes > seen.cases / 10 && seen.successes < seen.cases);
}

int main(int argc, char **argv)
{
    for (size_t i = 0; i < LENGTH_OF(properties) && argc == 4; i++) {
        if (strcmp(argv[1], properties[i].name) == 0)
            return holds_for(&properties[i], strtoull(argv[2], NULL, 10),
                             strtoull(argv[3], NULL, 10))
                       ? EXIT_SUCCESS
                       : EXIT_FAILURE;
    }
    fputs("Usage: check_languages dialects|builtin|invented|mutants FIRST_SEED COUNT\n", stderr);
    return USAGE_STATUS;
}
