#include "random.h"
#include "twin.h"

/* A noisy gradient. */
static uint8_t *random_image(int width, int height)
{
    uint8_t *image = new_elements((int64_t)width * height, 1);
    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++)
            image[y * width + x] = (uint8_t)(224 * (x + y) / (width + height) + random_below(32));
    return image;
}

static void dither(const uint8_t *image, uint8_t *output, int width, int height)
{
    int *errors = new_elements((int64_t)width * height, sizeof(int));
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            const int at = y * width + x;
            const int wanted = image[at] + errors[at] / 16;
            const uint8_t shown = wanted < 128 ? 0 : 255;
            output[at] = shown;
            const int error = wanted - shown;
            if (x + 1 < width)
                errors[at + 1] += 7 * error;
            if (y + 1 < height) {
                const int below = at + width;
                if (x > 0)
                    errors[below - 1] += 3 * error;
                errors[below] += 5 * error;
                if (x + 1 < width)
                    errors[below + 1] += error;
            }
        }
    }
    free(errors);
}

static int64_t sum_of_white_places(const uint8_t *image, int pixels)
{
    int64_t sum = 0;
    for (int i = 0; i < pixels; i++)
        if (image[i] == 255)
            sum += i;
    return sum;
}

int main(void)
{
    const int n = (int)read_integer();
    const int rounds = (int)read_integer();
    uint8_t *image = random_image(n, n);
    uint8_t *output = new_elements((int64_t)n * n, 1);
    int64_t checksum = 0;
    for (int round = 1; round <= rounds; round++) {
        dither(image, output, n, n);
        checksum = (checksum * 31 + sum_of_white_places(output, n * n)) % 1000000007;
        image[round % (n * n)] = (uint8_t)(checksum % 256);
    }
    print_integer(checksum);
    free(image);
    free(output);
}
