#include <iostream>
#include <queue>
#include <string>
#include <vector>

struct Point {
    int x, y;

    bool operator!=(const Point &other) const
    {
        return x != other.x || y != other.y;
    }
};

struct Move {
    char letter;
    int dx, dy;
};

constexpr int unseen = -1;
constexpr Move moves[] = {{'N', 0, -1}, {'E', 1, 0}, {'S', 0, 1}, {'W', -1, 0}};

static std::string route(const std::vector<std::string> &maze, Point start, Point goal)
{
    std::vector<std::vector<int>> came_by;
    for (const std::string &line : maze)
        came_by.emplace_back(line.size(), unseen);
    came_by[start.y][start.x] = 0;
    std::queue<Point> queue;
    queue.push(start);
    while (!queue.empty() && queue.front() != goal) {
        const Point here = queue.front();
        queue.pop();
        for (int i = 0; i < int(std::size(moves)); i++) {
            const int x = here.x + moves[i].dx, y = here.y + moves[i].dy;
            if (maze[y][x] != '#' && came_by[y][x] == unseen) {
                came_by[y][x] = i;
                queue.push({x, y});
            }
        }
    }
    if (queue.empty())
        return "no route";
    std::string letters;
    for (Point here = goal; here != start;) {
        const Move &move = moves[came_by[here.y][here.x]];
        letters += move.letter;
        here = {here.x - move.dx, here.y - move.dy};
    }
    return {letters.rbegin(), letters.rend()};
}

int main()
{
    std::ios::sync_with_stdio(false);
    std::cin.tie(nullptr);
    int height;
    std::cin >> height;
    std::vector<std::string> maze(height);
    for (std::string &line : maze)
        std::cin >> line;
    for (Point start, goal; std::cin >> start.x >> start.y >> goal.x >> goal.y;)
        std::cout << route(maze, start, goal) << '\n';
}
