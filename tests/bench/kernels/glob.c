#include "random.h"
#include "twin.h"

static const char *const folders[] = {"src/", "lib/", "tests/", "docs/", "build/", "include/"};
static const char *const names[] = {"main",  "parser",  "test_parser", "util",
                                    "index", "data_01", "data_2024"};
static const char *const endings[] = {".c", ".h", ".md", ".txt", ".tar.gz"};
static const char *const patterns[] = {"*.c",        "src/*",       "*/test_*.?",
                                       "*data_??.*", "*/lib/*/*.h", "docs/*a*e*.md"};

enum {
    FOLDER_COUNT = sizeof folders / sizeof *folders,
    NAME_COUNT = sizeof names / sizeof *names,
    ENDING_COUNT = sizeof endings / sizeof *endings,
    PATTERN_COUNT = sizeof patterns / sizeof *patterns,
    ROOM_FOR_PATH = 64
};

static char *append(char *end, const char *part)
{
    while (*part)
        *end++ = *part++;
    return end;
}

static char *random_path(void)
{
    char *path = new_elements(ROOM_FOR_PATH, 1);
    char *end = path;
    for (int depth = (int)random_below(4); depth >= 0; depth--)
        end = append(end, folders[random_below(FOLDER_COUNT)]);
    end = append(end, names[random_below(NAME_COUNT)]);
    append(end, endings[random_below(ENDING_COUNT)]);
    return path;
}

/* After a mismatch, the last star takes one more character. */
static bool matches(const char *pattern, const char *path)
{
    const char *star = NULL;
    const char *resume = path;
    while (*path) {
        if (*pattern == '*') {
            star = pattern++;
            resume = path;
        } else if (*pattern == '?' || *pattern == *path) {
            pattern++;
            path++;
        } else if (star) {
            pattern = star + 1;
            path = ++resume;
        } else {
            return false;
        }
    }
    while (*pattern == '*')
        pattern++;
    return *pattern == '\0';
}

static void count_matches(char *const *paths, int n, int counts[PATTERN_COUNT])
{
    for (int i = 0; i < n; i++)
        for (int k = 0; k < PATTERN_COUNT; k++)
            if (matches(patterns[k], paths[i]))
                counts[k]++;
}

int main(void)
{
    const int n = (int)read_integer();
    const int rounds = (int)read_integer();
    char **paths = new_elements(n, sizeof(char *));
    for (int i = 0; i < n; i++)
        paths[i] = random_path();
    int counts[PATTERN_COUNT] = {0};
    for (int round = 1; round <= rounds; round++)
        count_matches(paths, n, counts);
    for (int k = 0; k < PATTERN_COUNT; k++)
        print_integer(counts[k]);
    for (int i = 0; i < n; i++)
        free(paths[i]);
    free(paths);
}
