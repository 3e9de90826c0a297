#include "twin.h"

#include <math.h>

enum {
    COUNT = 5
};

static const double dt = 0.01;
static double x[] = {0.0, 4.8, 8.3, 12.9, 15.4};
static double y[] = {0.0, -1.2, 4.1, -15.1, -25.9};
static double z[] = {0.0, -0.1, -0.4, -0.2, 0.2};
static double vx[] = {0.0, 0.6, -1.0, 1.1, 1.0};
static double vy[] = {0.0, 2.8, 1.8, 0.9, 0.6};
static double vz[] = {0.0, -0.03, 0.01, -0.01, -0.03};
static double mass[] = {39.5, 0.038, 0.011, 0.0017, 0.002};

static void advance(void)
{
    for (int64_t i = 0; i < COUNT; i++) {
        for (int64_t j = i + 1; j < COUNT; j++) {
            const double dx = x[i] - x[j];
            const double dy = y[i] - y[j];
            const double dz = z[i] - z[j];
            const double square = dx * dx + dy * dy + dz * dz;
            const double pull = dt / (square * sqrt(square));
            vx[i] -= dx * mass[j] * pull;
            vy[i] -= dy * mass[j] * pull;
            vz[i] -= dz * mass[j] * pull;
            vx[j] += dx * mass[i] * pull;
            vy[j] += dy * mass[i] * pull;
            vz[j] += dz * mass[i] * pull;
        }
    }
    for (int64_t i = 0; i < COUNT; i++) {
        x[i] += dt * vx[i];
        y[i] += dt * vy[i];
        z[i] += dt * vz[i];
    }
}

static double energy(void)
{
    double sum = 0;
    for (int64_t i = 0; i < COUNT; i++) {
        sum += 0.5 * mass[i] * (vx[i] * vx[i] + vy[i] * vy[i] + vz[i] * vz[i]);
        for (int64_t j = i + 1; j < COUNT; j++) {
            const double dx = x[i] - x[j];
            const double dy = y[i] - y[j];
            const double dz = z[i] - z[j];
            sum -= mass[i] * mass[j] / sqrt(dx * dx + dy * dy + dz * dz);
        }
    }
    return sum;
}

int main(void)
{
    const int64_t steps = read_integer();
    for (int64_t step = 1; step <= steps; step++)
        advance();
    printf("%.15f\n", energy());
}
