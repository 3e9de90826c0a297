#include "twin.h"

static void apply(const int64_t *order, const int64_t *cards, int64_t *result, int64_t n)
{
    for (int64_t i = 0; i < n; i++)
        result[i] = cards[order[i]];
}

int main(void)
{
    const int64_t n = read_integer();
    const int64_t rounds = read_integer();
    int64_t *order = new_array(n);
    int64_t random = 1;
    for (int64_t i = 0; i < n; i++) {
        random = random * 48271 % 2147483647;
        const int64_t other = random % (i + 1);
        order[i] = order[other];
        order[other] = i;
    }
    int64_t *a = new_array(n);
    int64_t *b = new_array(n);
    for (int64_t i = 0; i < n; i++)
        a[i] = order[i];
    for (int64_t round = 1; round <= rounds; round++) {
        apply(order, a, b, n);
        apply(order, b, a, n);
    }
    printf("%" PRId64 " %" PRId64 "\n", a[0], a[n - 1]);
    free(order);
    free(a);
    free(b);
}
