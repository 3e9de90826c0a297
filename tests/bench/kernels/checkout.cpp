#include "random.h"

#include <algorithm>
#include <deque>
#include <iostream>
#include <utility>
#include <vector>

enum class Kind {
    enter,
    queue,
    paid
};

struct Customer {
    std::vector<int> basket;
    int64_t queued_at = 0;
};

struct Till {
    std::deque<Customer> line;
    int64_t served = 0, takings = 0, waited = 0;
};

struct Event {
    int64_t time, order;
    Kind kind;
    Till *till;
    Customer customer;
};

// A std::priority_queue would not let its first event be moved out.
static std::vector<Event> agenda;
static int64_t scheduled;

constexpr auto later = [](const Event &a, const Event &b) {
    return a.time > b.time || (a.time == b.time && a.order > b.order);
};

static void schedule(int64_t time, Kind kind, Till *till = nullptr, Customer customer = {})
{
    agenda.push_back({time, ++scheduled, kind, till, std::move(customer)});
    std::push_heap(agenda.begin(), agenda.end(), later);
}

static Event next_event()
{
    std::pop_heap(agenda.begin(), agenda.end(), later);
    Event first = std::move(agenda.back());
    agenda.pop_back();
    return first;
}

static void serve(Till &till, int64_t now)
{
    const Customer &customer = till.line.front();
    till.waited += now - customer.queued_at;
    schedule(now + 30 + 4 * customer.basket.size(), Kind::paid, &till);
}

int main()
{
    int customers, count;
    std::cin >> customers >> count;
    std::vector<Till> tills(count);
    schedule(0, Kind::enter);
    while (!agenda.empty()) {
        Event event = next_event();
        const int64_t now = event.time;
        if (event.kind == Kind::enter) {
            const int items = 1 + random_below(20);
            std::vector<int> basket(items);
            for (int &price : basket)
                price = 50 + random_below(950);
            schedule(now + 40 * items + random_below(300), Kind::queue, nullptr,
                     {std::move(basket)});
            if (--customers > 0)
                schedule(now + random_below(160 / count + 1), Kind::enter);
        } else if (event.kind == Kind::queue) {
            Till &shortest =
                *std::min_element(tills.begin(), tills.end(), [](const Till &a, const Till &b) {
                    return a.line.size() < b.line.size();
                });
            event.customer.queued_at = now;
            shortest.line.push_back(std::move(event.customer));
            if (shortest.line.size() == 1)
                serve(shortest, now);
        } else {
            Till &till = *event.till;
            for (const int price : till.line.front().basket)
                till.takings += price;
            till.line.pop_front();
            till.served++;
            if (!till.line.empty())
                serve(till, now);
        }
    }
    for (const Till &till : tills) {
        std::cout << till.served << " served, " << till.takings << " taken, " << till.waited
                  << " waited\n";
    }
}
