#include "random.h"

#include <iostream>
#include <queue>
#include <vector>

struct Edge {
    int64_t target, length;
};

struct Visit {
    int64_t distance, node;

    bool operator>(const Visit &other) const
    {
        return distance > other.distance;
    }
};

using Graph = std::vector<std::vector<Edge>>;

constexpr int64_t UNREACHED = 1'000'000'000'000;

static std::vector<int64_t> distances_from(const Graph &graph, int64_t source)
{
    std::vector<int64_t> distances(graph.size(), UNREACHED);
    distances[source] = 0;
    std::priority_queue<Visit, std::vector<Visit>, std::greater<>> heap;
    heap.push({0, source});
    while (!heap.empty()) {
        const Visit visit = heap.top();
        heap.pop();
        if (visit.distance > distances[visit.node])
            continue;
        for (const Edge &edge : graph[visit.node]) {
            const int64_t through = visit.distance + edge.length;
            if (through < distances[edge.target]) {
                distances[edge.target] = through;
                heap.push({through, edge.target});
            }
        }
    }
    return distances;
}

int main()
{
    int64_t nodes, sources;
    std::cin >> nodes >> sources;
    Graph graph(nodes);
    for (int64_t i = 0; i < 3 * nodes; i++) {
        const int64_t a = random_below(nodes);
        const int64_t b = random_below(nodes);
        const int64_t length = 1 + random_below(1000);
        graph[a].push_back({b, length});
        graph[b].push_back({a, length});
    }
    for (int64_t source = 0; source < sources; source++) {
        int64_t sum = 0;
        for (const int64_t distance : distances_from(graph, source)) {
            if (distance < UNREACHED)
                sum += distance;
        }
        std::cout << sum << '\n';
    }
}
