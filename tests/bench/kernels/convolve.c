#include "random.h"
#include "twin.h"

static const int gaussian[] = {1,  4, 6, 4,  1,  4,  16, 24, 16, 4, 6, 24, 36,
                               24, 6, 4, 16, 24, 16, 4,  1,  4,  6, 4, 1};

/* The weights are in 256ths. */
static void convolve(const uint8_t *source, uint8_t *target, int n, const int *weights)
{
    for (int y = 2; y < n - 2; y++) {
        for (int x = 2; x < n - 2; x++) {
            int sum = 0;
            for (int row = 0; row < 5; row++)
                for (int column = 0; column < 5; column++)
                    sum += weights[row * 5 + column] * source[(y + row - 2) * n + x + column - 2];
            const int value = (sum + 128) / 256;
            const int capped = value < 255 ? value : 255;
            target[y * n + x] = (uint8_t)(capped > 0 ? capped : 0);
        }
    }
}

int main(void)
{
    const int n = (int)read_integer();
    const int rounds = (int)read_integer();
    const int pixels = n * n;
    uint8_t *image = new_elements(pixels, 1);
    uint8_t *scratch = new_elements(pixels, 1);
    for (int i = 0; i < pixels; i++)
        image[i] = (uint8_t)random_below(256);
    for (int round = 1; round <= rounds; round++) {
        convolve(image, scratch, n, gaussian);
        convolve(scratch, image, n, gaussian);
    }
    int64_t checksum = 0;
    for (int i = 0; i < pixels; i++)
        checksum = (checksum * 31 + image[i]) % 1000000007;
    print_integer(checksum);
    free(image);
    free(scratch);
}
