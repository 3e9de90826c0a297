#include "twin.h"

static int64_t fibonacci(int64_t n)
{
    if (n < 2)
        return n;
    return fibonacci(n - 1) + fibonacci(n - 2);
}

int main(void)
{
    print_integer(fibonacci(read_integer()));
}
