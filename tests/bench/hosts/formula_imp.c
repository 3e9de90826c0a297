#include "formula.h"

#include <imp/imp.h>

static imp_run *run;

static void compile_formula(void)
{
    const imp_formula_input inputs[] = {{"price", IMP_TYPE_REAL},
                                        {"count", IMP_TYPE_REAL},
                                        {"rebate", IMP_TYPE_REAL},
                                        {"rate", IMP_TYPE_REAL}};
    imp_program *program;
    if (imp_compile_formula(FORMULA, sizeof FORMULA - 1, inputs, 4, NULL, NULL, &program) != IMP_OK)
        exit(EXIT_FAILURE);
    run = imp_run_new(program);
    imp_program_free(program);
}

static double evaluate_formula(double price, double count, double rebate, double rate)
{
    const imp_value inputs[] = {imp_value_real(price), imp_value_real(count),
                                imp_value_real(rebate), imp_value_real(rate)};
    imp_value result;
    if (imp_run_evaluate(run, inputs, 4, NULL, &result) != IMP_OK)
        exit(EXIT_FAILURE);
    return result.as.real;
}

int main(int argc, char **argv)
{
    return run_formula(argc, argv);
}
