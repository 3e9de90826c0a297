#ifndef IMP_ENGINE_RUN_H
#define IMP_ENGINE_RUN_H

#include "engine/program.h"
#include "runtime/library/callers.h"

/* A recursion through the host keeps arguments on the stack at each level, so a function with no
 * more than this gets a smaller frame. */
enum {
    IMP_FEW_PARAMETERS = 8
};

/* One of the calls from the host that are under way: the first, or one that an extern has made. */
typedef struct imp_nest_level {
    imp_site extern_call;       /* the call whose callback started this level */
    const imp_value *arguments; /* NULL unless they may be needed: see imp_run_type_as_lent */
    size_t argument_count;
    /* The result of this level's latest call, which the host may still read */
    const imp_datatype *result_type; /* IMP_NO_TYPE if there is none */
    IMP_VECTOR(int64_t) result;
} imp_nest_level;

/* Where the result of the extern that is under way goes. */
typedef struct imp_awaited_result {
    const imp_function *function;
    int64_t *slots;
    bool is_given;
} imp_awaited_result;

/* What the latest execution has set up, which serves the next if that is like it. */
typedef struct imp_prepared {
    const imp_function *function; /* NULL if there is none, or a limit has changed since */
    uintptr_t stack_frame;        /* from which the stack was claimed */
    int64_t *frame;
    const imp_native_code *code; /* where that is or will be */
} imp_prepared;

struct imp_run {
    imp_interpreter interpreter; /* first, so that its hooks can find the run; has the frames */
    imp_host host;
    imp_program *program;
    void *user_data;
    imp_limits limits; /* for the next execution */
    imp_presets presets;
    uint32_t *preset_of;               /* by variable: the index in `presets` plus one, or 0 */
    IMP_VECTOR(imp_nest_level) levels; /* as many as have been needed */
    size_t nesting;                    /* the index of the innermost one that is under way */
    imp_awaited_result *awaited;       /* NULL if there is none */
    imp_call_mark call;                /* of the latest execution */
    imp_prepared prepared;
    uint16_t callback_distances[8]; /* see imp_run_is_in_extern */
    imp_code nested_error;
    bool is_executing;
    bool was_freed;  /* by a callback, so it goes when the execution ends */
    bool needs_care; /* so the end of an execution may have more to do than to answer */
    bool has_state;  /* main's frame holds the end of a run that succeeded */
    imp_heat heat[]; /* the interpreter's */
};

static inline int64_t *imp_run_main_frame(const imp_run *run)
{
    return imp_first_frame_of(run->interpreter.frames.first);
}

static inline size_t imp_run_frame_size(const imp_run *run, const imp_function *function)
{
    const imp_program *program = run->program;
    return program->entries ? function->frame.size
                            : program->bytecode.routines[function->index].frame_size;
}

/* Native code is called directly, also where the interpreter has handed over to it. */
static inline const imp_native_code *imp_run_code_of(const imp_run *run,
                                                     const imp_function *function)
{
    static const imp_native_code none = NULL;
    const imp_program *program = run->program;
    if (program->entries)
        return &program->entries[function->index];
    const imp_instruction *first =
        &program->bytecode.code.items[program->bytecode.routines[function->index].start];
    const bool is_spot =
        first->opcode == OP_HOT_SPOT && !program->bytecode.hot_spots.items[first->a].is_loop;
    return is_spot ? &run->interpreter.heat[first->a].code : &none;
}

static inline bool imp_run_execute(imp_run *run, const imp_function *function,
                                   const imp_prepared *prepared, int64_t depth)
{
    const imp_native_code code = *prepared->code;
    if (!code)
        return imp_interpret(&run->interpreter, function, depth);
    return code(&run->host.machine, prepared->frame, depth) != IMP_OUTCOME_FAILED;
}

/* calls.c */

/* Starts a chunk of frames after `used` slots of the current one. NULL if that has failed the run.
 */
int64_t *imp_run_open_frame(imp_run *run, const imp_function *function, size_t used);

/* Refuses an argument that can be neither lent nor converted, as far as that is seen at a glance.
 */
imp_status imp_check_host_arguments(const imp_function *function, const imp_value *arguments,
                                    imp_diagnostics *diagnostics);
/* Passes such arguments, executes the function and keeps its result. It answers IMP_MISUSE for an
 * argument, and otherwise IMP_OK even if the machine has failed. */
imp_status imp_run_function(imp_run *run, const imp_prepared *prepared, int64_t depth,
                            const imp_value *arguments, imp_diagnostics *diagnostics,
                            imp_value *result);
/* Of an array of plain records: the type that the host has lent it by, or else IMP_TYPE_ARRAY. */
imp_type imp_run_type_as_lent(const imp_run *run, const void *elements);

/* nesting.c */

/* Whether the caller is the callback of an extern of this run, or is below one. */
bool imp_run_is_in_extern(imp_run *run);
/* For a run that is executing. */
imp_status imp_run_call_nested(imp_run *run, const imp_function *function,
                               const imp_value *arguments, size_t count,
                               imp_diagnostics *diagnostics, imp_value *result);
/* Whether the program refers to a part of that `var` while it waits for the host. */
bool imp_run_is_in_use(const imp_run *run, const imp_global *var);

/* memory.c */

/* NULL if that has failed the run. */
imp_nest_level *imp_run_level(imp_run *run, imp_site site, size_t index);
/* Takes over the value in the slots as the innermost level's result, and gives a view of it. */
imp_value imp_run_keep_result(imp_run *run, imp_site site, const imp_datatype *type,
                              int64_t *slots);
/* Of this level and all within it. */
void imp_run_drop_results(imp_run *run, size_t level);
void imp_run_free_levels(imp_run *run);
/* The variables of a main block that has succeeded last until the next one starts. */
void imp_run_keep_variables(imp_run *run);
void imp_run_drop_variables(imp_run *run);
/* Between executions: frees what a failure has left behind. */
void imp_run_tidy(imp_run *run);

/* Work that the host asks for, and that needs the machine though it is no execution. Only the
 * memory limit holds for it. Its end gives the fault, if there was one, and leaves no trace of it.
 */
typedef struct imp_errand {
    imp_failure failure;
    bool is_watched;
} imp_errand;

imp_errand imp_run_begin_errand(imp_run *run);
const imp_fault *imp_run_end_errand(imp_run *run, const imp_errand *errand);

/* variables.c */

bool imp_run_add_preset(imp_run *run, imp_preset preset);

/* Makes every variable of main unassigned, but for the presets. */
void imp_run_prepare_frame(imp_run *run);

bool imp_run_print_state(imp_run *run);

/* state.c */

/* For an execution: makes the `var`s unless they are there. False if that has failed the run. */
bool imp_run_open_state(imp_run *run, imp_site site);
void imp_run_close_state(imp_run *run);
/* NULL until they are made. */
static inline int64_t *imp_run_state(const imp_run *run)
{
    return imp_slot_to_address(run->host.machine.words[IMP_WORD_STATE]);
}

#endif
