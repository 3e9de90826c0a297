#include "formula.h"

#include <muParserDLL.h>

static muParserHandle_t parser;
static double inputs[4];

static void compile_formula(void)
{
    static const char *const names[] = {"price", "count", "rebate", "rate"};
    parser = mupCreate(muBASETYPE_FLOAT);
    for (size_t i = 0; i < 4; i++)
        mupDefineVar(parser, names[i], &inputs[i]);
    mupSetExpr(parser, FORMULA);
}

static double evaluate_formula(double price, double count, double rebate, double rate)
{
    inputs[0] = price;
    inputs[1] = count;
    inputs[2] = rebate;
    inputs[3] = rate;
    return mupEval(parser);
}

int main(int argc, char **argv)
{
    return run_formula(argc, argv);
}
