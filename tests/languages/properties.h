/* What holds of described languages. Each property tries one seed, and prints what goes wrong. */
#ifndef TESTS_LANGUAGES_PROPERTIES_H
#define TESTS_LANGUAGES_PROPERTIES_H

#include <stdbool.h>
#include <stdint.h>

/* A property must meet cases of both kinds, or it shows little. */
typedef struct census {
    uint64_t cases;
    uint64_t successes; /* those that were accepted, or ran to their end */
} census;

/* dialects.c: descriptions of IMP and Fortr-S read programs as the hand-written parsers do. */
bool described_dialects_agree(uint64_t seed, census *seen);

/* behaviour.c: a program in each built-in language, or in a random one, does what its twin does. */
bool builtin_languages_agree(uint64_t seed, census *seen);
bool invented_language_agrees(uint64_t seed, census *seen);

/* mutants.c: a description with a few words changed is rejected, or else works. */
bool mutants_are_sound(uint64_t seed, census *seen);

#endif
