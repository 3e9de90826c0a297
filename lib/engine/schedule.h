/* Which of a program's spots the background compiles next.
 *
 * An inner loop gets hot first, but if it is short, the loop or the function around it soon
 * follows, and LLVM would do the same work twice. So a hot spot must first lead for a while. A
 * larger spot that runs report meanwhile takes the lead, and a leader that is not reported again
 * loses it. No spot need know which others contain it or call it. Work is counted in interpreted
 * nodes. */
#ifndef IMP_ENGINE_SCHEDULE_H
#define IMP_ENGINE_SCHEDULE_H
#include "engine/tasks.h"

/* A zeroed one has no leader. */
typedef struct imp_lead {
    uint32_t spot;
    uint32_t size;
    uint32_t first_size; /* of the hot spot that led first */
    int64_t since;       /* the time from which it did */
    uint64_t absence;    /* the work since the leader was last reported */
} imp_lead;

/* A zeroed one is empty. One thread at a time may use it. */
typedef struct imp_schedule {
    imp_lead lead;
    imp_task *tasks;
    bool is_waiting;       /* for the first of those, which compiles the leader */
    int64_t refused_since; /* the time from which others have had the thread; 0 if they have not */
} imp_schedule;

typedef struct imp_spot_report {
    uint32_t spot;
    uint32_t size; /* its nodes, and those of all that it may call */
    uint64_t work; /* since its previous report */
    bool is_hot;   /* one that is only warm can take the lead, but not be the first to lead */
} imp_spot_report;

typedef enum imp_prospect {
    IMP_IN_HAND,
    IMP_CROWDED_OUT, /* other programs have kept the thread for long */
    IMP_NOT_YET,     /* this process's first compilation must be a pause */
    IMP_NO_BACKGROUND,
} imp_prospect;

/* Starts to load LLVM or to compile the spot, if its time has come. */
imp_prospect imp_schedule_report(imp_schedule *schedule, const imp_program *program,
                                 imp_spot_report report);

/* True, once, when a task has ended. */
bool imp_schedule_collect(imp_schedule *schedule, uint32_t *spot, imp_native_code *code);

/* Whether the spot leads, or is being compiled. */
static inline bool imp_schedule_favours(const imp_schedule *schedule, uint32_t spot)
{
    return schedule->lead.size > 0 && schedule->lead.spot == spot;
}

#endif
