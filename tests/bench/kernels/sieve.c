#include "twin.h"

static int64_t count_primes(int64_t n)
{
    int64_t *composite = new_array(n + 1);
    int64_t count = 0;
    for (int64_t i = 2; i <= n; i++) {
        if (composite[i] == 0) {
            count++;
            for (int64_t multiple = i * i; multiple <= n; multiple += i)
                composite[multiple] = 1;
        }
    }
    free(composite);
    return count;
}

int main(void)
{
    const int64_t n = read_integer();
    const int64_t rounds = read_integer();
    int64_t total = 0;
    for (int64_t round = 1; round <= rounds; round++)
        total += count_primes(n + round);
    print_integer(total);
}
