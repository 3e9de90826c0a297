#include "random.h"
#include "twin.h"

/* The links of page p are targets[starts[p]] to targets[starts[p + 1] - 1]. */
typedef struct {
    int *starts;
    int *targets;
} Graph;

enum {
    MOST_LINKS = 16
};

static const double damping = 0.85;

static Graph random_graph(int n)
{
    const Graph graph = {new_elements(n + 1, sizeof(int)),
                         new_elements(n, MOST_LINKS * sizeof(int))};
    int count = 0;
    for (int page = 0; page < n; page++) {
        const int links = 1 + (int)random_below(MOST_LINKS);
        for (int link = 0; link < links; link++)
            graph.targets[count++] = (int)random_below(n);
        graph.starts[page + 1] = count;
    }
    return graph;
}

static void step(const Graph *graph, double *ranks, double *received, int n)
{
    for (int page = 0; page < n; page++)
        received[page] = 0;
    for (int page = 0; page < n; page++) {
        const double share = ranks[page] / (graph->starts[page + 1] - graph->starts[page]);
        for (int link = graph->starts[page]; link < graph->starts[page + 1]; link++)
            received[graph->targets[link]] += share;
    }
    for (int page = 0; page < n; page++)
        ranks[page] = (1 - damping) / n + damping * received[page];
}

int main(void)
{
    const int n = (int)read_integer();
    const int rounds = (int)read_integer();
    const Graph graph = random_graph(n);
    double *ranks = new_elements(n, sizeof(double));
    double *received = new_elements(n, sizeof(double));
    for (int page = 0; page < n; page++)
        ranks[page] = 1.0 / n;
    for (int round = 1; round <= rounds; round++)
        step(&graph, ranks, received, n);
    double checksum = 0;
    for (int page = 0; page < n; page++)
        checksum += ranks[page] * page;
    printf("%.9f\n", checksum);
    free(graph.starts);
    free(graph.targets);
    free(ranks);
    free(received);
}
