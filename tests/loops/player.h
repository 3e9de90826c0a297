/* A script, compiled in one way, that makes calls and writes down all that can be seen of each. */
#ifndef TESTS_LOOPS_PLAYER_H
#define TESTS_LOOPS_PLAYER_H

#include "loops/call.h"
#include "random/settings.h"

#include <imp/imp.h>

typedef struct player {
    const shape *shape;
    settings settings;
    imp_ast *ast;
    imp_options *options;
    imp_program *program;
    imp_run *run;
    imp_diagnostics *diagnostics;
} player;

typedef struct outcome {
    text seen;      /* the output, the error, the scalar `var`s and a digest of the memory */
    text variables; /* of the main block */
    uint64_t steps;
    imp_code error;
    bool is_unspecified; /* it may depend on the bits of a NaN */
} outcome;

/* The options that decide what the script means. The caller frees them. */
imp_options *options_of(const shape *s);
/* The same as flags of a command. */
void print_meaning(const shape *s, FILE *out);

/* Random ones that suit the script. */
settings settings_for(const shape *s, dice *d);

player player_new(const shape *s, const text *script, settings way);
/* The interpreter on the unfolded script, with a step limit. */
player oracle_new(const shape *s, const text *script);
void player_free(player *p);

/* Starts from fresh `var`s. */
call player_prepare(player *p, uint32_t number);
outcome player_play(player *p, const call *c);
void forget_outcome(outcome *o);

void print_call(const call *c, FILE *out);

#endif
