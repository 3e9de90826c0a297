#include <iostream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

using File = std::vector<std::string>;

struct Edit {
    char sign;
    int number;
    std::string_view line;
};

static File read_file()
{
    std::string count;
    std::getline(std::cin, count);
    File lines(std::stoi(count));
    for (std::string &line : lines)
        std::getline(std::cin, line);
    return lines;
}

static bool adds(const std::vector<int> &previous, int d, int i)
{
    return i == 0 || (i < d && previous[i - 1] < previous[i]);
}

static std::vector<std::vector<int>> search(const File &before, const File &after)
{
    std::vector<std::vector<int>> rows;
    const int n = before.size(), m = after.size();
    for (int d = 0; d <= n + m; d++) {
        std::vector<int> row;
        for (int i = 0; i <= d; i++) {
            const int k = 2 * i - d;
            int x = 0;
            if (d > 0)
                x = adds(rows[d - 1], d, i) ? rows[d - 1][i] : rows[d - 1][i - 1] + 1;
            while (x < n && x - k < m && before[x] == after[x - k])
                x++;
            row.push_back(x);
            if (x >= n && x - k >= m)
                return rows;
        }
        rows.push_back(std::move(row));
    }
    return rows;
}

static std::vector<Edit> diff(const File &before, const File &after)
{
    const auto rows = search(before, after);
    std::vector<Edit> edits(rows.size());
    int k = int(before.size()) - int(after.size());
    for (int d = rows.size(); d > 0; d--) {
        const int i = (k + d) / 2;
        if (adds(rows[d - 1], d, i)) {
            k++;
            const int y = rows[d - 1][i] - k;
            edits[d - 1] = {'+', y + 1, after[y]};
        } else {
            k--;
            const int x = rows[d - 1][i - 1];
            edits[d - 1] = {'-', x + 1, before[x]};
        }
    }
    return edits;
}

int main()
{
    std::ios::sync_with_stdio(false);
    std::cin.tie(nullptr);
    while (std::cin.peek() != std::char_traits<char>::eof()) {
        const File before = read_file(), after = read_file();
        const std::vector<Edit> edits = diff(before, after);
        std::cout << edits.size() << " edits\n";
        for (const Edit &edit : edits)
            std::cout << edit.sign << edit.number << ' ' << edit.line << '\n';
    }
}
