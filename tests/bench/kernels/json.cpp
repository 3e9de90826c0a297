#include <charconv>
#include <cstdio>
#include <iostream>
#include <map>
#include <stdexcept>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

struct Json;
using Array = std::vector<Json>;
using Object = std::map<std::string, Json>;

struct Json {
    std::variant<std::nullptr_t, bool, double, std::string, Array, Object> value;

    const Json &operator[](const std::string &key) const
    {
        return std::get<Object>(value).at(key);
    }
};

class Parser
{
  public:
    explicit Parser(std::string_view text) : source(text)
    {
    }

    Json parse_value()
    {
        skip_space();
        const char c = peek();
        if (c == '{')
            return {parse_object()};
        if (c == '[')
            return {parse_array()};
        if (c == '"')
            return {parse_string()};
        if ((c == 't' && accept_word("true")) || (c == 'f' && accept_word("false")))
            return {c == 't'};
        if (c == 'n' && accept_word("null"))
            return {nullptr};
        return {parse_number()};
    }

  private:
    std::string_view source;
    size_t at = 0;

    char peek() const
    {
        return at < source.size() ? source[at] : '\0';
    }

    void skip_space()
    {
        while (peek() == ' ' || peek() == '\t' || peek() == '\n' || peek() == '\r')
            at++;
    }

    bool accept(char c)
    {
        skip_space();
        if (peek() != c)
            return false;
        at++;
        return true;
    }

    void expect(char c)
    {
        if (!accept(c))
            throw std::runtime_error(std::string("expected ") + c + " at " + std::to_string(at));
    }

    bool accept_word(std::string_view word)
    {
        if (source.substr(at, word.size()) != word)
            return false;
        at += word.size();
        return true;
    }

    std::string parse_string()
    {
        expect('"');
        std::string string;
        size_t start = at;
        for (; peek() != '"'; at++) {
            if (peek() == '\0')
                throw std::runtime_error("a string has no end");
            if (peek() == '\\') {
                string += source.substr(start, at - start);
                at++;
                const char c = peek();
                string += c == 'n' ? '\n' : c == 't' ? '\t' : c == 'r' ? '\r' : c;
                start = at + 1;
            }
        }
        string += source.substr(start, at - start);
        at++;
        return string;
    }

    double parse_number()
    {
        double number;
        const auto [end, error] =
            std::from_chars(source.data() + at, source.data() + source.size(), number);
        if (error != std::errc())
            throw std::runtime_error("not a number");
        at = end - source.data();
        return number;
    }

    Array parse_array()
    {
        Array items;
        at++;
        if (accept(']'))
            return items;
        do {
            items.push_back(parse_value());
        } while (accept(','));
        expect(']');
        return items;
    }

    Object parse_object()
    {
        Object members;
        at++;
        if (accept('}'))
            return members;
        do {
            std::string key = parse_string();
            expect(':');
            members.insert_or_assign(std::move(key), parse_value());
        } while (accept(','));
        expect('}');
        return members;
    }
};

int main()
{
    std::ios::sync_with_stdio(false);
    double paid = 0;
    size_t note_bytes = 0;
    for (std::string line; std::getline(std::cin, line);) {
        const Json orders = Parser(line).parse_value();
        for (const Json &order : std::get<Array>(orders.value)) {
            if (const auto *note = std::get_if<std::string>(&order["note"].value))
                note_bytes += note->size();
            if (std::get<bool>(order["paid"].value)) {
                for (const Json &item : std::get<Array>(order["items"].value))
                    paid += std::get<double>(item["price"].value) *
                            std::get<double>(item["count"].value);
            }
        }
    }
    std::printf("%.2f %zu\n", paid, note_bytes);
}
