#include <cctype>
#include <iostream>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

struct Posting {
    int document, count;
};

using Postings = std::vector<Posting>;

static std::unordered_map<std::string, Postings> by_word;

static std::vector<std::string> lower_words(const std::string &line)
{
    std::vector<std::string> words;
    for (size_t at = 0; at < line.size(); at++) {
        std::string word;
        for (; at < line.size() && line[at] != ' '; at++)
            word += static_cast<char>(std::tolower(static_cast<unsigned char>(line[at])));
        if (!word.empty())
            words.push_back(std::move(word));
    }
    return words;
}

static void add(int document, const std::string &line)
{
    for (const std::string &word : lower_words(line)) {
        Postings &postings = by_word[word];
        if (!postings.empty() && postings.back().document == document)
            postings.back().count++;
        else
            postings.push_back({document, 1});
    }
}

static Postings intersect(const Postings &a, const Postings &b)
{
    Postings both;
    for (size_t i = 0, j = 0; i < a.size() && j < b.size();) {
        if (a[i].document < b[j].document) {
            i++;
        } else if (a[i].document > b[j].document) {
            j++;
        } else {
            both.push_back({a[i].document, a[i].count + b[j].count});
            i++;
            j++;
        }
    }
    return both;
}

static Postings search(const std::string &query)
{
    std::vector<const Postings *> lists;
    for (const std::string &word : lower_words(query)) {
        const auto found = by_word.find(word);
        if (found == by_word.end())
            return {};
        lists.push_back(&found->second);
    }
    Postings hits = *lists[0];
    for (size_t i = 1; i < lists.size(); i++)
        hits = intersect(hits, *lists[i]);
    return hits;
}

int main()
{
    std::ios::sync_with_stdio(false);
    std::cin.tie(nullptr);
    std::string line;
    std::getline(std::cin, line);
    const int documents = std::stoi(line);
    for (int document = 1; document <= documents && std::getline(std::cin, line); document++)
        add(document, line);
    while (std::getline(std::cin, line)) {
        const Postings hits = search(line);
        Posting best{0, 0};
        for (const Posting &hit : hits) {
            if (hit.count > best.count)
                best = hit;
        }
        std::cout << line << ": " << hits.size() << " hits, best " << best.document << '\n';
    }
}
