/* Any bytes as a program of each built-in language. */
#include "fuzz/programs.h"
#include "fuzz/target.h"

enum {
    MOST_LANGUAGES = 32
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static imp_language *languages[MOST_LANGUAGES]; /* loading takes longer than a trial */
    for (size_t i = 0; imp_builtin_language_name(i); i++) {
        REQUIRE(i < MOST_LANGUAGES);
        if (!languages[i])
            REQUIRE(imp_language_for_name(NULL, imp_builtin_language_name(i), &languages[i]) ==
                    IMP_OK);
        try_program(IMP_DIALECT_AUTO, languages[i], data, size);
    }
    return 0;
}
