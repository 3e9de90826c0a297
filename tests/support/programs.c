#include "support/programs.h"

#include <stdlib.h>

imp_options *options_for_engine(int engine)
{
    static const imp_engine engines[ENGINE_COUNT] = {IMP_ENGINE_JIT, IMP_ENGINE_INTERPRETER,
                                                     IMP_ENGINE_TIERED};
    imp_options *options = imp_options_new(NULL);
    ck_assert_int_eq(imp_options_set_dialect(options, IMP_DIALECT_IMPX), IMP_OK);
    ck_assert_int_eq(imp_options_set_engine(options, engines[engine]), IMP_OK);
    imp_options_set_tier_threshold(options, 1);
    return options;
}

static void assert_ok(imp_status status, imp_diagnostics *diagnostics)
{
    char *text = rendered(diagnostics);
    ck_assert_msg(status == IMP_OK, "%s:\n%.2000s", imp_status_message(status), text);
    free(text);
    imp_diagnostics_free(diagnostics);
}

imp_ast *analyzed(const char *name, const char *text, const imp_options *options)
{
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_source *source = source_named(name, text);
    imp_ast *ast;
    assert_ok(imp_analyze(source, options, diagnostics, &ast), diagnostics);
    imp_source_free(source);
    return ast;
}

imp_program *compiled(const char *text, imp_options *options)
{
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_program *program;
    assert_ok(imp_compile(text, strlen(text), options, diagnostics, &program), diagnostics);
    imp_options_free(options);
    return program;
}

imp_run *run_of(imp_program *program)
{
    imp_run *run = imp_run_new(program);
    ck_assert_ptr_nonnull(run);
    imp_program_free(program);
    return run;
}

static char *listed(const imp_diagnostics *diagnostics)
{
    char *lines;
    size_t size;
    FILE *out = open_memstream(&lines, &size);
    for (size_t i = 0; i < imp_diagnostics_count(diagnostics); i++) {
        const imp_diagnostic *entry = imp_diagnostics_at(diagnostics, i);
        const imp_position start = imp_diagnostic_start(entry);
        if (start.line > 0)
            fprintf(out, "%u:%u ", start.line, start.column);
        fprintf(out, "%s%s: %s",
                imp_diagnostic_severity(entry) == IMP_SEVERITY_WARNING ? "warning " : "",
                imp_code_name(imp_diagnostic_code(entry)), imp_diagnostic_message(entry));
        for (size_t j = 0; j < imp_diagnostic_note_count(entry); j++) {
            const imp_diagnostic *note = imp_diagnostic_note(entry, j);
            const imp_position place = imp_diagnostic_start(note);
            fprintf(out, place.line > 0 ? " | %u:%u " : " | ", place.line, place.column);
            fputs(imp_diagnostic_message(note), out);
        }
        fputc('\n', out);
    }
    fclose(out);
    return lines;
}

char *complaints_about(const char *name, const char *text)
{
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_source *source = source_named(name, text);
    const imp_status status = imp_analyze(source, NULL, diagnostics, NULL);
    ck_assert_int_eq(status, imp_diagnostics_error_count(diagnostics) > 0 ? IMP_REJECTED : IMP_OK);
    char *lines = listed(diagnostics);
    imp_source_free(source);
    imp_diagnostics_free(diagnostics);
    return lines;
}

static bool line_starts_as(const char *line, const char *pattern)
{
    if (*pattern == '\0' || *pattern == '\n')
        return true;
    if (*pattern == '*' && line_starts_as(line, pattern + 1))
        return true;
    if (*line == '\n' || (*pattern != '*' && *pattern != *line))
        return false;
    return line_starts_as(line + 1, pattern + (*pattern != '*'));
}

/* Frees the complaints. */
static void assert_lines(const char *text, char *complaints, const char *expected)
{
    const char *line = complaints;
    const char *pattern = expected;
    while (*line != '\0' && *pattern != '\0' && line_starts_as(line, pattern)) {
        line = strchr(line, '\n') + 1;
        pattern += strcspn(pattern, "\n");
        pattern += *pattern == '\n';
    }
    ck_assert_msg(*line == '\0' && *pattern == '\0', "for: %.200s\ngot:\n%.1500swanted:\n%s", text,
                  complaints, expected);
    free(complaints);
}

void assert_complaints(const char *name, const char *text, const char *expected)
{
    assert_lines(text, complaints_about(name, text), expected);
}

void assert_reported(const char *subject, imp_diagnostics *diagnostics, const char *expected)
{
    assert_lines(subject, listed(diagnostics), expected);
    imp_diagnostics_clear(diagnostics);
}

static void put_node(FILE *out, const imp_node *node)
{
    const imp_node_kind kind = imp_node_kind_of(node);
    if (kind == IMP_NODE_NUMBER) {
        fprintf(out, "%lld", (long long)imp_node_value(node));
    } else if (kind == IMP_NODE_REAL) {
        imp_value_render(imp_value_real(imp_node_real(node)), imp_writer_for_file(out));
    } else if (kind == IMP_NODE_BOOLEAN) {
        fputs(imp_node_value(node) ? "true" : "false", out);
    } else if (kind == IMP_NODE_VARIABLE || kind == IMP_NODE_STRING) {
        fputs(imp_node_name(node), out);
    } else {
        const imp_operator operation = imp_node_operator(node);
        fprintf(out, "(%s", operation ? imp_operator_symbol(operation) : imp_node_kind_name(kind));
        if (imp_node_name(node))
            fprintf(out, " %s", imp_node_name(node));
        for (const imp_node *child = imp_node_first_child(node); child;
             child = imp_node_next_sibling(child)) {
            ck_assert_ptr_eq(imp_node_parent(child), node);
            fputc(' ', out);
            put_node(out, child);
        }
        fputc(')', out);
    }
}

void assert_shape(const imp_node *node, const char *expected)
{
    char *text;
    size_t size;
    FILE *out = open_memstream(&text, &size);
    put_node(out, node);
    fclose(out);
    ck_assert_str_eq(text, expected);
    free(text);
}
