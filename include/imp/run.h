/* A run: the variables, input, output and limits with which a program executes.
 *
 * Make one per thread and use it as often as you like. Settings last until they are changed.
 *
 * A callback may execute any other run, and that of an extern may also call functions of its own.
 * Either fails with IMP_CODE_CALL_DEPTH if the stack is nearly spent. A longjmp or an exception out
 * of a callback abandons the whole execution, with every call that is nested in it, and the run can
 * then only be freed. */
#ifndef IMP_RUN_H
#define IMP_RUN_H

#include <imp/program.h>

IMP_BEGIN_DECLARATIONS

/* NULL if there is no memory, or no program. */
IMP_API imp_run *imp_run_new(const imp_program *program);

/* Inside one of its own callbacks, this frees the run once the execution has come to its end. */
IMP_API void imp_run_free(imp_run *run);

/* A pointer of the host's, for callbacks to find what belongs to this run. It starts as NULL. */
IMP_API void imp_run_set_user_data(imp_run *run, void *data);
IMP_API void *imp_run_user_data(const imp_run *run);

/* Executing. IMP_RUNTIME_ERROR adds the error to `diagnostics`, and leaves the run fit for use. */

/* Runs the main block. Every variable starts unassigned, except those that were set. */
IMP_API imp_status imp_run_main(imp_run *run, imp_diagnostics *diagnostics);

/* Calls a function of the run's program. It works on the host's texts, arrays and structs in place,
 * and gets a copy of a list or of any program's own value. IMP_MISUSE if the arguments do not fit
 * the parameters, or if it may resize memory of the host's.
 *
 * `result` may be NULL; its type is IMP_TYPE_NONE after a failure or for a function that returns
 * nothing. The run owns what it refers to, which lasts until the run's next execution ends. A text
 * may also be a part of an argument.
 *
 * From an extern of this run, the call is a part of the execution under way, and shares its limits.
 * It is IMP_MISUSE if the function may resize or replace a `var` that the waiting program refers
 * to. After a runtime error the callback may go on, except at a step or time limit or an
 * interruption. The result lasts until the callback calls again or has returned. */
IMP_API imp_status imp_run_call_values(imp_run *run, const imp_function *function,
                                       const imp_value *arguments, size_t count,
                                       imp_diagnostics *diagnostics, imp_value *result);
/* The same for a program from imp_compile_formula, with a value for each of its inputs. */
IMP_API imp_status imp_run_evaluate(imp_run *run, const imp_value *inputs, size_t count,
                                    imp_diagnostics *diagnostics, imp_value *result);

/* An integer, or an array that stays the host's and that the function may change. */
typedef struct imp_argument {
    bool is_array;
    int64_t value;
    int64_t *elements;
    size_t length;
} imp_argument;

IMP_API imp_argument imp_argument_integer(int64_t value);
IMP_API imp_argument imp_argument_array(int64_t *elements, size_t length);

/* imp_run_call_values for a function that has only ints and arrays of them. `result` gets 0 where
 * there is none. */
IMP_API imp_status imp_run_call(imp_run *run, const imp_function *function,
                                const imp_argument *arguments, size_t count,
                                imp_diagnostics *diagnostics, int64_t *result);

/* Why the last execution failed; IMP_CODE_NONE if it did not, or was refused. */
IMP_API imp_code imp_run_error(const imp_run *run);

/* The steps that the last execution took; 0 unless the program is metered. */
IMP_API uint64_t imp_run_steps(const imp_run *run);

/* Variables: a program's `var`s, and those of its main block */

/* Gives a `var` a copy of the value now, even from a callback. The value may be another program's:
 * records of one name are then copied field by field, and a field with no counterpart keeps its
 * value, or is zero inside an array or a map. The first field whose value is lost draws a warning.
 * During an execution only an extern may replace a `var` that owns memory, and only while the
 * program refers to no part of it.
 *
 * Or sets the value that a variable of the main block starts with; a text or an array must then
 * last while the run uses it. IMP_MISUSE, with nothing changed, if no variable of this name can
 * hold the value, or if that would pass the memory limit. */
