#include "twin.h"

int main(void)
{
    const int64_t n = read_integer();
    int64_t total = 0;
    for (int64_t i = 1; i <= n; i++)
        total += read_integer();
    print_integer(total);
}
