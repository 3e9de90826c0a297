#include "language/core/operators.h"

#include "base/support/attributes.h"

#include <string.h>
#include <strings.h>

static const struct {
    const char *text;
    imp_operator operation;
} spellings[] = {
    {"+", IMP_OPERATOR_ADD},           {"-", IMP_OPERATOR_SUBTRACT},
    {"*", IMP_OPERATOR_MULTIPLY},      {"/", IMP_OPERATOR_DIVIDE},
    {"div", IMP_OPERATOR_DIVIDE},      {"%", IMP_OPERATOR_REMAINDER},
    {"mod", IMP_OPERATOR_REMAINDER},   {"=", IMP_OPERATOR_EQUAL},
    {"==", IMP_OPERATOR_EQUAL},        {"<>", IMP_OPERATOR_NOT_EQUAL},
    {"!=", IMP_OPERATOR_NOT_EQUAL},    {"/=", IMP_OPERATOR_NOT_EQUAL},
    {"<", IMP_OPERATOR_LESS},          {"<=", IMP_OPERATOR_LESS_EQUAL},
    {">", IMP_OPERATOR_GREATER},       {">=", IMP_OPERATOR_GREATER_EQUAL},
    {"not", IMP_OPERATOR_NOT},         {"!", IMP_OPERATOR_NOT},
    {"and", IMP_OPERATOR_AND},         {"&&", IMP_OPERATOR_AND},
    {"or", IMP_OPERATOR_OR},           {"||", IMP_OPERATOR_OR},
    {"implies", IMP_OPERATOR_IMPLIES}, {"−", IMP_OPERATOR_SUBTRACT},
    {"×", IMP_OPERATOR_MULTIPLY},      {"÷", IMP_OPERATOR_DIVIDE},
    {"≠", IMP_OPERATOR_NOT_EQUAL},     {"≤", IMP_OPERATOR_LESS_EQUAL},
    {"≥", IMP_OPERATOR_GREATER_EQUAL}, {"¬", IMP_OPERATOR_NOT},
    {"∧", IMP_OPERATOR_AND},           {"∨", IMP_OPERATOR_OR},
};

imp_operator imp_operator_spelled(imp_text text)
{
    for (size_t i = 0; i < IMP_COUNT_OF(spellings); i++) {
        if (strlen(spellings[i].text) == (size_t)text.length &&
            strncasecmp(spellings[i].text, text.bytes, (size_t)text.length) == 0)
            return spellings[i].operation;
    }
    return IMP_OPERATOR_NONE;
}
