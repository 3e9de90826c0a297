#include "languages/properties.h"
#include "languages/reading.h"
#include "random/generator.h"
#include "random/sentences.h"

#include <stdlib.h>

enum {
    SENTENCES = 8,
    MUTATIONS = 4,
};

typedef struct described_dialect {
    const char *path;
    imp_dialect dialect;
    likeness likeness;
} described_dialect;

/* Fortr-S has rules for the blank lines that a described language's parser never sees. */
static const described_dialect dialects[] = {
    {DESCRIPTIONS "/imp.lang", IMP_DIALECT_IMP, SAME_SPANS},
    {DESCRIPTIONS "/imp-ll1.lang", IMP_DIALECT_IMP, SAME_DERIVATION},
    {DESCRIPTIONS "/fortr-s.lang", IMP_DIALECT_FORTR_S, SAME_SPANS},
};

typedef struct trial {
    const described_dialect *subject;
    imp_language *language;
    census *seen;
} trial;

/* The messages show the places of the operators, and all that the checker finds. */
static text complaints_about(const sample *s, bool *is_accepted)
{
    imp_options *options = sample_options(s);
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_ast *ast = sample_analyze(s, options, diagnostics);
    *is_accepted = ast != NULL;
    text result;
    FILE *out = text_open(&result);
    if (ast)
        imp_diagnostics_render(diagnostics, IMP_DIAGNOSTICS_TEXT, imp_writer_for_file(out));
    else
        fputs(imp_diagnostics_error_count(diagnostics) > 0 ? "an error" : "no error", out);
    text_close(&result);
    imp_ast_free(ast);
    imp_diagnostics_free(diagnostics);
    imp_options_free(options);
    return result;
}

static bool program_agrees(const trial *t, text source)
{
    const sample by_hand = {source, .dialect = t->subject->dialect};
    const sample described = {source, .language = t->language};
    bool is_accepted;
    const text expected = complaints_about(&by_hand, &is_accepted);
    const text found = complaints_about(&described, &is_accepted);
    const bool agrees = read_alike(&by_hand, &described, t->subject->likeness) &&
                        texts_agree("the diagnostics", &expected, &found, stdout);
    if (!agrees)
        printf("under %s:\n%s\n", t->subject->path, source.bytes);
    t->seen->cases++;
    t->seen->successes += is_accepted;
    free(expected.bytes);
    free(found.bytes);
    return agrees;
}

static bool sentences_agree(const trial *t, uint64_t seed)
{
    imp_grammar *grammar;
    REQUIRE(imp_grammar_for_dialect(NULL, t->subject->dialect, &grammar) == IMP_OK);
    speaker voice = speaker_for(grammar, seed);
    bool agrees = true;
    for (size_t i = 0; i < SENTENCES; i++) {
        const sentence original = random_sentence(&voice);
        for (size_t m = 0; m <= MUTATIONS && agrees; m++) {
            sentence changed = original;
            for (size_t times = 0; times < (m + 1) / 2; times++)
                mutate_sentence(&voice, &changed);
            const text source = sentence_text(grammar, &changed);
            agrees = program_agrees(t, source);
            free(source.bytes);
        }
    }
    speaker_free(&voice);
    imp_grammar_free(grammar);
    return agrees;
}

bool described_dialects_agree(uint64_t seed, census *seen)
{
    bool agrees = true;
    for (size_t i = 0; i < LENGTH_OF(dialects) && agrees; i++) {
        imp_source *description;
        REQUIRE(imp_source_from_path(NULL, dialects[i].path, NULL, &description) == IMP_OK);
        const trial t = {&dialects[i], language_of(description), seen};
        sample s = generate(dialects[i].dialect, seed);
        agrees = sentences_agree(&t, seed) && program_agrees(&t, s.source);
        sample_free(&s);
        imp_language_free(t.language);
    }
    return agrees;
}
