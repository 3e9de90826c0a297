#ifndef IMP_WORKBENCH_ANALYSIS_LOOKAHEAD_H
#define IMP_WORKBENCH_ANALYSIS_LOOKAHEAD_H

#include "workbench/analysis/sets.h"
#include "workbench/analysis/string_sets.h"

struct imp_lookahead {
    imp_owners owners;
    imp_grammar *grammar;
    uint32_t k;
    bool decisive;
    imp_string_set *sets[IMP_SET_KINDS]; /* by owner; each is sorted */
};

/* Another handle to the same sets, for imp_lookahead_free. */
imp_lookahead *imp_lookahead_share(const imp_lookahead *lookahead);

#endif
