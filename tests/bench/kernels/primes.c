#include "twin.h"

int main(void)
{
    const int64_t n = read_integer();
    int64_t count = 0;
    for (int64_t candidate = 2; candidate <= n; candidate++) {
        int64_t d = 2;
        while (d * d <= candidate && candidate % d != 0)
            d++;
        if (d * d > candidate)
            count++;
    }
    print_integer(count);
}
