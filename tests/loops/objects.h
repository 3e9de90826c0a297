/* Which scripts and calls go through built objects. test_loop_objects.py compares what transcribe.c
 * prints of them with what object_host.c does. */
#ifndef TESTS_LOOPS_OBJECTS_H
#define TESTS_LOOPS_OBJECTS_H

#include "loops/call.h"

enum {
    OBJECT_CALLS = 250
};

/* The host of an object can neither set the main block's variables nor reach a `var`. */
static inline bool suits_object(const shape *s)
{
    return !s->is_main && s->home_of_c != IN_VAR;
}

static inline bool is_made_of_object(const call *c)
{
    return !c->may_not_end && !c->puns_reals;
}

#endif
