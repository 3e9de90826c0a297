#include "random.h"
#include "twin.h"

static int min(int a, int b)
{
    return a < b ? a : b;
}

static int max(int a, int b)
{
    return a > b ? a : b;
}

static void blur(const uint8_t *source, uint8_t *target, int n, int radius)
{
    for (int y = 0; y < n; y++) {
        const int top = max(y - radius, 0);
        const int bottom = min(y + radius, n - 1);
        for (int x = 0; x < n; x++) {
            const int left = max(x - radius, 0);
            const int right = min(x + radius, n - 1);
            int sum = 0;
            for (int row = top; row <= bottom; row++)
                for (int column = left; column <= right; column++)
                    sum += source[row * n + column];
            const int area = (bottom - top + 1) * (right - left + 1);
            target[y * n + x] = (uint8_t)((sum + area / 2) / area);
        }
    }
}

int main(void)
{
    const int n = (int)read_integer();
    const int radius = (int)read_integer();
    const int rounds = (int)read_integer();
    const int pixels = n * n;
    uint8_t *image = new_elements(pixels, 1);
    uint8_t *scratch = new_elements(pixels, 1);
    for (int i = 0; i < pixels; i++)
        image[i] = (uint8_t)random_below(256);
    for (int round = 1; round <= rounds; round++) {
        blur(image, scratch, n, radius);
        blur(scratch, image, n, radius);
    }
    int64_t checksum = 0;
    for (int i = 0; i < pixels; i++)
        checksum = (checksum * 31 + image[i]) % 1000000007;
    print_integer(checksum);
    free(image);
    free(scratch);
}
