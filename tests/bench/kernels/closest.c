#include "random.h"
#include "twin.h"

#include <math.h>

typedef struct {
    double x, y;
} Point;

typedef struct {
    int first, second;
    double squared_distance;
} Pair;

static double squared_distance(Point a, Point b)
{
    const double dx = a.x - b.x;
    const double dy = a.y - b.y;
    return dx * dx + dy * dy;
}

static Pair closest_pair(const Point *points, int n)
{
    Pair best = {0, 0, 1e300};
    for (int i = 0; i < n; i++) {
        for (int j = i + 1; j < n; j++) {
            const double square = squared_distance(points[i], points[j]);
            if (square < best.squared_distance)
                best = (Pair){i, j, square};
        }
    }
    return best;
}

int main(void)
{
    const int n = (int)read_integer();
    Point *points = new_elements(n, sizeof(Point));
    for (int i = 0; i < n; i++) {
        points[i].x = (double)random_below(1000000) / 1000;
        points[i].y = (double)random_below(1000000) / 1000;
    }
    const Pair best = closest_pair(points, n);
    printf("%d %d %.12f\n", best.first, best.second, sqrt(best.squared_distance));
    free(points);
}
