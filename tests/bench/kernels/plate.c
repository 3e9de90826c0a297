#include "twin.h"

static void relax(const double *old, double *new, int64_t n)
{
    for (int64_t y = 1; y <= n - 2; y++) {
        for (int64_t x = 1; x <= n - 2; x++) {
            const int64_t at = y * n + x;
            new[at] = 0.25 * (old[at - n] + old[at - 1] + old[at + 1] + old[at + n]);
        }
    }
}

int main(void)
{
    const int64_t n = read_integer();
    const int64_t rounds = read_integer();
    double *a = new_elements(n * n, sizeof *a);
    double *b = new_elements(n * n, sizeof *b);
    for (int64_t x = 0; x < n; x++)
        a[x] = b[x] = 100;
    for (int64_t round = 1; round <= rounds; round++) {
        relax(a, b, n);
        relax(b, a, n);
    }
    printf("%.12f\n", a[n * (n / 4) + n / 2]);
    free(a);
    free(b);
}
