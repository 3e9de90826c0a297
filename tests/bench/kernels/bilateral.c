#include "random.h"
#include "twin.h"

#include <math.h>

enum {
    RADIUS = 2
};

static const double sigma_space = 1.5;
static const double sigma_range = 20;

static int min(int a, int b)
{
    return a < b ? a : b;
}

static int max(int a, int b)
{
    return a > b ? a : b;
}

/* A noisy chessboard. */
static uint8_t *random_image(int width, int height)
{
    uint8_t *image = new_elements((int64_t)width * height, 1);
    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++)
            image[y * width + x] = (uint8_t)((x / 8 + y / 8) % 2 * 150 + (int)random_below(64));
    return image;
}

static void gaussian(double *weights, int count, double sigma)
{
    for (int i = 0; i < count; i++)
        weights[i] = exp(-(i * i) / (2 * sigma * sigma));
}

static void filter(const uint8_t *input, uint8_t *output, int width, int height)
{
    double near[RADIUS + 1];
    double alike[256];
    gaussian(near, RADIUS + 1, sigma_space);
    gaussian(alike, 256, sigma_range);
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            const int centre = input[y * width + x];
            double sum = 0;
            double total = 0;
            for (int row = max(y - RADIUS, 0); row <= min(y + RADIUS, height - 1); row++) {
                for (int column = max(x - RADIUS, 0); column <= min(x + RADIUS, width - 1);
                     column++) {
                    const int pixel = input[row * width + column];
                    const double weight =
                        near[abs(row - y)] * near[abs(column - x)] * alike[abs(pixel - centre)];
                    sum += weight * pixel;
                    total += weight;
                }
            }
            output[y * width + x] = (uint8_t)(sum / total + 0.5);
        }
    }
}

int main(void)
{
    const int n = (int)read_integer();
    const int rounds = (int)read_integer();
    uint8_t *image = random_image(n, n);
    uint8_t *scratch = new_elements((int64_t)n * n, 1);
    for (int round = 1; round <= rounds; round++) {
        filter(image, scratch, n, n);
        filter(scratch, image, n, n);
    }
    int64_t checksum = 0;
    for (int i = 0; i < n * n; i++)
        checksum = (checksum * 31 + image[i]) % 1000000007;
    print_integer(checksum);
    free(image);
    free(scratch);
}
