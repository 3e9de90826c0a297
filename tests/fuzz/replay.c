/* Usage: replay_TARGET FOLDER...
 * Gives a fuzz target each file of the folders, with no need of libFuzzer. */
#include "fuzz/target.h"
#include "random/text.h"

#include <dirent.h>
#include <stdlib.h>
#include <sys/stat.h>

/* The block has the file's exact size, so that a sanitizer sees a read past its end. */
static void replay_file(const char *path, size_t size)
{
    fprintf(stderr, "%s\n", path);
    FILE *file = fopen(path, "rb");
    uint8_t *bytes = malloc(size > 0 ? size : 1);
    REQUIRE(file && bytes && fread(bytes, 1, size, file) == size);
    fclose(file);
    LLVMFuzzerTestOneInput(bytes, size);
    free(bytes);
}

static size_t replay_folder(const char *name)
{
    DIR *folder = opendir(name);
    REQUIRE(folder);
    size_t count = 0;
    for (const struct dirent *entry; (entry = readdir(folder));) {
        char *path = text_of("%s/%s", name, entry->d_name).bytes;
        struct stat status;
        REQUIRE(stat(path, &status) == 0);
        if (S_ISREG(status.st_mode)) {
            replay_file(path, (size_t)status.st_size);
            count++;
        }
        free(path);
    }
    closedir(folder);
    return count;
}

int main(int argc, char **argv)
{
    REQUIRE(argc > 1);
    for (int i = 1; i < argc; i++)
        REQUIRE(replay_folder(argv[i]) > 0);
    return EXIT_SUCCESS;
}
