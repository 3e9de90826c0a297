/* imp-build: compiles a program to an executable, an object, assembly or LLVM IR. */
#include "build/cpu.h"
#include "build/linker.h"

#include <imp/frontend.h>
#include <imp/object.h>

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef enum build_flag {
    FLAG_OBJECT,
    FLAG_ASSEMBLY,
    FLAG_LLVM_IR,
    FLAG_NO_RUNTIME,
    FLAG_DEBUG,
    FLAG_TARGET,
    FLAG_CPU,
    FLAG_ENTRY,
    FLAG_HEADER,
} build_flag;

typedef struct build_settings {
    bool stops_before_linking;
    bool omits_runtime;
    imp_artifact artifact;
    const char *target;
    const char *cpu;
    const char *entry;
    const char *header;
} build_settings;

static cli_exit set_entry(cli_session *session, const char *name)
{
    const imp_status status = imp_options_set_entry(session->options, name);
    if (status == IMP_MISUSE)
        return cli_usage_error(
            session, "C cannot have a function named '%s'; choose another with --entry=NAME", name);
    return cli_exit_for(session, status);
}

static cli_exit apply(cli_session *session, int32_t id, cli_value value)
{
    build_settings *settings = session->settings;
    char folder[PATH_MAX];
    switch ((build_flag)id) {
    case FLAG_NO_RUNTIME:
        settings->omits_runtime = true;
        imp_options_set_emit_runtime(session->options, false);
        return CLI_SUCCESS;
    case FLAG_DEBUG:
        return cli_exit_for(
            session, imp_options_set_debug_info(session->options,
                                                getcwd(folder, sizeof folder) ? folder : "."));
    case FLAG_TARGET:
        settings->target = value.text;
        return cli_exit_for(session, imp_options_set_target(session->options, value.text));
    case FLAG_CPU:
        settings->cpu = value.text;
        return cli_exit_for(session, imp_options_set_cpu(session->options, value.text));
    case FLAG_ENTRY:
        settings->entry = value.text;
        return set_entry(session, value.text);
    case FLAG_HEADER:
        settings->header = value.text;
        return CLI_SUCCESS;
    case FLAG_OBJECT:
        break;
    case FLAG_ASSEMBLY: /* as with cc, the earliest stage wins */
        if (settings->artifact != IMP_ARTIFACT_LLVM_IR)
            settings->artifact = IMP_ARTIFACT_ASSEMBLY;
        break;
    case FLAG_LLVM_IR:
        settings->artifact = IMP_ARTIFACT_LLVM_IR;
        break;
    }
    settings->stops_before_linking = true;
    return CLI_SUCCESS;
}

/* The input's name with another extension, in the working folder. */
static char *stem_with(const cli_session *session, const char *extension)
{
    const char *name = cli_base_name(session->input);
    const bool has_stem = name[0] != '-' || (name[1] != '\0' && name[1] != '.');
    return cli_replace_extension(has_stem ? name : "a",
                                 has_stem || extension[0] != '\0' ? extension : ".out");
}

static cli_exit set_entry_from_stem(cli_session *session)
{
    char *stem = stem_with(session, "");
    if (!stem)
        return cli_exit_for(session, IMP_NO_MEMORY);
    for (char *at = stem; *at != '\0'; at++)
        *at = isalnum((unsigned char)*at) ? *at : '_';
    const cli_exit result = set_entry(session, stem);
    free(stem);
    return result;
}

static cli_exit emit(cli_session *session, const imp_ast *ast, imp_artifact artifact,
                     cli_output *output)
{
    return cli_exit_for(session, imp_emit(ast, session->options, artifact, session->diagnostics,
                                          cli_output_writer(output)));
}

