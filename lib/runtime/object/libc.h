/* All that an object uses of libc. When runtime.ll is generated this stands for the system's
 * headers, so that the IR holds nothing of one system's.
 *
 * What is written out here is the same on every 64-bit Unix that libimp knows. What differs is
 * named imp_libc_, and llvm/object/runtime.c fills it in for the target. */
#ifndef IMP_RUNTIME_OBJECT_LIBC_H
#define IMP_RUNTIME_OBJECT_LIBC_H

#include <stddef.h>
#include <stdint.h>

typedef int64_t ssize_t;
typedef struct imp_libc_file FILE;
typedef void (*imp_signal_handler)(int);

int *imp_libc_errno(void);
extern const int imp_libc_eagain;
extern const size_t imp_libc_pipe_buf;
extern FILE *imp_libc_stdout;

#define errno (*imp_libc_errno())
#define EAGAIN imp_libc_eagain
#define PIPE_BUF imp_libc_pipe_buf
#define stdout imp_libc_stdout

#define SIG_DFL ((imp_signal_handler)0)
#define SIG_IGN ((imp_signal_handler)1)

enum {
    EOF = -1,
    EINTR = 4,
    STDIN_FILENO = 0,
    STDOUT_FILENO = 1,
    STDERR_FILENO = 2,
    SIGINT = 2,
    SIGPIPE = 13,
    SIGTERM = 15,
    POLLIN = 1,
    POLLOUT = 4,
};

void *malloc(size_t size);
void *calloc(size_t count, size_t size);
void *realloc(void *block, size_t size);
void free(void *block);
void *memmove(void *to, const void *from, size_t size);
void *memcpy(void *to, const void *from, size_t size);
void *memset(void *bytes, int byte, size_t size);
void *memchr(const void *bytes, int byte, size_t size);
int memcmp(const void *a, const void *b, size_t size);
void *memmem(const void *bytes, size_t size, const void *part, size_t part_size);
char *strerror(int error);

int getchar(void);
int fflush(FILE *stream);

ssize_t read(int descriptor, void *bytes, size_t size);
ssize_t write(int descriptor, const void *bytes, size_t size);
int isatty(int descriptor);
imp_signal_handler signal(int number, imp_signal_handler handler);
int raise(int number);

/* Each name that an object takes from libc is one that it cannot export, and programs
 * exist that have these. So errno alone tells the end of the input from a failure. */
#define feof(stream) 0
#define clearerr(stream) ((void)0)

int pselect(int limit, uint64_t *readable, uint64_t *writable, uint64_t *urgent,
            const int64_t timeout[2], const void *signals);

struct pollfd {
    int fd;
    short events;
};

/* For the same reason; it serves one standard stream. */
static inline int poll(struct pollfd *wanted, size_t one, int milliseconds)
{
    (void)one;
    uint64_t set = (uint64_t)1 << wanted->fd;
    const int64_t timeout[] = {0, (int64_t)milliseconds * 1000 * 1000};
    return pselect(wanted->fd + 1, wanted->events == POLLIN ? &set : NULL,
                   wanted->events == POLLOUT ? &set : NULL, NULL, milliseconds < 0 ? NULL : timeout,
                   NULL);
}

#endif
