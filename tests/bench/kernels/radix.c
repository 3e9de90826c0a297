#include "twin.h"

static void distribute(const int64_t *source, int64_t *target, int64_t n, int64_t shift)
{
    int64_t starts[257] = {0};
    for (int64_t i = 0; i < n; i++)
        starts[(source[i] >> shift & 255) + 1]++;
    for (int64_t digit = 1; digit <= 256; digit++)
        starts[digit] += starts[digit - 1];
    for (int64_t i = 0; i < n; i++)
        target[starts[source[i] >> shift & 255]++] = source[i];
}

int main(void)
{
    const int64_t n = read_integer();
    const int64_t rounds = read_integer();
    int64_t *a = new_array(n);
    int64_t *b = new_array(n);
    int64_t random = 1;
    int64_t sum = 0;
    for (int64_t round = 1; round <= rounds; round++) {
        for (int64_t i = 0; i < n; i++) {
            random = random * 48271 % 2147483647;
            a[i] = random;
        }
        for (int64_t shift = 0; shift <= 16; shift += 16) {
            distribute(a, b, n, shift);
            distribute(b, a, n, shift + 8);
        }
        sum += a[n / 2];
    }
    print_integer(sum);
    free(a);
    free(b);
}
