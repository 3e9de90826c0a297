/* Prices orders by a rule in a file. The rule uses a constant and a function of the host's. */
#include <imp/imp.h>

#include <string.h>

static bool shipping(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)data;
    const imp_value country = arguments[0];
    if (country.length != 2)
        return imp_run_fail(run, "a country code has two letters");
    result->as.real = memcmp(country.as.text, "NL", 2) == 0 ? 4.5 : 12.0;
    return true;
}

static imp_program *compile(const char *path, imp_diagnostics *diagnostics)
{
    imp_options *options = imp_options_new(NULL);
    imp_options_set_constant(options, "VAT", imp_value_real(0.21));
    const imp_type parameters[] = {IMP_TYPE_TEXT};
    imp_options_bind_values(options, "shipping", parameters, 1, IMP_TYPE_REAL, shipping, NULL);

    imp_source *source;
    imp_program *program = NULL;
    if (imp_source_from_path(NULL, path, diagnostics, &source) == IMP_OK)
        imp_compile_source(source, options, diagnostics, &program);
    imp_source_free(source);
    imp_options_free(options);
    return program;
}

static bool quote(const imp_program *program, const char *country, imp_diagnostics *diagnostics)
{
    imp_run *run = imp_run_new(program);
    const imp_function *price = imp_program_function(program, "price");
    const imp_value order[] = {imp_value_real(80), imp_value_text(country, strlen(country)),
                               imp_value_bool(true)};
    imp_value total;
    imp_run_call_values(run, price, order, 3, diagnostics, &total);
    if (total.type == IMP_TYPE_REAL)
        printf("%s: %.2f\n", country, total.as.real);
    imp_run_free(run);
    return total.type == IMP_TYPE_REAL;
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
