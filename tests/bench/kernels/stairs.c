#include "twin.h"

static int64_t ways(int64_t n)
{
    if (n < 0)
        return 0;
    if (n == 0)
        return 1;
    return ways(n - 1) + ways(n - 2) + ways(n - 3);
}

int main(void)
{
    print_integer(ways(read_integer()));
}