IMP_API imp_status imp_run_set_value(imp_run *run, const char *name, imp_value value,
                                     imp_diagnostics *diagnostics);
/* The value of a `var`, whose numbers the host may read and write. It lasts until the run is reset
 * or freed, or anything resizes or replaces the `var` or a part of it: so do not pass an array of
 * numbers in it to a function that may. Or a final value of the last imp_run_main, borrowed until
 * the next. IMP_TYPE_NONE if there is no such value. */
IMP_API imp_value imp_run_get_value(imp_run *run, const char *name);
/* Gives each `var` its first value again. IMP_MISUSE from one of the run's own callbacks. */
IMP_API imp_status imp_run_reset(imp_run *run);
/* Forgets every value that was set or defined for the main block. */
IMP_API void imp_run_unset_all(imp_run *run);

/* The same for ints and arrays of them. False if there is no such value. */
IMP_API imp_status imp_run_set(imp_run *run, const char *name, int64_t value);
IMP_API bool imp_run_get(const imp_run *run, const char *name, int64_t *value);
IMP_API bool imp_run_get_array(const imp_run *run, const char *name, const int64_t **elements,
                               size_t *length);

/* The main block's names that have a final value, in the order of first assignment; NULL past the
 * last. */
IMP_API size_t imp_run_assigned_count(const imp_run *run);
IMP_API const char *imp_run_assigned_name(const imp_run *run, size_t index);

/* Input and output: standard input and standard output, until one of these says otherwise.
 * A NULL text or function undoes the setting. A callback that returns false fails the run. */

/* Read numbers and lines from this text, which must last while the run reads it. An execution goes
 * on where the last one stopped. This also removes the read callback. */
IMP_API void imp_run_set_input(imp_run *run, const char *text, size_t length);

/* Ask the callback for each `read`, of a real too. False without imp_run_fail means the end of the
 * input. */
typedef bool (*imp_read_callback)(void *data, imp_run *run, int64_t *value);
IMP_API void imp_run_on_read(imp_run *run, imp_read_callback callback, void *data);

/* Send the text that the program prints to a writer, at each line end. */
IMP_API void imp_run_set_output(imp_run *run, imp_writer writer);

/* Give the callback each integer that is printed. Standard output then gets nothing; a writer
 * still gets all the text. */
typedef bool (*imp_print_callback)(void *data, imp_run *run, int64_t value);
IMP_API void imp_run_on_print(imp_run *run, imp_print_callback callback, void *data);

/* For a callback to say why it fails: `return imp_run_fail(run, "no such record");`.
 * Copies the message, which may be NULL, and returns false. */
IMP_API bool imp_run_fail(imp_run *run, const char *message);

/* For an imp_value_callback whose result would not outlast it: copies that now, as in
 * `return imp_run_return(run, imp_value_text(buffer, length));`. False if that has failed the run.
 */
IMP_API bool imp_run_return(imp_run *run, imp_value result);

/* For a signal handler that is about to end the process: writes what the run has buffered for
 * standard output. It is async-signal-safe on the thread that executes the run, and gives up on a
 * reader that takes nothing. */
IMP_API void imp_run_rescue_output(imp_run *run);

/* Limits, for each execution; see <imp/options.h>. Executing with a step or time limit answers
 * IMP_MISUSE unless the program is metered, so that a limit is never ignored. */

IMP_API void imp_run_set_max_steps(imp_run *run, uint64_t steps);
IMP_API imp_status imp_run_set_timeout(imp_run *run, double seconds);
IMP_API void imp_run_set_max_memory(imp_run *run, uint64_t bytes);
IMP_API void imp_run_set_max_stack(imp_run *run, uint64_t bytes);

/* Stops the execution under way, or else the next one, with IMP_CODE_INTERRUPTED. Any thread or
 * signal handler may call it. IMP_MISUSE unless the program is metered. */
IMP_API imp_status imp_run_interrupt(imp_run *run);

/* Withdraws an interruption that came too late for the execution that it was meant for. */
IMP_API void imp_run_clear_interrupt(imp_run *run);

IMP_END_DECLARATIONS

#endif
