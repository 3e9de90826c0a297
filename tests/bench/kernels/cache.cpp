#include "random.h"

#include <iostream>
#include <list>
#include <string>
#include <unordered_map>

static std::string render(const std::string &path)
{
    return "<html><body><h1>" + path + "</h1></body></html>";
}

struct Cache {
    struct Entry {
        std::string path, page;
    };

    size_t capacity;
    std::list<Entry> entries{}; // the oldest first
    std::unordered_map<std::string, std::list<Entry>::iterator> by_path{};
    int64_t hits = 0;

    const std::string &fetch(const std::string &path)
    {
        if (const auto found = by_path.find(path); found != by_path.end()) {
            hits++;
            entries.splice(entries.end(), entries, found->second);
        } else {
            if (entries.size() == capacity) {
                by_path.erase(entries.front().path);
                entries.pop_front();
            }
            by_path.emplace(path, entries.insert(entries.end(), {path, render(path)}));
        }
        return entries.back().page;
    }
};

int main()
{
    size_t capacity, requests;
    std::cin >> capacity >> requests;
    Cache cache{capacity};
    size_t bytes = 0;
    for (size_t i = 0; i < requests; i++) {
        const int64_t user = random_below(1 + random_below(3 * capacity));
        bytes += cache.fetch("/users/" + std::to_string(user)).size();
    }
    std::cout << cache.hits << ' ' << bytes << ' ' << cache.entries.front().path << '\n';
}
