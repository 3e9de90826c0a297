#include "random.h"
#include "twin.h"

enum {
    DIMENSIONS = 4,
    CENTRES = 8
};

static void assign(const double *points, const double *centres, int *clusters, int n)
{
    for (int i = 0; i < n; i++) {
        int nearest = 0;
        double least = 1e300;
        for (int c = 0; c < CENTRES; c++) {
            double distance = 0;
            for (int d = 0; d < DIMENSIONS; d++) {
                const double difference = points[i * DIMENSIONS + d] - centres[c * DIMENSIONS + d];
                distance += difference * difference;
            }
            if (distance < least) {
                least = distance;
                nearest = c;
            }
        }
        clusters[i] = nearest;
    }
}

static void update(const double *points, double *centres, const int *clusters, int n)
{
    double sums[CENTRES * DIMENSIONS] = {0};
    int counts[CENTRES] = {0};
    for (int i = 0; i < n; i++) {
        const int c = clusters[i];
        counts[c]++;
        for (int d = 0; d < DIMENSIONS; d++)
            sums[c * DIMENSIONS + d] += points[i * DIMENSIONS + d];
    }
    for (int c = 0; c < CENTRES; c++) {
        if (counts[c] == 0)
            continue;
        for (int d = 0; d < DIMENSIONS; d++)
            centres[c * DIMENSIONS + d] = sums[c * DIMENSIONS + d] / counts[c];
    }
}

int main(void)
{
    const int n = (int)read_integer();
    const int rounds = (int)read_integer();
    double *points = new_elements(n, DIMENSIONS * sizeof(double));
    for (int i = 0; i < n * DIMENSIONS; i++)
        points[i] = (double)random_below(100000) / 1000;
    double centres[CENTRES * DIMENSIONS];
    for (int i = 0; i < CENTRES * DIMENSIONS; i++)
        centres[i] = points[i];
    int *clusters = new_elements(n, sizeof(int));
    for (int round = 1; round <= rounds; round++) {
        assign(points, centres, clusters, n);
        update(points, centres, clusters, n);
    }
    double checksum = 0;
    for (int i = 0; i < CENTRES * DIMENSIONS; i++)
        checksum += centres[i] * (i + 1);
    printf("%.9f\n", checksum);
    free(points);
    free(clusters);
}
