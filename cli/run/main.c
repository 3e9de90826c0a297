/* imp-run: compiles a program in memory and runs it. */
#include "common/output.h"
#include "run/formula.h"

#include <imp/frontend.h>
#include <imp/imp.h>

#include <stdlib.h>
#include <unistd.h>

enum {
    /* In nodes: about 400 statements, or a few tenths of a second of LLVM. */
    LARGEST_FOR_JIT = 3000,
    COST_OF_A_FUNCTION = 30, /* even an empty one goes through every pass */
};

typedef enum run_flag {
    FLAG_FORMULA,
    FLAG_ENGINE,
    FLAG_TIMEOUT,
    FLAG_TIER_THRESHOLD,
} run_flag;

typedef struct run_settings {
    const char *formula;
    imp_engine engine;
} run_settings;

static cli_exit set_timeout(cli_session *session, const char *text)
{
    char *rest;
    const double seconds = strtod(text, &rest);
    if (*rest != '\0' || seconds == 0 ||
        imp_options_set_timeout(session->options, seconds) != IMP_OK)
        return cli_usage_error(session, "--timeout takes seconds above 0, not '%s'", text);
    return CLI_SUCCESS;
}

static cli_exit set_tier_threshold(cli_session *session, const char *text)
{
    uint64_t count;
    const cli_exit result = cli_parse_count(session, "--tier-threshold", text, UINT32_MAX, &count);
    if (result == CLI_SUCCESS)
        imp_options_set_tier_threshold(session->options, (uint32_t)count);
    return result;
}

static cli_exit apply(cli_session *session, int32_t id, cli_value value)
{
    static const imp_engine engines[] = {IMP_ENGINE_JIT, IMP_ENGINE_INTERPRETER, IMP_ENGINE_TIERED};
    run_settings *settings = session->settings;
    if (id == FLAG_FORMULA) {
        if (settings->formula)
            return cli_usage_error(session, "one formula at a time");
        settings->formula = value.text;
        return CLI_SUCCESS;
    }
    if (id == FLAG_ENGINE) {
        settings->engine = engines[value.choice];
        return CLI_SUCCESS;
    }
    return id == FLAG_TIMEOUT ? set_timeout(session, value.text)
                              : set_tier_threshold(session, value.text);
}

static void rescue_output(void *run)
{
    imp_run_rescue_output(run);
}

/* What was printed before a run-time error is all of the program's output, so it is kept. */
static cli_exit run_into(cli_session *session, imp_run *run, cli_output *output)
{
    if (output->path)
        dup2(output->descriptor, STDOUT_FILENO);
    cli_cleanup cleanup;
    cli_cleanup_add(&cleanup, rescue_output, run);
    const imp_status status = imp_run_main(run, session->diagnostics);
    cli_cleanup_remove(&cleanup);
    cli_end_stage(session, "run");

    if (status == IMP_MISUSE) /* a library */
        return cli_output_close(session, output, CLI_REJECTED);
    const bool is_complete = imp_run_error(run) != IMP_CODE_WRITE_FAILED;
    const cli_exit result =
        cli_output_close(session, output, is_complete ? CLI_SUCCESS : CLI_RUNTIME_ERROR);
    return result == CLI_SUCCESS && status != IMP_OK ? CLI_RUNTIME_ERROR : result;
}

static cli_exit execute(cli_session *session, const imp_program *program)
{
    imp_run *run = imp_run_new(program);
    if (!run)
        return cli_exit_for(session, IMP_NO_MEMORY);
    cli_output output;
    cli_exit result = cli_output_open(session, session->output, &output);
    if (result == CLI_SUCCESS)
        result = run_into(session, run, &output);
    imp_run_free(run);
    return result;
}

static const imp_node *next_in_preorder(const imp_node *node)
{
    if (imp_node_first_child(node))
        return imp_node_first_child(node);
    while (node && !imp_node_next_sibling(node))
        node = imp_node_parent(node);
    return imp_node_next_sibling(node);
}

/* An ordinary program goes wholly through ORC. */
static imp_engine engine_for(const imp_ast *ast)
{
    const imp_node *root = imp_ast_root(ast);
    size_t cost = 0;
    for (const imp_node *node = root; node && cost <= LARGEST_FOR_JIT;
         node = next_in_preorder(node))
        cost += imp_node_parent(node) == root ? 1 + COST_OF_A_FUNCTION : 1;
    const imp_engine engine = cost <= LARGEST_FOR_JIT ? IMP_ENGINE_JIT : IMP_ENGINE_TIERED;
    return imp_engine_is_available(engine) ? engine : IMP_ENGINE_INTERPRETER;
}

static imp_status compile(const cli_session *session, const imp_source *source,
                          imp_program **program)
{
    const imp_engine wanted = ((const run_settings *)session->settings)->engine;
    imp_ast *ast;
    imp_status status = imp_analyze(source, session->options, session->diagnostics, &ast);
    if (status == IMP_OK)
        status = imp_options_set_engine(session->options,
                                        wanted == IMP_ENGINE_AUTO ? engine_for(ast) : wanted);
    if (status == IMP_OK)
        status = imp_compile_ast(ast, session->options, session->diagnostics, program);
    imp_ast_free(ast);
    return status;
}

static cli_exit run_file(cli_session *session)
{
    imp_source *source;
    imp_program *program = NULL;
    imp_options_set_standalone(session->options, true);
    cli_exit result = cli_read_source(session, session->input, &source);
    if (result == CLI_SUCCESS)
        result = cli_exit_for(session, compile(session, source, &program));
    cli_show_diagnostics(session);
    if (result == CLI_SUCCESS)
        result = execute(session, program);
    imp_program_free(program);
    imp_source_free(source);
    return result;
}

static cli_exit run_input(cli_session *session)
{
    const run_settings *settings = session->settings;
    if (!settings->formula)
        return session->input ? run_file(session) : cli_usage_error(session, "no input file");
    if (session->input)
        return cli_usage_error(
            session, "-e takes the place of a file, yet there is '%s'; put the formula in quotes",
            session->input);
    const imp_status status = imp_options_set_engine(session->options, settings->engine);
    return status == IMP_OK ? run_formula(session, settings->formula)
                            : cli_exit_for(session, status);
}

int main(int argc, char **argv)
{
    static const cli_flag flags[] = {
        {"-e", "FORMULA", "print the value of an impx expression; -D gives its inputs",
         FLAG_FORMULA},
        {"--engine", "jit|interp|tiered", "by default jit, or tiered for a long program",
         FLAG_ENGINE},
        {"--timeout", "SECONDS", "fail when the run takes longer", FLAG_TIMEOUT},
        {"--tier-threshold", "N", "tiered: compile after N iterations or calls",
         FLAG_TIER_THRESHOLD},
        {0},
    };
    static const cli_flag_set own_flags = {flags, apply};
    static const cli_flag_set *const flag_sets[] = {
        &own_flags,
        &cli_output_flags,
        &cli_dialect_flags,
        &cli_meaning_flags,
        &cli_codegen_flags,
        &cli_message_flags,
        NULL,
    };
    static const cli_command command = {"imp-run", "[FILE]",
                                        "Compile an IMP program to native code, and run it.",
                                        flag_sets, run_input};
    run_settings settings = {.engine = IMP_ENGINE_AUTO};
    return cli_main(&command, &settings, argc, argv);
}
