#ifndef TESTS_SUPPORT_STACK_H
#define TESTS_SUPPORT_STACK_H

#include <stdbool.h>
#include <stddef.h>

/* Calls the function on a thread with that much stack, and waits. False if none could be made. */
bool call_on_stack_of(size_t size, void *(*function)(void *), void *data);

#endif
