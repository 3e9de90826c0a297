#include "random.h"
#include "twin.h"

typedef struct {
    int x, y;
} Point;

enum {
    SIDE = 20000
};

/* Positive if b lies to the left of the line from `origin` to a. */
static int cross(Point origin, Point a, Point b)
{
    return (a.x - origin.x) * (b.y - origin.y) - (a.y - origin.y) * (b.x - origin.x);
}

static int squared_distance(Point a, Point b)
{
    return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}

static Point leftmost(const Point *points, int n)
{
    Point best = points[0];
    for (int i = 0; i < n; i++)
        if (points[i].x < best.x || (points[i].x == best.x && points[i].y < best.y))
            best = points[i];
    return best;
}

/* Gives the number of corners. */
static int convex_hull(const Point *points, int n, Point *hull)
{
    int corners = 0;
    Point corner = leftmost(points, n);
    do {
        hull[corners++] = corner;
        Point next = corner;
        for (int i = 0; i < n; i++) {
            const Point p = points[i];
            const int turn = cross(corner, next, p);
            if (turn < 0 ||
                (turn == 0 && squared_distance(corner, p) > squared_distance(corner, next)))
                next = p;
        }
        corner = next;
    } while (corner.x != hull[0].x || corner.y != hull[0].y);
    return corners;
}

static int twice_the_area(const Point *hull, int corners)
{
    int sum = 0;
    for (int i = 2; i < corners; i++)
        sum += cross(hull[0], hull[i - 1], hull[i]);
    return sum;
}

int main(void)
{
    const int n = (int)read_integer();
    const int rounds = (int)read_integer();
    Point *points = new_elements(n, sizeof(Point));
    Point *hull = new_elements(n, sizeof(Point));
    int64_t checksum = 0;
    for (int round = 1; round <= rounds; round++) {
        for (int i = 0; i < n; i++) {
            points[i].x = (int)random_below(SIDE);
            points[i].y = (int)random_below(SIDE);
        }
        const int corners = convex_hull(points, n, hull);
        checksum = (checksum * 31 + twice_the_area(hull, corners) + corners) % 1000000007;
    }
    print_integer(checksum);
    free(points);
    free(hull);
}
