#include "twin.h"

static void blend(uint8_t *below, const uint8_t *above, const uint8_t *mask, int64_t n)
{
    for (int64_t i = 0; i < n; i++)
        below[i] = (uint8_t)((above[i] * mask[i] + below[i] * (255 - mask[i])) / 255);
}

int main(void)
{
    const int64_t n = read_integer();
    const int64_t rounds = read_integer();
    uint8_t *below = new_elements(n, 1);
    uint8_t *above = new_elements(n, 1);
    uint8_t *mask = new_elements(n, 1);
    for (int64_t i = 0; i < n; i++) {
        above[i] = (uint8_t)(i * 13 % 256);
        mask[i] = (uint8_t)(i % 7);
    }
    for (int64_t round = 1; round <= rounds; round++) {
        below[round % n] = 0;
        blend(below, above, mask, n);
    }
    int64_t sum = 0;
    for (int64_t i = 0; i < n; i++)
        sum += below[i];
    print_integer(sum);
    free(below);
    free(above);
    free(mask);
}
