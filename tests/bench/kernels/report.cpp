#include "random.h"

#include <algorithm>
#include <cctype>
#include <cstdio>
#include <iostream>
#include <string>
#include <unordered_map>
#include <vector>

struct Sale {
    std::string customer, product;
    int count;
    double price;
};

static const std::vector<std::string> products{"pen",       "notebook",      "stapler", "desk lamp",
                                               "envelopes", "printer paper", "ink"};

static std::vector<Sale> random_sales(int count)
{
    std::vector<Sale> sales;
    for (int i = 0; i < count; i++) {
        sales.push_back({"customer " + std::to_string(random_below(count / 10)),
                         products[random_below(products.size())], int(1 + random_below(20)),
                         random_below(10000) / 100.0});
    }
    return sales;
}

static std::string report(int month, const std::vector<Sale> &sales)
{
    std::unordered_map<std::string, std::vector<const Sale *>> by_customer;
    for (const Sale &sale : sales)
        by_customer[sale.customer].push_back(&sale);
    std::vector<std::string> customers;
    for (const auto &group : by_customer)
        customers.push_back(group.first);
    std::sort(customers.begin(), customers.end());
    std::string out = "Month " + std::to_string(month) + "\n";
    char line[80];
    for (const std::string &customer : customers) {
        for (const unsigned char c : customer)
            out += static_cast<char>(std::toupper(c));
        out += '\n';
        double total = 0;
        for (const Sale *sale : by_customer[customer]) {
            const double amount = sale->count * sale->price;
            total += amount;
            std::snprintf(line, sizeof line, "  %-16s%4d%12.2f\n", sale->product.c_str(),
                          sale->count, amount);
            out += line;
        }
        std::snprintf(line, sizeof line, "  total%27.2f\n", total);
        out += line;
    }
    return out;
}

int main()
{
    int months, count;
    std::cin >> months >> count;
    for (int month = 1; month <= months; month++)
        std::cout << report(month, random_sales(count));
}
