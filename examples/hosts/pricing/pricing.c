/* Prices an order by a rule in a file. The rule uses a constant and two functions of the host's. */
#include <imp/imp.h>

#include <string.h>

static bool shipping(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)data;
    const imp_value country = arguments[0];
    if (country.length != 2)
        return imp_run_fail(run, "a country code has two letters");
    *result = imp_value_real(memcmp(country.as.text, "NL", 2) == 0 ? 4.5 : 12.0);
    return true;
}

static bool money(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)data, (void)result;
    char text[64];
    (void)snprintf(text, sizeof text, "EUR %.2f", arguments[0].as.real);
    return imp_run_return(run, imp_value_text(text, strlen(text)));
}

static imp_program *compile(const char *path, imp_diagnostics *diagnostics)
{
    imp_options *options = imp_options_new(NULL);
    imp_options_set_constant(options, "VAT", imp_value_real(0.21));
    imp_options_bind_signature(options, "shipping(text): real", shipping, NULL, diagnostics);
    imp_options_bind_signature(options, "money(real): text", money, NULL, diagnostics);

    imp_source *source;
    imp_program *program = NULL;
    if (imp_source_from_path(NULL, path, diagnostics, &source) == IMP_OK)
        imp_compile_source(source, options, diagnostics, &program);
    imp_source_free(source);
    imp_options_free(options);
    return program;
}

static void show(const char *country, imp_value bill)
{
    printf("%s: %.2f\n", country, imp_value_field(bill, "total").as.real);
    const imp_value notes = imp_value_field(bill, "notes");
    for (size_t i = 0; i < notes.length; i++) {
        const imp_value note = imp_value_at(notes, i);
        printf("  %.*s\n", (int)note.length, note.as.text);
    }
}

static bool quote(const imp_program *program, const char *country, imp_diagnostics *diagnostics)
{
    const imp_value pens[] = {imp_value_text("pen", 3), imp_value_real(1.5), imp_value_int(20)};
    const imp_value lamp[] = {imp_value_text("lamp", 4), imp_value_real(50), imp_value_int(1)};
    const imp_value items[] = {imp_value_list(pens, 3), imp_value_list(lamp, 3)};
    const imp_value order[] = {imp_value_list(items, 2), imp_value_text(country, strlen(country))};

    imp_run *run = imp_run_new(program);
    const imp_function *price = imp_program_function(program, "price");
    imp_value bill;
    const imp_status status = imp_run_call_values(run, price, order, 2, diagnostics, &bill);
    if (status == IMP_OK)
        show(country, bill);
    imp_run_free(run);
    return status == IMP_OK;
}

int main(int argc, char **argv)
{
    if (argc < 3) {
        (void)fputs("usage: pricing RULE.impx COUNTRY...\n", stderr);
        return 2;
    }
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_program *program = compile(argv[1], diagnostics);
    bool succeeded = program != NULL;
    for (int i = 2; succeeded && i < argc; i++)
        succeeded = quote(program, argv[i], diagnostics);
    imp_diagnostics_render(diagnostics, IMP_DIAGNOSTICS_TEXT, imp_writer_for_file(stderr));
    imp_program_free(program);
    imp_diagnostics_free(diagnostics);
    return succeeded ? 0 : 1;
}
