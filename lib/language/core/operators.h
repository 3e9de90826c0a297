/* The operators that a rule can mean, and their usual spellings. */
#ifndef IMP_LANGUAGE_CORE_OPERATORS_H
#define IMP_LANGUAGE_CORE_OPERATORS_H

#include "base/semantics/operators.h"
#include "base/support/texts.h"

/* p -> q, which the tree holds as `not p or q`. */
#define IMP_OPERATOR_IMPLIES ((imp_operator)UINT8_MAX)

/* IMP_OPERATOR_NONE if the text is no usual spelling, in any case. A minus is a subtraction. */
imp_operator imp_operator_spelled(imp_text text);

static inline bool imp_can_be_prefix(imp_operator operation)
{
    return operation == IMP_OPERATOR_NOT || operation == IMP_OPERATOR_SUBTRACT ||
           operation == IMP_OPERATOR_ADD;
}

static inline bool imp_can_be_binary(imp_operator operation)
{
    return operation != IMP_OPERATOR_NONE && operation != IMP_OPERATOR_NOT;
}

static inline bool imp_is_comparison(imp_operator operation)
{
    return operation != IMP_OPERATOR_IMPLIES &&
           imp_operator_info_of(operation)->family == IMP_COMPARISON;
}

#endif
