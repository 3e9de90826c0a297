#include "twin.h"

static int64_t correlation(const int64_t *signal, int64_t n, int64_t shift)
{
    int64_t sum = 0;
    for (int64_t i = 0; i < n - shift; i++)
        sum += signal[i] * signal[i + shift];
    return sum;
}

int main(void)
{
    const int64_t n = read_integer();
    const int64_t rounds = read_integer();
    int64_t *signal = new_array(n);
    int64_t checksum = 0;
    for (int64_t round = 1; round <= rounds; round++) {
        for (int64_t i = 0; i < n; i++)
            signal[i] = (i * i + round) % 2001 - 1000;
        for (int64_t shift = 0; shift < n; shift++)
            checksum += correlation(signal, n, shift);
    }
    print_integer(checksum);
    free(signal);
}
