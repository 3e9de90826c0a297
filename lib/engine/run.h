#ifndef IMP_ENGINE_RUN_H
#define IMP_ENGINE_RUN_H

#include "engine/program.h"
#include "runtime/library/callers.h"

/* A machine's list of arrays, with what it counts against the limits. */
typedef struct imp_array_list {
    struct imp_array *newest;
    uint64_t array_bytes;
    uint64_t stack_bytes;
} imp_array_list;

/* What the latest execution has set up, which serves the next if that is like it. */
typedef struct imp_prepared {
    const imp_function *function; /* NULL if there is none, or a limit has changed since */
    uintptr_t stack_frame;        /* from which the stack was claimed */
    size_t base;                  /* of its frame, among the interpreter's slots */
    const imp_native_code *code;  /* where that is or will be */
} imp_prepared;

struct imp_run {
    imp_interpreter interpreter; /* first, so that its hooks can find the run; has the frames */
    imp_host host;
    imp_program *program;
    void *user_data;
    imp_limits limits; /* for the next execution */
    imp_presets presets;
    uint32_t *preset_of;         /* by variable: the index in `presets` plus one, or 0 */
    imp_array_list final_arrays; /* of main, set aside so that they count against no later call */
    imp_call_mark call;          /* of the latest execution */
    imp_prepared prepared;
    bool is_executing;
    bool was_freed; /* by a callback, so it goes when the execution ends */
    bool has_state; /* main's frame holds the end of a run that succeeded */
};

/* variables.c */

/* Sets the machine's arrays aside as the final ones; and releases those. */
void imp_run_keep_arrays(imp_run *run);
void imp_run_release_final_arrays(imp_run *run);

bool imp_run_add_preset(imp_run *run, imp_preset preset);

/* Makes every variable of main unassigned, but for the presets. */
void imp_run_prepare_frame(imp_run *run);

bool imp_run_print_state(imp_run *run);

/* state.c */

/* For an execution: makes the `var`s unless they are there. False if that has failed the run. */
bool imp_run_open_state(imp_run *run, imp_site site);
void imp_run_close_state(imp_run *run);
/* The same for the host, which gets NULL if there is no memory or the limit is too low. */
int64_t *imp_run_state(imp_run *run);

#endif
