#include "random.h"
#include "twin.h"

typedef struct {
    int from, to;
} Edge;

static int root(int *parent, int node)
{
    while (parent[node] != node) {
        parent[node] = parent[parent[node]];
        node = parent[node];
    }
    return node;
}

/* Gives whether the two nodes were apart. */
static bool unite(int *parent, int *size, int first, int second)
{
    const int a = root(parent, first);
    const int b = root(parent, second);
    if (a == b)
        return false;
    if (size[a] < size[b]) {
        parent[a] = b;
        size[b] += size[a];
    } else {
        parent[b] = a;
        size[a] += size[b];
    }
    return true;
}

static int count_components(int nodes, const Edge *edges, int edge_count)
{
    int *parent = new_elements(nodes, sizeof(int));
    int *size = new_elements(nodes, sizeof(int));
    for (int node = 0; node < nodes; node++) {
        parent[node] = node;
        size[node] = 1;
    }
    int count = nodes;
    for (int i = 0; i < edge_count; i++)
        if (unite(parent, size, edges[i].from, edges[i].to))
            count--;
    free(parent);
    free(size);
    return count;
}

int main(void)
{
    const int n = (int)read_integer();
    const int rounds = (int)read_integer();
    Edge *edges = new_elements(n, sizeof(Edge));
    for (int i = 0; i < n; i++) {
        edges[i].from = (int)random_below(n);
        edges[i].to = (int)random_below(n);
    }
    int64_t checksum = 0;
    for (int round = 1; round <= rounds; round++) {
        checksum = (checksum * 31 + count_components(n, edges, n)) % 1000000007;
        edges[round % n].to = (int)random_below(n);
    }
    print_integer(checksum);
    free(edges);
}
