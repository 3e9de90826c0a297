#include "engine/schedule.h"

#include "base/support/clock.h"

enum {
    /* How long a spot must lead, in nanoseconds. Once a program has some native code, less is left
     * to gain, and its process would wait at its exit for a compilation that came too late. It is
     * time and not work, since a loop around native code does little work, yet may gain vectors. */
    FIRST_TERM = 700 * 1000,
    LATER_TERM = 6 * 1000 * 1000,

    LONGEST_ABSENCE = 1000 * 1000,

    /* A spot that is much larger than the first leader would keep that waiting for its code. */
    MOST_GROWTH = 2,
    FREE_GROWTH = 40,

    LONGEST_REFUSAL = IMP_NANOSECONDS_PER_SECOND / 4,
};

static bool outgrows_leader(const imp_lead *lead, uint32_t size)
{
    return size > lead->size && size <= (uint64_t)lead->first_size * MOST_GROWTH + FREE_GROWTH;
}

/* True if the spot has led already, and still does. */
static bool keeps_lead(imp_lead *lead, imp_spot_report report)
{
    const bool has_leader = lead->size > 0 && lead->absence < LONGEST_ABSENCE;

    lead->absence += report.work;
    if (has_leader && report.spot == lead->spot) {
        lead->absence = 0;
        return true;
    }
    if (has_leader && outgrows_leader(lead, report.size)) {
        *lead = (imp_lead){report.spot, report.size, lead->first_size, lead->since, 0};
    } else if (!has_leader && report.is_hot) {
        /* A larger spot that keeps taking the lead and losing it must not put off the choice. */
        const bool was_put_off = lead->size > lead->first_size;
        *lead = (imp_lead){report.spot, report.size, report.size,
                           was_put_off ? lead->since : imp_clock_now(), 0};
    }
    return false;
}

static int64_t term_of(const imp_schedule *schedule, const imp_program *program)
{
    if (program->settings.tier_threshold > 0)
        return 0;
    return schedule->tasks ? LATER_TERM : FIRST_TERM;
}

static imp_prospect note_refusal(imp_schedule *schedule)
{
    const int64_t now = imp_clock_now();
    if (schedule->refused_since == 0)
        schedule->refused_since = now;
    return now - schedule->refused_since > LONGEST_REFUSAL ? IMP_CROWDED_OUT : IMP_IN_HAND;
}

imp_prospect imp_schedule_report(imp_schedule *schedule, const imp_program *program,
                                 imp_spot_report report)
{
    if (schedule->is_waiting || !keeps_lead(&schedule->lead, report))
        return IMP_IN_HAND;
    if (imp_jit_is_exposed_to_exit() && !imp_background_hears_first_of_exit())
        return IMP_NOT_YET;
    if (imp_tasks_need_loading())
        return imp_start_loading() == IMP_BACKGROUND_UNAVAILABLE ? IMP_NO_BACKGROUND : IMP_IN_HAND;
    if (imp_clock_now() - schedule->lead.since < term_of(schedule, program))
        return IMP_IN_HAND;
    switch (imp_task_start(&schedule->tasks, program,
                           &program->bytecode.hot_spots.items[report.spot])) {
    case IMP_BACKGROUND_STARTED:
        schedule->is_waiting = true;
        schedule->refused_since = 0;
        return IMP_IN_HAND;
    case IMP_BACKGROUND_BUSY:
        return note_refusal(schedule);
    case IMP_BACKGROUND_UNAVAILABLE:
        return IMP_NO_BACKGROUND;
    }
    IMP_UNREACHABLE();
}

bool imp_schedule_collect(imp_schedule *schedule, uint32_t *spot, imp_native_code *code)
{
    if (!schedule->is_waiting || !imp_task_result(schedule->tasks, code))
        return false;
    *spot = schedule->lead.spot;
    *schedule = (imp_schedule){.tasks = schedule->tasks};
    return true;
}
