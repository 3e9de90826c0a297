#ifndef IMP_BASE_SUPPORT_CLOCK_H
#define IMP_BASE_SUPPORT_CLOCK_H

#include <time.h>

/* Seconds since some fixed moment. */
static inline double imp_clock_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

#endif
