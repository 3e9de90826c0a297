#include "twin.h"

static void mix(const int16_t *stereo, int16_t *mono, int64_t n)
{
    for (int64_t i = 0; i < n; i++)
        mono[i] = (int16_t)((stereo[2 * i] + stereo[2 * i + 1]) >> 1);
}

static void smooth(const int16_t *rough, int16_t *result, int64_t n, int shift)
{
    for (int64_t i = 0; i < n; i++) {
        const int sum = rough[i > 0 ? i - 1 : 0] + 2 * rough[i] + rough[i < n - 1 ? i + 1 : i];
        result[i] = (int16_t)(sum >> shift);
    }
}

int main(void)
{
    const int64_t n = read_integer();
    const int64_t rounds = read_integer();
    int16_t *stereo = new_elements(2 * n, 2);
    int16_t *mono = new_elements(n, 2);
    int16_t *result = new_elements(n, 2);
    for (int64_t i = 0; i < 2 * n; i++)
        stereo[i] = (int16_t)(i * 7919 % 60001 - 30000);
    int64_t sum = 0;
    for (int64_t round = 1; round <= rounds; round++) {
        stereo[round % n] = (int16_t)(round % 1000);
        mix(stereo, mono, n);
        smooth(mono, result, n, (int)(2 + round % 3));
        sum += result[round % n];
    }
    print_integer(sum);
    free(stereo);
    free(mono);
    free(result);
}
