/* Reading and writing that outlasts a signal (EINTR), a descriptor that does not block (EAGAIN) and
 * a short transfer. Nothing else in the library calls read or write.
 *
 * A result is 0, an errno, or IMP_GAVE_UP. The functions on descriptors are async-signal-safe. */
#ifndef IMP_BASE_SUPPORT_TRANSFER_H
#define IMP_BASE_SUPPORT_TRANSFER_H

#include <imp/base.h>

enum {
    IMP_GAVE_UP = -1,
    IMP_WATCH_MILLISECONDS = 10,
};

/* A transfer with a watch never blocks for longer than that, and then asks whether to go on. */
typedef struct imp_watch {
    bool (*goes_on)(void *data);
    void *data;
} imp_watch;

/* `watch` may be NULL. A count of 0 is the end of the input. */
int imp_read_some(int descriptor, char *bytes, size_t size, const imp_watch *watch, size_t *count);
int imp_write_all(int descriptor, const char *bytes, size_t length, const imp_watch *watch);

/* Before stdio writes, which would block, or drop what it holds. False if the watch gives up. */
bool imp_await_room(int descriptor, const imp_watch *watch);

/* After stdio has failed to read: whether it should try again, once it is worth trying. */
bool imp_await_more(int descriptor, int error);

/* Whether a read or write that failed with this errno is worth another try. */
bool imp_may_retry(int error);

#endif
