#include "support/scripts.h"

script script_of(const char *text, imp_options *options)
{
    imp_program *program = compiled(text, options);
    return (script){program, imp_run_new(program), imp_diagnostics_new(NULL)};
}

void script_free(script *s)
{
    imp_diagnostics_free(s->diagnostics);
    imp_run_free(s->run);
    imp_program_free(s->program);
}

void bind_signature(imp_options *options, const char *signature, imp_value_callback callback,
                    void *data)
{
    ck_assert_int_eq(imp_options_bind_signature(options, signature, callback, data, NULL), IMP_OK);
}

bool give_back(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)data, (void)run;
    *result = arguments[0];
    return true;
}

bool take_note(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)run, (void)result;
    const imp_writer writer = text_writer(data);
    return imp_value_render(arguments[0], writer) == IMP_OK && writer.write(writer.data, ";", 1);
}

void assert_value(imp_value value, const char *expected)
{
    text_buffer shown = {0};
    const imp_writer writer = text_writer(&shown);
    writer.write(writer.data, imp_type_name(value.type), strlen(imp_type_name(value.type)));
    if (value.type != IMP_TYPE_NONE) {
        writer.write(writer.data, " ", 1);
        ck_assert_int_eq(imp_value_render(value, writer), IMP_OK);
    }
    ck_assert_str_eq(shown.text, expected);
    text_free(&shown);
}

static imp_status status_of(const imp_diagnostics *diagnostics)
{
    if (imp_diagnostics_error_count(diagnostics) == 0)
        return IMP_OK;
    const imp_diagnostic *last =
        imp_diagnostics_at(diagnostics, imp_diagnostics_count(diagnostics) - 1);
    if (imp_diagnostic_severity(last) == IMP_SEVERITY_RUNTIME_ERROR)
        return IMP_RUNTIME_ERROR;
    return imp_diagnostic_code(last) == IMP_CODE_MISUSE ? IMP_MISUSE : IMP_REJECTED;
}

void assert_answer(imp_status status, imp_diagnostics *diagnostics, imp_value result,
                   const char *expected)
{
    ck_assert_int_eq(status, status_of(diagnostics));
    assert_value(result, status == IMP_OK ? expected : "nothing");
    assert_reported(expected, diagnostics, status == IMP_OK ? "" : expected);
}

void assert_call(const script *s, const char *function, const imp_value *arguments,
                 const char *expected)
{
    const imp_function *callee = imp_program_function(s->program, function);
    imp_value result = imp_value_int(-1);
    const imp_status status = imp_run_call_values(
        s->run, callee, arguments, imp_function_parameter_count(callee), s->diagnostics, &result);
    assert_answer(status, s->diagnostics, result, expected);
}

imp_value result_of(const script *s, const char *function, const imp_value *arguments)
{
    const imp_function *callee = imp_program_function(s->program, function);
    imp_value result;
    const imp_status status = imp_run_call_values(
        s->run, callee, arguments, imp_function_parameter_count(callee), s->diagnostics, &result);
    assert_reported(function, s->diagnostics, "");
    ck_assert_int_eq(status, IMP_OK);
    return result;
}

void assert_set(const script *s, const char *name, imp_value value, const char *expected)
{
    const imp_status status = imp_run_set_value(s->run, name, value, s->diagnostics);
    ck_assert_int_eq(status, status_of(s->diagnostics));
    assert_reported(name, s->diagnostics, expected);
}

void assert_refused(const char *text, imp_options *options, const char *expected)
{
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_program *program;
    const imp_status status = imp_compile(text, strlen(text), options, diagnostics, &program);
    ck_assert_msg(!program, "this compiles: %s", text);
    ck_assert_int_eq(status, status_of(diagnostics));
    assert_reported(text, diagnostics, expected);
    imp_diagnostics_free(diagnostics);
    imp_options_free(options);
}
