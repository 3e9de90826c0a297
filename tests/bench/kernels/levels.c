#include "twin.h"

static int64_t clip(int64_t sample, int64_t limit)
{
    if (sample > limit)
        return limit;
    return sample < -limit ? -limit : sample;
}

static int64_t measure(const int16_t *samples, int64_t n, int64_t limit)
{
    int64_t loudest = 0;
    int64_t quiet = 0;
    for (int64_t i = 0; i < n; i++) {
        const int64_t level = imaxabs(clip(samples[i], limit));
        loudest = level > loudest ? level : loudest;
        quiet += level > 0 && level < 1000;
    }
    return loudest + quiet;
}

int main(void)
{
    const int64_t n = read_integer();
    const int64_t rounds = read_integer();
    int16_t *samples = new_elements(n, sizeof *samples);
    for (int64_t i = 0; i < n; i++)
        samples[i] = (int16_t)(i * i % 60013 - 30000);
    int64_t total = 0;
    for (int64_t limit = 1; limit <= rounds; limit++)
        total += measure(samples, n, limit);
    print_integer(total);
    free(samples);
}
