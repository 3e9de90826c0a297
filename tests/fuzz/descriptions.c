#include "fuzz/descriptions.h"

#include "fuzz/diagnostics.h"
#include "fuzz/programs.h"
#include "random/sentences.h"

#include <imp/grammar_analysis.h>

#include <stdlib.h>

enum {
    SENTENCES = 4 /* of each grammar */
};

static bool try_sentence(const imp_language *language, const imp_grammar *grammar,
                         const sentence *said)
{
    const text program = sentence_text(grammar, said);
    const bool ran = try_program(IMP_DIALECT_AUTO, language, program.bytes, program.length);
    free(program.bytes);
    return ran;
}

static size_t try_sentences(const imp_language *language, const imp_grammar *grammar, uint64_t seed)
{
    speaker voice = speaker_for(grammar, seed);
    size_t ran = 0;
    for (size_t i = 0; i < SENTENCES; i++) {
        sentence said = random_sentence(&voice);
        ran += try_sentence(language, grammar, &said);
        for (size_t times = 0; times <= i; times++)
            mutate_sentence(&voice, &said);
        ran += try_sentence(language, grammar, &said);
    }
    speaker_free(&voice);
    return ran;
}

static void require_ll1(const imp_grammar *grammar)
{
    imp_analysis *analysis;
    REQUIRE(imp_grammar_analyze(grammar, &analysis) == IMP_OK && imp_analysis_is_ll1(analysis));
    imp_analysis_free(analysis);
}

size_t try_description(const void *bytes, size_t size)
{
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_source *source;
    imp_language *language;
    REQUIRE(diagnostics);
    REQUIRE(imp_source_from_bytes(NULL, "fuzz", bytes, size, NULL, &source) == IMP_OK);
    const imp_status status = imp_language_read(source, diagnostics, &language);
    imp_source_free(source);
    REQUIRE(status == (language ? IMP_OK : IMP_REJECTED));
    check_diagnostics(diagnostics, !language);
    imp_diagnostics_free(diagnostics);
    if (!language)
        return 0;
    require_ll1(imp_language_grammar(language));
    try_program(IMP_DIALECT_AUTO, language, bytes, size); /* which holds its comment signs */
    const size_t ran = try_sentences(language, imp_language_stated_grammar(language), size) +
                       try_sentences(language, imp_language_grammar(language), size);
    imp_language_free(language);
    return ran;
}
