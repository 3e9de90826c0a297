#include "random.h"
#include "twin.h"

typedef struct {
    int duration;
    int successor_count;
    int *successors;
} Task;

enum {
    MOST_SUCCESSORS = 6
};

static int max(int a, int b)
{
    return a > b ? a : b;
}

/* Each edge leads forward in a shuffled order, so there is no cycle. */
static Task *random_tasks(int n)
{
    int *order = new_elements(n, sizeof(int));
    for (int i = 0; i < n; i++) {
        const int j = (int)random_below(i + 1);
        order[i] = order[j];
        order[j] = i;
    }
    Task *tasks = new_elements(n, sizeof(Task));
    for (int i = 0; i < n; i++)
        tasks[i].duration = 1 + (int)random_below(100);
    for (int i = 0; i < n - 1; i++) {
        Task *task = &tasks[order[i]];
        task->successor_count = (int)random_below(MOST_SUCCESSORS + 1);
        if (task->successor_count > 0)
            task->successors = new_elements(task->successor_count, sizeof(int));
        for (int k = 0; k < task->successor_count; k++)
            task->successors[k] = order[i + 1 + random_below(n - 1 - i)];
    }
    free(order);
    return tasks;
}

static int *topological_order(const Task *tasks, int n)
{
    int *waiting = new_elements(n, sizeof(int));
    for (int i = 0; i < n; i++)
        for (int k = 0; k < tasks[i].successor_count; k++)
            waiting[tasks[i].successors[k]]++;
    int *order = new_elements(n, sizeof(int));
    int count = 0;
    for (int i = 0; i < n; i++)
        if (waiting[i] == 0)
            order[count++] = i;
    for (int head = 0; head < count; head++) {
        const Task task = tasks[order[head]];
        for (int k = 0; k < task.successor_count; k++) {
            const int next = task.successors[k];
            if (--waiting[next] == 0)
                order[count++] = next;
        }
    }
    free(waiting);
    return order;
}

static int last_finish(const Task *tasks, int n)
{
    int *order = topological_order(tasks, n);
    int *start = new_elements(n, sizeof(int));
    int last = 0;
    for (int i = 0; i < n; i++) {
        const Task task = tasks[order[i]];
        const int finish = start[order[i]] + task.duration;
        for (int k = 0; k < task.successor_count; k++) {
            const int next = task.successors[k];
            start[next] = max(start[next], finish);
        }
        last = max(last, finish);
    }
    free(order);
    free(start);
    return last;
}

int main(void)
{
    const int n = (int)read_integer();
    const int rounds = (int)read_integer();
    Task *tasks = random_tasks(n);
    int64_t checksum = 0;
    for (int round = 1; round <= rounds; round++) {
        checksum = (checksum * 31 + last_finish(tasks, n)) % 1000000007;
        tasks[round % n].duration = 1 + (int)random_below(1000);
    }
    print_integer(checksum);
    for (int i = 0; i < n; i++)
        free(tasks[i].successors);
    free(tasks);
}
