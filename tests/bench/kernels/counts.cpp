#include <algorithm>
#include <cctype>
#include <cstdint>
#include <iostream>
#include <string>
#include <unordered_map>
#include <vector>

int main()
{
    std::ios::sync_with_stdio(false);
    std::cin.tie(nullptr);
    std::unordered_map<std::string, int64_t> counts;
    for (std::string word; std::cin >> word;) {
        for (char &c : word)
            c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
        counts[word]++;
    }
    std::vector<std::pair<std::string, int64_t>> rows(counts.begin(), counts.end());
    std::sort(rows.begin(), rows.end(), [](const auto &a, const auto &b) {
        return a.second != b.second ? a.second > b.second : a.first < b.first;
    });
    std::cout << rows.size() << " different words\n";
    for (size_t i = 0; i < std::min<size_t>(100, rows.size()); i++)
        std::cout << rows[i].second << ' ' << rows[i].first << '\n';
}
