#ifndef IMP_BASE_SUPPORT_CLOCK_H
#define IMP_BASE_SUPPORT_CLOCK_H

#include <stdint.h>
#include <time.h>

enum {
    IMP_NANOSECONDS_PER_SECOND = 1000 * 1000 * 1000
};

/* Nanoseconds since some fixed moment. Time is kept in integers, which no floating-point mode can
 * round or trap. */
static inline int64_t imp_clock_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * IMP_NANOSECONDS_PER_SECOND + now.tv_nsec;
}

#endif
