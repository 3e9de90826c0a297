#include "twin.h"

static const char sentence[] =
    "a compiler turns what people can read into what machines can run, and says where it cannot.";

static uint64_t hash(const char *word, int64_t length, uint64_t seed)
{
    uint64_t h = 0xcbf29ce484222325 ^ seed;
    for (int64_t i = 0; i < length; i++)
        h = (h ^ (uint8_t)word[i]) * 0x100000001b3;
    return h;
}

static uint64_t hash_words(const char *text, int64_t length, uint64_t seed)
{
    uint64_t all = 0;
    int64_t start = 0;
    for (int64_t i = 0; i < length; i++) {
        if ((uint8_t)text[i] < 'a') {
            all ^= hash(text + start, i - start, seed);
            start = i + 1;
        }
    }
    return all;
}

int main(void)
{
    const int64_t rounds = read_integer();
    uint64_t all = 0;
    for (int64_t round = 1; round <= rounds; round++)
        all ^= hash_words(sentence, sizeof sentence - 1, (uint64_t)round);
    print_integer((int64_t)all);
}
