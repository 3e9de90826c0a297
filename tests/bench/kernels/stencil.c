#include "twin.h"

static void diffuse(const int64_t *old, int64_t *new, int64_t n)
{
    for (int64_t i = 1; i <= n - 2; i++)
        new[i] = (old[i - 1] + 2 * old[i] + old[i + 1]) >> 2;
}

int main(void)
{
    const int64_t n = read_integer();
    const int64_t rounds = read_integer();
    int64_t *a = new_array(n);
    int64_t *b = new_array(n);
    for (int64_t round = 1; round <= rounds; round++) {
        a[round % n] = 1000000;
        diffuse(a, b, n);
        diffuse(b, a, n);
    }
    printf("%" PRId64 " %" PRId64 "\n", a[1], a[n / 2]);
    free(a);
    free(b);
}
