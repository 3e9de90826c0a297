#include "twin.h"

static void sharpen(const uint8_t *image, uint8_t *sharp, int64_t n)
{
    for (int64_t y = 1; y <= n - 2; y++) {
        for (int64_t x = 1; x <= n - 2; x++) {
            const int64_t at = y * n + x;
            const int value =
                5 * image[at] - image[at - 1] - image[at + 1] - image[at - n] - image[at + n];
            const int capped = value < 255 ? value : 255;
            sharp[at] = (uint8_t)(capped > 0 ? capped : 0);
        }
    }
}

static void dim(const uint8_t *bright, uint8_t *dimmed, int64_t length, double gain)
{
    for (int64_t i = 0; i < length; i++)
        dimmed[i] = (uint8_t)(bright[i] * gain);
}

int main(void)
{
    const int64_t n = read_integer();
    const int64_t rounds = read_integer();
    uint8_t *image = new_elements(n * n, 1);
    uint8_t *sharp = new_elements(n * n, 1);
    for (int64_t i = 0; i < n * n; i++)
        image[i] = (uint8_t)(i * 7 % 251);
    for (int64_t round = 1; round <= rounds; round++) {
        sharpen(image, sharp, n);
        dim(sharp, image, n * n, 0.9);
    }
    int64_t checksum = 0;
    for (int64_t i = 0; i < n * n; i++)
        checksum = (checksum * 31 + image[i]) % 1000000007;
    print_integer(checksum);
    free(image);
    free(sharp);
}
