#include "twin.h"

int main(void)
{
    const int64_t n = read_integer();
    int64_t *numbers = new_array(n);
    int64_t *length = new_array(n);
    int64_t random = 1;
    int64_t longest = 0;
    for (int64_t i = 0; i < n; i++) {
        random = random * 48271 % 2147483647;
        numbers[i] = random;
        int64_t best = 0;
        for (int64_t j = 0; j < i; j++) {
            const int64_t candidate = length[j] & -(int64_t)(numbers[j] < random);
            best = candidate > best ? candidate : best;
        }
        length[i] = best + 1;
        longest = best + 1 > longest ? best + 1 : longest;
    }
    print_integer(longest);
    free(numbers);
    free(length);
}
