#include "random.h"
#include "twin.h"

typedef struct {
    int x, y;
    double z;
} Vertex;

static int min(int a, int b)
{
    return a < b ? a : b;
}

static int max(int a, int b)
{
    return a > b ? a : b;
}

static Vertex random_vertex(int n)
{
    const int x = (int)random_below(n);
    const int y = (int)random_below(n);
    return (Vertex){x, y, (double)random_below(1000) / 1000};
}

/* Twice the signed area of the triangle of a, b and (x, y). */
static int edge(Vertex a, Vertex b, int x, int y)
{
    return (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x);
}

/* A triangle that faces away is not drawn. */
static void draw(uint8_t *image, double *depths, int width, Vertex a, Vertex b, Vertex c,
                 uint8_t colour)
{
    const int area = edge(a, b, c.x, c.y);
    if (area <= 0)
        return;
    const int left = min(a.x, min(b.x, c.x));
    const int right = max(a.x, max(b.x, c.x));
    const int top = min(a.y, min(b.y, c.y));
    const int bottom = max(a.y, max(b.y, c.y));
    for (int y = top; y <= bottom; y++) {
        for (int x = left; x <= right; x++) {
            const int weight_a = edge(b, c, x, y);
            const int weight_b = edge(c, a, x, y);
            const int weight_c = edge(a, b, x, y);
            if (weight_a >= 0 && weight_b >= 0 && weight_c >= 0) {
                const double depth = (weight_a * a.z + weight_b * b.z + weight_c * c.z) / area;
                const int at = y * width + x;
                if (depth < depths[at]) {
                    depths[at] = depth;
                    image[at] = colour;
                }
            }
        }
    }
}

int main(void)
{
    const int n = (int)read_integer();
    const int count = (int)read_integer();
    const int pixels = n * n;
    uint8_t *image = new_elements(pixels, 1);
    double *depths = new_elements(pixels, sizeof(double));
    for (int i = 0; i < pixels; i++)
        depths[i] = 1;
    for (int i = 1; i <= count; i++) {
        const Vertex a = random_vertex(n);
        const Vertex b = random_vertex(n);
        const Vertex c = random_vertex(n);
        draw(image, depths, n, a, b, c, (uint8_t)(i % 256));
    }
    int64_t checksum = 0;
    for (int i = 0; i < pixels; i++)
        checksum = (checksum * 31 + image[i]) % 1000000007;
    print_integer(checksum);
    free(image);
    free(depths);
}
