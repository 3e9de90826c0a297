/* Random sentences of any grammar, and their mutations. */
#ifndef TESTS_RANDOM_SENTENCES_H
#define TESTS_RANDOM_SENTENCES_H

#include "random/dice.h"

#include <imp/grammar.h>

enum {
    MOST_WORDS = 2000
};

typedef struct sentence {
    imp_grammar_symbol words[MOST_WORDS];
    uint32_t length;
    bool is_cut_short; /* since the grammar left no way to end it in time */
} sentence;

typedef struct rule_facts {
    bool can_end;
    bool was_used;
} rule_facts;

typedef struct speaker {
    const imp_grammar *grammar;
    dice dice;
    uint32_t *closing_rules; /* by nonterminal: one that leads to an end */
    rule_facts *rules;       /* by number */
} speaker;

/* The grammar must have a sentence. */
speaker speaker_for(const imp_grammar *grammar, uint64_t seed);
void speaker_free(speaker *s);

sentence random_sentence(speaker *s);

/* Inserts, removes or replaces a word, or cuts the sentence off. */
void mutate_sentence(speaker *s, sentence *changed);

/* With an example for each class of tokens. */
text sentence_text(const imp_grammar *grammar, const sentence *said);

#endif
