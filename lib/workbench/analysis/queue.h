/* A priority queue of nonterminals for shortest-path searches, the least length first. */
#ifndef IMP_WORKBENCH_ANALYSIS_QUEUE_H
#define IMP_WORKBENCH_ANALYSIS_QUEUE_H

#include <imp/grammar.h>

/* The length of a string that does not exist. */
#define IMP_NO_LENGTH UINT64_MAX

/* Forty rules can double a length forty times, so a sum stops growing before it overflows. */
static inline uint64_t imp_add_lengths(uint64_t left, uint64_t right)
{
    const uint64_t longest = UINT64_MAX / 4;
    if (left == IMP_NO_LENGTH || right == IMP_NO_LENGTH)
        return IMP_NO_LENGTH;
    return left + right < longest ? left + right : longest;
}

typedef struct imp_queued {
    uint64_t length;
    imp_grammar_symbol symbol;
} imp_queued;

/* The owner provides room for all that it will push. */
typedef struct imp_queue {
    imp_queued *items;
    size_t count;
} imp_queue;

void imp_queue_push(imp_queue *queue, imp_queued item);
imp_queued imp_queue_pop(imp_queue *queue);

#endif
