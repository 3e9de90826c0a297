#include "support/stack.h"

#include <pthread.h>

bool call_on_stack_of(size_t size, void *(*function)(void *), void *data)
{
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return false;
    pthread_t thread;
    const bool was_called = pthread_attr_setstacksize(&attributes, size) == 0 &&
                            pthread_create(&thread, &attributes, function, data) == 0 &&
                            pthread_join(thread, NULL) == 0;
    pthread_attr_destroy(&attributes);
    return was_called;
}
