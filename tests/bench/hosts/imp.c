/* With the default options, but for the dialect. */
#include "host.h"

#include <imp/imp.h>

struct rule {
    imp_run *run;
    const imp_function *function;
};

static rule compile(const char *text, const imp_options *options)
{
    imp_program *program;
    require(imp_compile(text, strlen(text), options, NULL, &program) == IMP_OK);
    const rule compiled = {imp_run_new(program), imp_program_function(program, "f")};
    imp_program_free(program);
    return compiled;
}

static imp_options *options_for_impx(void)
{
    imp_options *options = imp_options_new(NULL);
    require(imp_options_set_dialect(options, IMP_DIALECT_IMPX) == IMP_OK);
    return options;
}

static rule *compile_rules(int64_t count)
{
    static rule *rules;
    rules = calloc((size_t)count, sizeof *rules);
    require(rules != NULL);
    imp_options *options = options_for_impx();
    for (int64_t i = 0; i < count; i++) {
        char text[LONGEST_RULE];
        snprintf(text, sizeof text,
                 "func f(price, quantity)\n"
                 "  total := price * quantity;\n"
                 "  if total > %" PRId64 " then total := total - 10 endif;\n"
                 "  return total + 3\n"
                 "endfunc\n",
                 FIRST_THRESHOLD + i);
        rules[i] = compile(text, options);
    }
    imp_options_free(options);
    return rules;
}

static int64_t call_rule(rule *rules, int64_t index, int64_t price, int64_t quantity)
{
    const imp_argument arguments[] = {imp_argument_integer(price), imp_argument_integer(quantity)};
    int64_t result;
    require(imp_run_call(rules[index].run, rules[index].function, arguments, 2, NULL, &result) ==
            IMP_OK);
    return result;
}

static bool serve(void *data, imp_run *run, const int64_t *arguments, int64_t *result)
{
    (void)data;
    (void)run;
    *result = host_function(arguments[0]);
    return true;
}

static int64_t loop_over_extern(int64_t count)
{
    imp_options *options = options_for_impx();
    require(imp_options_bind(options, "host", 1, serve, NULL) == IMP_OK);
    rule loop = compile("extern func host(n) func f(count, sum) "
                        "for i from 1 to count do sum := sum + host(i) done; return sum endfunc",
                        options);
    imp_options_free(options);
    return call_rule(&loop, 0, count, 0);
}

int main(int argc, char **argv)
{
    return run_host(argc, argv);
}
