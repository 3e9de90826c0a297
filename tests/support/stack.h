#ifndef TESTS_SUPPORT_STACK_H
#define TESTS_SUPPORT_STACK_H

#include <stdbool.h>
#include <stddef.h>

#if defined(__has_feature)
#define HAS_FEATURE(name) __has_feature(name)
#else
#define HAS_FEATURE(name) 0
#endif

/* The manual's promise is for an optimised library: instrumented frames are much larger. */
#if defined(__OPTIMIZE__) && !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__) &&    \
    !HAS_FEATURE(address_sanitizer) && !HAS_FEATURE(thread_sanitizer)
#define SLACK 1
#else
#define SLACK 8
#endif

enum {
    COMPILE_STACK = SLACK * 1024 * 1024,
    RUN_STACK = SLACK * 128 * 1024,
};

/* Calls the function on a thread with that much stack, and waits. False if none could be made. */
bool call_on_stack_of(size_t size, void *(*function)(void *), void *data);

#endif
