#include "workbench/analysis/queue.h"

static bool precedes(imp_queued left, imp_queued right)
{
    return left.length != right.length ? left.length < right.length : left.symbol < right.symbol;
}

void imp_queue_push(imp_queue *queue, imp_queued item)
{
    size_t hole = queue->count++;
    for (; hole > 0 && precedes(item, queue->items[(hole - 1) / 2]); hole = (hole - 1) / 2)
        queue->items[hole] = queue->items[(hole - 1) / 2];
    queue->items[hole] = item;
}

imp_queued imp_queue_pop(imp_queue *queue)
{
    const imp_queued least = queue->items[0];
    const imp_queued last = queue->items[--queue->count];
    size_t hole = 0;
    for (size_t child = 1; child < queue->count; child = 2 * hole + 1) {
        if (child + 1 < queue->count && precedes(queue->items[child + 1], queue->items[child]))
            child++;
        if (!precedes(queue->items[child], last))
            break;
        queue->items[hole] = queue->items[child];
        hole = child;
    }
    queue->items[hole] = last;
    return least;
}
