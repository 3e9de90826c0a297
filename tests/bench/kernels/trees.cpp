#include "random.h"

#include <algorithm>
#include <iostream>
#include <vector>

struct Tree {
    int64_t value;
    std::vector<Tree> children;
};

static Tree grow(int64_t depth)
{
    Tree tree{random_below(100), {}};
    if (depth > 0) {
        const int64_t count = 2 + random_below(2);
        tree.children.reserve(count);
        for (int64_t i = 0; i < count; i++)
            tree.children.push_back(grow(depth - 1));
    }
    return tree;
}

static int64_t total(const Tree &tree)
{
    int64_t sum = tree.value;
    for (const Tree &child : tree.children)
        sum += total(child);
    return sum;
}

static int64_t heaviest_path(const Tree &tree)
{
    int64_t below = 0;
    for (const Tree &child : tree.children)
        below = std::max(below, heaviest_path(child));
    return tree.value + below;
}

int main()
{
    int64_t depth, rounds;
    std::cin >> depth >> rounds;
    const Tree large = grow(depth);
    int64_t sum = 0;
    for (int64_t round = 1; round <= rounds; round++) {
        const Tree small = grow(4 + round % 6);
        sum += total(small) + heaviest_path(small);
    }
    std::cout << sum << ' ' << total(large) << ' ' << heaviest_path(large) << '\n';
}
