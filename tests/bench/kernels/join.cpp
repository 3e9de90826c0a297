#include <iostream>
#include <string>
#include <unordered_map>
#include <vector>

struct Customer {
    std::string name, city;
};

struct Product {
    std::string title;
    int cents;
};

static bool read_row(std::vector<std::string> &row)
{
    std::string line;
    if (!std::getline(std::cin, line) || line.empty())
        return false;
    row.clear();
    size_t start = 0;
    for (size_t comma; (comma = line.find(',', start)) != std::string::npos; start = comma + 1)
        row.emplace_back(line, start, comma - start);
    row.emplace_back(line, start);
    return true;
}

int main()
{
    std::ios::sync_with_stdio(false);
    std::cin.tie(nullptr);
    std::vector<std::string> row, unknown;
    std::unordered_map<std::string, Customer> customers;
    while (read_row(row))
        customers[row[0]] = {row[1], row[2]};
    std::unordered_map<std::string, Product> products;
    while (read_row(row))
        products[row[0]] = {row[1], std::stoi(row[2])};
    while (read_row(row)) {
        if (const auto found = customers.find(row[2]); found != customers.end()) {
            const Customer &customer = found->second;
            const Product &product = products.at(row[3]);
            std::cout << row[0] << ',' << row[1] << ',' << customer.name << ',' << customer.city
                      << ',' << product.title << ',' << product.cents * std::stoi(row[4]) << '\n';
        } else {
            unknown.push_back(row[2]);
        }
    }
    std::cout << "unknown: ";
    for (size_t i = 0; i < unknown.size(); i++)
        std::cout << (i ? " " : "") << unknown[i];
    std::cout << '\n';
}
