#include "random.h"
#include "twin.h"

#include <math.h>

typedef struct {
    double x, y;
} Point;

static const double pi = 3.141592653589793;

static Point *random_polygon(int corners)
{
    Point *polygon = new_elements(corners, sizeof(Point));
    for (int i = 0; i < corners; i++) {
        const double angle = 2 * pi * i / corners;
        const double radius = 0.5 + (double)random_below(500) / 1000;
        polygon[i] = (Point){radius * cos(angle), radius * sin(angle)};
    }
    return polygon;
}

static bool contains(const Point *polygon, int corners, double x, double y)
{
    bool inside = false;
    for (int i = 0, j = corners - 1; i < corners; j = i++) {
        const Point a = polygon[i];
        const Point b = polygon[j];
        if ((a.y > y) != (b.y > y) && x < (b.x - a.x) * (y - a.y) / (b.y - a.y) + a.x)
            inside = !inside;
    }
    return inside;
}

int main(void)
{
    const int corners = (int)read_integer();
    const int n = (int)read_integer();
    Point *polygon = random_polygon(corners);
    int count = 0;
    for (int i = 0; i < n; i++) {
        const double x = (double)random_below(20001) / 10000 - 1;
        const double y = (double)random_below(20001) / 10000 - 1;
        if (contains(polygon, corners, x, y))
            count++;
    }
    print_integer(count);
    free(polygon);
}
