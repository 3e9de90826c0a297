/* Standard input and output. */
#include "runtime/core/host.h"

#include "base/support/transfer.h"

#include <errno.h>
#include <unistd.h>

enum {
    RESCUE_WAITS = 20 /* a reader that is merely slow gets a fifth of a second */
};

typedef struct waiter {
    imp_machine *machine;
    imp_site site;
} waiter;

/* A run that has been stopped still flushes, but waits no more. */
static bool may_wait(void *data)
{
    const waiter *w = data;
    const imp_fault *fault = w->machine->failure.fault;
    if (fault && (fault->code == IMP_CODE_TIME_LIMIT || fault->code == IMP_CODE_INTERRUPTED))
        return false;
    return imp_rt_poll(w->machine, w->site);
}

static int read_through_stdio(char *byte, size_t *count)
{
    for (;;) {
        errno = 0;
        const int character = getchar();
        *byte = (char)character;
        *count = character != EOF;
        const int error = errno;
        if (character != EOF || feof(stdin))
            return 0;
        if (!imp_await_more(STDIN_FILENO, error))
            return error;
        clearerr(stdin);
    }
}

/* Only the sole reader may read ahead. Others share stdio's buffer, unless they are watched: they
 * must never block, and stdio cannot say whether it would. */
bool imp_read_standard_input(imp_machine *machine, imp_site site)
{
    imp_input *input = &machine->input;
    if (input->is_sole_reader && !input->buffer) {
        input->buffer = imp_host_allocate(machine, IMP_BUFFER_SIZE);
        if (!input->buffer)
            return imp_machine_fail(machine, site, &imp_fault_out_of_memory, 0);
    }
    char *bytes = input->is_sole_reader ? input->buffer : &input->byte;
    waiter w = {machine, site};
    const imp_watch watch = {may_wait, &w};
    size_t count = 0;
    const int error =
        input->is_sole_reader || machine->is_watched
            ? imp_read_some(STDIN_FILENO, bytes, input->is_sole_reader ? IMP_BUFFER_SIZE : 1,
                            machine->is_watched ? &watch : NULL, &count)
            : read_through_stdio(bytes, &count);
    if (error != 0)
        return imp_machine_fail(machine, site, &imp_fault_read_failed, error);
    input->next = bytes;
    input->end = bytes + count;
    return count > 0;
}

bool imp_write_standard_output(imp_machine *machine, const char *bytes, size_t length)
{
    waiter w = {machine, machine->output.last_site};
    const imp_watch watch = {may_wait, &w};
    if (!imp_await_room(STDOUT_FILENO, machine->is_watched ? &watch : NULL))
        return false;
    (void)fflush(stdout); /* what the host printed comes first; its failures are the host's */
    const int error =
        imp_write_all(STDOUT_FILENO, bytes, length, machine->is_watched ? &watch : NULL);
    return error == 0 || imp_machine_fail(machine, w.site, &imp_fault_write_failed, error);
}

static bool count_down(void *data)
{
    uint32_t *waits = data;
    return --*waits > 0;
}

/* Not during a flush, which may have written any part: that would then appear twice. */
void imp_output_rescue(imp_output *output)
{
    if (output->is_flushing)
        return;
    const int error = errno;
    uint32_t waits = RESCUE_WAITS;
    const imp_watch watch = {count_down, &waits};
    (void)imp_write_all(STDOUT_FILENO, output->buffer, output->used, &watch);
    output->used = 0;
    errno = error;
}
