/* The pass after the scanner that gives some tokens of impx another terminal, by their context. */
#ifndef IMP_FRONT_SCANNER_CONTEXT_H
#define IMP_FRONT_SCANNER_CONTEXT_H

#include "front/scanner/tokens.h"

/* False if there is no memory. It changes nothing unless there is a dot, a square bracket, or a
 * word that is a keyword in some places. */
bool imp_apply_context(imp_tokens *tokens);

#endif
