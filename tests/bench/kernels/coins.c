#include "twin.h"

int main(void)
{
    const int64_t n = read_integer();
    int64_t seed = 1;
    int64_t heads = 0;
    for (int64_t toss = 1; toss <= n; toss++) {
        seed = seed * 48271 % 2147483647;
        if (seed < 1073741824)
            heads++;
    }
    print_integer(heads);
}