/* The header is kept only if the code is. */
static cli_exit write_outputs(cli_session *session, const imp_ast *ast, const char *path)
{
    const build_settings *settings = session->settings;
    cli_output header;
    cli_output code;
    cli_exit result =
        settings->header ? cli_output_open(session, settings->header, &header) : CLI_SUCCESS;
    if (result != CLI_SUCCESS)
        return result;
    if (settings->header)
        result = emit(session, ast, IMP_ARTIFACT_C_HEADER, &header);
    if (result == CLI_SUCCESS)
        result = cli_output_open(session, path, &code);
    if (result == CLI_SUCCESS)
        result = cli_output_close(session, &code,
                                  settings->stops_before_linking
                                      ? emit(session, ast, settings->artifact, &code)
                                      : build_executable(session, ast, &code));
    if (result == CLI_SUCCESS) /* the same file by another name */
        result = cli_protect_input(session, cli_is_standard_stream(path) ? NULL : path,
                                   settings->header);
    return settings->header ? cli_output_close(session, &header, result) : result;
}

static cli_exit build_ast(cli_session *session, const imp_ast *ast)
{
    static const char *const extensions[] = {[IMP_ARTIFACT_OBJECT] = ".o",
                                             [IMP_ARTIFACT_ASSEMBLY] = ".s",
                                             [IMP_ARTIFACT_LLVM_IR] = ".ll"};
    const build_settings *settings = session->settings;
    const bool needs_entry =
        settings->stops_before_linking && (settings->header || !imp_ast_has_main(ast));
    cli_exit result = needs_entry && !settings->entry ? set_entry_from_stem(session) : CLI_SUCCESS;
    char *usual =
        stem_with(session, settings->stops_before_linking ? extensions[settings->artifact] : "");
    const char *path = session->output ? session->output : usual;
    if (result == CLI_SUCCESS && !path)
        result = cli_exit_for(session, IMP_NO_MEMORY);
    else if (result == CLI_SUCCESS && settings->header && strcmp(settings->header, path) == 0)
        result = cli_usage_error(session, "the header and the code cannot both be '%s'", path);
    else if (result == CLI_SUCCESS)
        result = write_outputs(session, ast, path);
    free(usual);
    return result;
}

static cli_exit build_file(cli_session *session)
{
    const build_settings *settings = session->settings;
    if ((settings->entry || settings->header) && !settings->stops_before_linking)
        return cli_usage_error(session, "--entry and --header go with -c, -S or --emit-llvm");
    if (settings->omits_runtime && settings->artifact == IMP_ARTIFACT_OBJECT)
        return cli_usage_error(session, "--no-runtime goes with -S or --emit-llvm");
    imp_source *source = NULL;
    imp_ast *ast = NULL;
    cli_exit result = check_cpu(session, settings->target, settings->cpu);
    if (result == CLI_SUCCESS)
        result = cli_read_source(session, session->input, &source);
    if (result == CLI_SUCCESS)
        result = cli_exit_for(session,
                              imp_analyze(source, session->options, session->diagnostics, &ast));
    cli_show_diagnostics(session);
    if (result == CLI_SUCCESS)
        result = build_ast(session, ast);
    imp_ast_free(ast);
    imp_source_free(source);
    return result;
}

int main(int argc, char **argv)
{
    static const cli_flag flags[] = {
        {"-c", NULL, "write an object, STEM.o, that needs only libc and perhaps libm", FLAG_OBJECT},
        {"-S", NULL, "write assembly, STEM.s", FLAG_ASSEMBLY},
        {"--emit-llvm", NULL, "write LLVM IR, STEM.ll", FLAG_LLVM_IR},
        {"--no-runtime", NULL, "with -S or --emit-llvm: only the program, for reading",
         FLAG_NO_RUNTIME},
        {"-g", NULL, "add debug information", FLAG_DEBUG},
        {"--target", "TRIPLE", "compile for another 64-bit machine", FLAG_TARGET},
        {"--cpu", "NAME", "a CPU of the target, or native; by default a generic one", FLAG_CPU},
        {"--entry", "NAME", "with -c: define int NAME(void) and NAME_f, not main", FLAG_ENTRY},
        {"--header", "FILE", "with -c: also write a C header for them", FLAG_HEADER},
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
    static const cli_command command = {
        "imp-build", "FILE", "Compile an IMP program to an executable or an object file.",
        flag_sets, build_file};
    build_settings settings = {.artifact = IMP_ARTIFACT_OBJECT};
    return cli_main(&command, &settings, argc, argv);
}
