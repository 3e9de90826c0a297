/* The streams are sockets rather than pipes: only a socket can be written without SIGPIPE, short
 * of changing the host's signals. */
#include "base/support/process.h"

#include "base/support/transfer.h"

#include <errno.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

enum {
    STREAM_COUNT = 3, /* indexed as the child numbers them, from STDIN_FILENO */
    READ_SIZE = 4096,
};

static void close_stream(struct pollfd *stream)
{
    if (stream->fd >= 0)
        close(stream->fd);
    stream->fd = -1; /* poll skips it */
}

/* Returns 0 or an errno. */
static int spawn(const char *const *arguments, struct pollfd streams[STREAM_COUNT], pid_t *child)
{
    posix_spawn_file_actions_t actions;
    int error = posix_spawn_file_actions_init(&actions);
    if (error != 0)
        return error;
    int child_ends[STREAM_COUNT];
    int opened = 0;
    for (; opened < STREAM_COUNT && error == 0; opened++) {
        int ends[2];
        if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) {
            error = errno;
            break;
        }
        streams[opened].fd = ends[0];
        child_ends[opened] = ends[1];
        error = posix_spawn_file_actions_adddup2(&actions, ends[1], opened);
    }
    if (error == 0)
        error =
            posix_spawnp(child, arguments[0], &actions, NULL, (char *const *)arguments, environ);
    while (opened > 0)
        close(child_ends[--opened]);
    posix_spawn_file_actions_destroy(&actions);
    return error;
}

/* A child may stop reading early; its exit status tells whether that was a failure. */
static void feed(struct pollfd *stream, const imp_filter *filter, size_t *sent)
{
    const ssize_t count = send(stream->fd, filter->input + *sent, filter->input_length - *sent,
                               MSG_DONTWAIT | MSG_NOSIGNAL);
    if (count > 0)
        *sent += (size_t)count;
    if (*sent == filter->input_length || (count < 0 && !imp_may_retry(errno)))
        close_stream(stream);
}

static bool drain(struct pollfd *stream, imp_writer writer)
{
    char bytes[READ_SIZE];
    const ssize_t count = recv(stream->fd, bytes, sizeof bytes, MSG_DONTWAIT);
    if (count > 0)
        return writer.write(writer.data, bytes, (size_t)count);
    if (count == 0 || !imp_may_retry(errno))
        close_stream(stream);
    return true;
}

/* Serves whichever stream is ready, so that neither side waits for the other for ever. */
static bool exchange(const imp_filter *filter, struct pollfd streams[STREAM_COUNT])
{
    struct pollfd *input = &streams[STDIN_FILENO];
    struct pollfd *output = &streams[STDOUT_FILENO];
    struct pollfd *errors = &streams[STDERR_FILENO];
    size_t sent = 0;
    while (output->fd >= 0 || errors->fd >= 0) {
        if (poll(streams, STREAM_COUNT, -1) < 0) {
            if (imp_may_retry(errno))
                continue;
            return false;
        }
        if (input->revents != 0)
            feed(input, filter, &sent);
        if ((output->revents != 0 && !drain(output, filter->output)) ||
            (errors->revents != 0 && !drain(errors, filter->errors)))
            return false;
    }
    return true;
}

static bool ended_well(pid_t child)
{
    int status;
    while (waitpid(child, &status, 0) < 0) {
        if (errno != EINTR)
            return true;
    }
    return WIFEXITED(status) && WEXITSTATUS(status) == 0;
}

imp_filter_result imp_filter_run(const imp_filter *filter)
{
    struct pollfd streams[STREAM_COUNT] = {{-1, POLLOUT, 0}, {-1, POLLIN, 0}, {-1, POLLIN, 0}};
    pid_t child = 0;
    const int error = spawn(filter->arguments, streams, &child);
    const bool exchanged = error == 0 && exchange(filter, streams);
    for (size_t i = 0; i < STREAM_COUNT; i++)
        close_stream(&streams[i]);
    if (error != 0) {
        errno = error;
        return IMP_FILTER_NOT_STARTED;
    }
    return ended_well(child) && exchanged ? IMP_FILTER_SUCCEEDED : IMP_FILTER_FAILED;
}
