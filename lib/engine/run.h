#ifndef IMP_ENGINE_RUN_H
#define IMP_ENGINE_RUN_H

#include "engine/program.h"
#include "interpreter/interpreter.h"

struct imp_run {
    imp_interpreter interpreter; /* first, so that its hooks can find the run; has the frames */
    imp_host host;
    imp_program *program;
    imp_limits limits; /* for the next execution */
    imp_presets presets;
    uint32_t *preset_of; /* by variable: the index in `presets` plus one, or 0 */
    bool is_executing;
    bool has_state; /* main's frame holds the end of a run that succeeded */
};

/* variables.c */

bool imp_run_add_preset(imp_run *run, imp_preset preset);

/* Makes every variable of main unassigned, but for the presets. */
void imp_run_prepare_frame(imp_run *run);

bool imp_run_print_state(imp_run *run);

#endif
