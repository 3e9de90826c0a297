#include <charconv>
#include <cstdio>
#include <iostream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

enum class Kind {
    number,
    name,
    symbol,
    end
};

struct Token {
    Kind kind;
    std::string_view spelling;
};

static std::unordered_map<std::string, double> variables;

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static bool is_letter(char c)
{
    return c >= 'a' && c <= 'z';
}

static std::vector<Token> tokenize(std::string_view line)
{
    std::vector<Token> tokens;
    for (size_t at = 0; at < line.size();) {
        const size_t start = at;
        const char c = line[at++];
        if (is_digit(c)) {
            while (at < line.size() && (is_digit(line[at]) || line[at] == '.'))
                at++;
            tokens.push_back({Kind::number, line.substr(start, at - start)});
        } else if (is_letter(c)) {
            while (at < line.size() && is_letter(line[at]))
                at++;
            tokens.push_back({Kind::name, line.substr(start, at - start)});
        } else if (c != ' ') {
            tokens.push_back({Kind::symbol, line.substr(start, 1)});
        }
    }
    tokens.push_back({Kind::end, ""});
    return tokens;
}

struct Parser {
    std::vector<Token> tokens;
    size_t at = 0;

    bool accept(std::string_view symbol)
    {
        if (tokens[at].spelling != symbol)
            return false;
        at++;
        return true;
    }

    double factor()
    {
        if (accept("-"))
            return -factor();
        if (accept("(")) {
            const double value = expression();
            if (!accept(")"))
                throw std::runtime_error("expected )");
            return value;
        }
        const Token &token = tokens[at++];
        const std::string_view spelling = token.spelling;
        if (token.kind == Kind::number) {
            double value = 0;
            std::from_chars(spelling.data(), spelling.data() + spelling.size(), value);
            return value;
        }
        if (token.kind == Kind::name)
            return variables.at(std::string(spelling));
        throw std::runtime_error("unexpected " + std::string(spelling));
    }

    double term()
    {
        double value = factor();
        while (true) {
            if (accept("*"))
                value *= factor();
            else if (accept("/"))
                value /= factor();
            else
                return value;
        }
    }

    double expression()
    {
        double value = term();
        while (true) {
            if (accept("+"))
                value += term();
            else if (accept("-"))
                value -= term();
            else
                return value;
        }
    }
};

int main()
{
    std::ios::sync_with_stdio(false);
    std::cin.tie(nullptr);
    double total = 0;
    for (std::string line; std::getline(std::cin, line);) {
        Parser parser{tokenize(line)};
        if (parser.tokens.size() > 2 && parser.tokens[1].spelling == "=") {
            parser.at = 2;
            variables[std::string(parser.tokens[0].spelling)] = parser.expression();
        } else {
            total += parser.expression();
        }
    }
    std::printf("%zu variables, total %.3f\n", variables.size(), total);
}
