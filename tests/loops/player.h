/* A script, compiled in one way, that makes calls and writes down all that can be seen of each. */
#ifndef TESTS_LOOPS_PLAYER_H
#define TESTS_LOOPS_PLAYER_H

#include "loops/call.h"

#include <imp/imp.h>

typedef struct way {
    imp_engine engine;
    uint32_t optimization;
    uint32_t tier_threshold;
    bool is_metered;
    bool folds;
} way;

typedef struct player {
    const shape *shape;
    way way;
    imp_ast *ast;
    imp_options *options;
    imp_program *program;
    imp_run *run;
    imp_diagnostics *diagnostics;
} player;

typedef struct outcome {
    text seen; /* the output, the error, the variables and a digest of the memory */
    uint64_t steps;
    imp_code error;
    bool is_unspecified; /* it may depend on the bits of a NaN */
} outcome;

player player_new(const shape *s, const text *script, way w);
void player_free(player *p);

/* Starts from fresh `var`s. */
call player_prepare(player *p, uint32_t number);
/* The caller frees the text. */
outcome player_play(player *p, const call *c);

void print_call(const call *c, FILE *out);

#endif
