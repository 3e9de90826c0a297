#include "base/support/transfer.h"

#include "base/support/attributes.h"

#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <unistd.h>

/* False if the watch gives up. What else is wrong, the next read or write will say. */
IMP_COLD static bool await(int descriptor, short events, const imp_watch *watch)
{
    struct pollfd wanted = {.fd = descriptor, .events = events};
    for (;;) {
        const int ready = poll(&wanted, 1, watch ? IMP_WATCH_MILLISECONDS : -1);
        if (ready > 0 || (ready < 0 && errno != EINTR))
            return true;
        if (watch && !watch->goes_on(watch->data))
            return false;
    }
}

bool imp_may_retry(int error)
{
    return error == EINTR || error == EAGAIN;
}

int imp_read_some(int descriptor, char *bytes, size_t size, const imp_watch *watch, size_t *count)
{
    for (bool must_wait = watch != NULL;; must_wait = true) {
        if (must_wait && !await(descriptor, POLLIN, watch))
            return IMP_GAVE_UP;
        const ssize_t result = read(descriptor, bytes, size);
        if (result >= 0) {
            *count = (size_t)result;
            return 0;
        }
        if (!imp_may_retry(errno))
            return errno;
    }
}

IMP_NOINLINE int imp_write_all(int descriptor, const char *bytes, size_t length,
                               const imp_watch *watch)
{
    for (bool must_wait = watch != NULL; length > 0; must_wait = true) {
        if (must_wait && !await(descriptor, POLLOUT, watch))
            return IMP_GAVE_UP;
        /* A pipe that is ready takes only so much without blocking. */
        const ssize_t count =
            write(descriptor, bytes, watch && length > PIPE_BUF ? PIPE_BUF : length);
        if (count < 0 && !imp_may_retry(errno))
            return errno;
        if (count > 0) {
            bytes += count;
            length -= (size_t)count;
        }
    }
    return 0;
}

bool imp_await_room(int descriptor, const imp_watch *watch)
{
    return await(descriptor, POLLOUT, watch);
}

bool imp_await_more(int descriptor, int error)
{
    return imp_may_retry(error) && await(descriptor, POLLIN, NULL);
}
