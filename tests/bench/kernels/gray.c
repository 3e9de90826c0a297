#include "twin.h"

static void to_gray(const uint8_t *colours, uint8_t *gray, int64_t n)
{
    for (int64_t i = 0; i < n; i++)
        gray[i] =
            (uint8_t)((77 * colours[3 * i] + 150 * colours[3 * i + 1] + 29 * colours[3 * i + 2]) >>
                      8);
}

int main(void)
{
    const int64_t n = read_integer();
    const int64_t rounds = read_integer();
    uint8_t *colours = new_elements(3 * n, 1);
    uint8_t *gray = new_elements(n, 1);
    for (int64_t i = 0; i < 3 * n; i++)
        colours[i] = (uint8_t)(i * 37 % 251);
    int64_t sum = 0;
    for (int64_t round = 1; round <= rounds; round++) {
        colours[round % n] = (uint8_t)(round % 256);
        to_gray(colours, gray, n);
        sum += gray[round % n];
    }
    print_integer(sum);
    free(colours);
    free(gray);
}
