#include "random.h"
#include "twin.h"

#include <math.h>

typedef struct {
    double x, y;
} Point;

typedef struct {
    int *indexes;
    int count;
} Kept;

static Point *random_track(int n)
{
    Point *track = new_elements(n, sizeof(Point));
    for (int i = 1; i < n; i++) {
        track[i].x = track[i - 1].x + (double)random_below(2001) / 1000 - 0.9;
        track[i].y = track[i - 1].y + (double)random_below(2001) / 1000 - 1;
    }
    return track;
}

static double distance_to_segment(Point p, Point a, Point b)
{
    const double dx = b.x - a.x;
    const double dy = b.y - a.y;
    const double squared_length = dx * dx + dy * dy;
    double along = 0;
    if (squared_length > 0) {
        along = ((p.x - a.x) * dx + (p.y - a.y) * dy) / squared_length;
        along = along < 1 ? along : 1;
        along = along > 0 ? along : 0;
    }
    const double off_x = a.x + along * dx - p.x;
    const double off_y = a.y + along * dy - p.y;
    return sqrt(off_x * off_x + off_y * off_y);
}

/* Appends the indexes of the points to keep between `first` and `last`. */
static void simplify(const Point *track, int first, int last, double tolerance, Kept *kept)
{
    int farthest = first;
    double greatest = 0;
    for (int i = first + 1; i < last; i++) {
        const double distance = distance_to_segment(track[i], track[first], track[last]);
        if (distance > greatest) {
            farthest = i;
            greatest = distance;
        }
    }
    if (greatest > tolerance) {
        simplify(track, first, farthest, tolerance, kept);
        kept->indexes[kept->count++] = farthest;
        simplify(track, farthest, last, tolerance, kept);
    }
}

int main(void)
{
    const int n = (int)read_integer();
    const int rounds = (int)read_integer();
    Point *track = random_track(n);
    Kept kept = {new_elements(n, sizeof(int)), 0};
    int64_t checksum = 0;
    for (int round = 1; round <= rounds; round++) {
        kept.count = 0;
        simplify(track, 0, n - 1, 1 + 4.0 * round / rounds, &kept);
        for (int i = 0; i < kept.count; i++)
            checksum = (checksum * 31 + kept.indexes[i]) % 1000000007;
    }
    print_integer(checksum);
    free(track);
    free(kept.indexes);
}
