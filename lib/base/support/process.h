/* Runs another program as a filter. */
#ifndef IMP_BASE_SUPPORT_PROCESS_H
#define IMP_BASE_SUPPORT_PROCESS_H

#include <imp/base.h>

typedef struct imp_filter {
    const char *const *arguments; /* the first is looked up in the PATH; NULL ends them */
    const char *input;
    size_t input_length;
    imp_writer output;
    imp_writer errors;
} imp_filter;

typedef enum imp_filter_result {
    IMP_FILTER_SUCCEEDED,
    IMP_FILTER_FAILED,      /* the program failed or was killed, or a writer returned false */
    IMP_FILTER_NOT_STARTED, /* errno says why */
} imp_filter_result;

/* Uses no shell and raises no SIGPIPE. If the host has reaped the program, its exit status is
 * lost and counts as a success, so check that the output is whole. */
imp_filter_result imp_filter_run(const imp_filter *filter);

#endif
