#include "base/semantics/operators.h"

#define ROW(its_family, name, its_symbol, its_token, ...)                                          \
    [IMP_OPERATOR_##name] = {.family = (its_family),                                               \
                             its_symbol,                                                           \
                             sizeof(its_symbol) - 1,                                               \
                             IMP_TOKEN_##its_token,                                                \
                             __VA_ARGS__},
#define ARITHMETIC(...) ROW(IMP_ARITHMETIC, __VA_ARGS__)
#define BITWISE(...) ROW(IMP_BITWISE, __VA_ARGS__)
#define COMPARISON(...) ROW(IMP_COMPARISON, __VA_ARGS__)
#define MEMBERSHIP(...) ROW(IMP_MEMBERSHIP, __VA_ARGS__)
#define LOGIC(...) ROW(IMP_LOGIC, __VA_ARGS__)

/* clang-format off */
const imp_operator_info imp_operators[IMP_OPERATOR_COUNT] = {
    IMP_ARITHMETIC_OPERATORS(ARITHMETIC)
    IMP_BITWISE_OPERATORS(BITWISE)
    IMP_COMPARISON_OPERATORS(COMPARISON)
    IMP_MEMBERSHIP_OPERATORS(MEMBERSHIP)
    IMP_LOGIC_OPERATORS(LOGIC)
};
/* clang-format on */

/* As a switch, this also makes sure that each public operator has its row. */
const char *imp_operator_symbol(imp_operator operation)
{
    switch (operation) {
        IMP_OPERATORS(IMP_OPERATOR_LABEL)
    case IMP_OPERATOR_NONE:
        return imp_operators[operation].symbol;
    }
    return "unknown";
}

imp_operator imp_operator_for_token(imp_token_kind token, bool is_unary)
{
#pragma GCC unroll 255
    for (uint32_t operation = IMP_OPERATOR_NONE + 1; operation < IMP_OPERATOR_COUNT; operation++) {
        if (imp_operators[operation].token == token &&
            imp_operators[operation].is_unary == is_unary)
            return (imp_operator)operation;
    }
    IMP_UNREACHABLE();
}
