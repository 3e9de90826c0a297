#include "twin.h"

int main(void)
{
    const int64_t n = read_integer();
    int64_t seed = 1;
    for (int64_t i = 1; i <= n; i++) {
        seed = seed * 48271 % 2147483647;
        print_integer(seed);
    }
}
