#include "twin.h"

static void advance(const int64_t *old, int64_t *new, int64_t n)
{
    for (int64_t y = 1; y <= n - 2; y++) {
        for (int64_t x = 1; x <= n - 2; x++) {
            const int64_t at = y * n + x;
            const int64_t around = old[at - n - 1] + old[at - n] + old[at - n + 1] + old[at - 1] +
                                   old[at + 1] + old[at + n - 1] + old[at + n] + old[at + n + 1];
            new[at] = (around == 3) | ((around == 2) & (old[at] == 1));
        }
    }
}

int main(void)
{
    const int64_t n = read_integer();
    const int64_t rounds = read_integer();
    int64_t *a = new_array(n * n);
    int64_t *b = new_array(n * n);
    for (int64_t i = n + 1; i <= n * n - n - 2; i++) {
        if (i % n > 0 && i % n < n - 1)
            a[i] = i * i % 1009 % 2;
    }
    for (int64_t round = 1; round <= rounds; round++) {
        advance(a, b, n);
        advance(b, a, n);
    }
    int64_t alive = 0;
    for (int64_t i = 0; i < n * n; i++)
        alive += a[i];
    print_integer(alive);
    free(a);
    free(b);
}
