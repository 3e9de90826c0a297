#include "front/scanner/borrowed_words.h"

#include <string.h>
#include <strings.h>

#define IMPORTS "a file is imported before the main block, as in: import \"shapes.impx\""

/* A table ends with an empty entry. */
typedef struct entry {
    const char *words; /* with a space between each two */
    const char *answer;
} entry;

static const char *look_up(const entry *table, const char *word)
{
    for (; table->words; table++) {
        for (const char *each = table->words; *each != '\0';) {
            const size_t length = strcspn(each, " ");
            if (strncasecmp(each, word, length) == 0 && word[length] == '\0')
                return table->answer;
            each += length + (each[length] == ' ');
        }
    }
    return NULL;
}

const char *imp_type_meant_by(const char *word, bool is_array)
{
    static const entry elements[] = {
        {"char uint8 uint8_t u8 int8 int8_t i8", "byte"},
        {"short int16_t i16", "int16"},
        {"int32_t i32", "int32"},
        {"float float32 f32", "real32"},
        {0},
    };
    static const entry values[] = {
        {"int integer long short char unsigned size_t uint8 int32_t int64 int64_t i32 i64", "int"},
        {"real double float number float32 float64 f32 f64", "real"},
        {"bool boolean", "bool"},
        {"text string str", "text"},
        {"list array vector", "int[]"},
        {"set", "bool[text]"},
        {"bytes bytearray", "byte[]"},
        {"map dict table", "int[text]"},
        {0},
    };
    const char *element = is_array ? look_up(elements, word) : NULL;
    return element ? element : look_up(values, word);
}

const char *imp_advice_on_function(const char *word)
{
    static const entry functions[] = {
        {"length size sizeof strlen count", "did you mean 'len'?"},
        {"float double", "did you mean 'real'?"},
        {"trunc", "did you mean 'int'?"},
        {"ln", "did you mean 'log'?"},
        {"power", "did you mean 'pow'?"},
        {"sub substr substring", "did you mean 'slice'?"},
        {"strstr index indexof", "did you mean 'find'?"},
        {"fmod", "the remainder of reals is written x % y"},
        {"isnan", "only for a NaN is x <> x true"},
        {"strcmp", "texts are compared with '=', '<' and the like"},
        {"str string tostring to_string itoa", "did you mean 'text'?"},
        {"gsub", "did you mean 'replace'?"},
        {"isdigit isalpha isspace", "compare the byte, as in: c >= '0' and c <= '9'"},
        {"chr", "did you mean 'char'?"},
        {"format printf sprintf snprintf", IMP_ADVICE_ON_FORMATS},
        {"rep", "did you mean 'repeat'?"},
        {"ljust padend", "did you mean 'pad_right'?"},
        {"rjust padstart", "did you mean 'pad_left'?"},
        {"strcat concat", "texts are joined with '+', or with join(a, separator)"},
        {"tonumber atoi atof parseint parsefloat strtol strtod",
         "int(t) and real(t) read a number from a text"},
        {"append add push_back", "did you mean 'push'?"},
        {"delete del erase", "did you mean 'remove'?"},
        {"contains has has_key haskey includes", "write x in a, key in m or part in t"},
        {"strip", "did you mean 'trim'?"},
        {"input getline gets", "did you mean 'read_line'?"},
        {"eof", "did you mean 'at_end'?"},
        {"error assert panic raise exit abort", "fail(\"why\") ends the run with a message"},
        {"pairs ipairs items values enumerate",
         "a loop goes straight over the value: for x in a, or for k in m"},
        {"range", "a loop that counts is written: for i from 0 to n - 1"},
        {"map dict", "a map starts empty, as in: var ages: int[text]"},
        {"list", "an array starts empty, as in: var names: text[]"},
        {"set put", "a map gains a key by m[key] := x; a set is a map such as bool[text]"},
        {"copy clone deepcopy", "assigning makes a copy, at every depth: b := a"},
        {"malloc calloc realloc free",
         "memory is freed by itself: write array(n) to make an array, and resize(a, n)"},
        {"sum swap filter reduce", "it is not built in: write a loop, or a function of your own"},
        {"require", IMPORTS},
        {"sorted", "sort(a) sorts the array in place"},
        {"ord", "'a' is a character's number, and t[i] that of a byte"},
        {"bool", "compare it with something, as in x <> 0"},
        {"byte", "for its lowest byte, write x & 255"},
        {0},
    };
    return look_up(functions, word);
}

const char *imp_advice_on_value(const char *word)
{
    static const entry values[] = {
        {"pi m_pi", "pi is not built in: it is 3.141592653589793"},
        {"inf infinity nan", "an infinity is written 1.0 / 0, and a NaN 0.0 / 0"},
        {"true false", "keywords are lower case: write 'true' or 'false'"},
        {"nil none null", "there is no such value: use one of the type, such as 0 or \"\"; for a "
                          "map, write 'key in m' or remove(m, key)"},
        {0},
    };
    return look_up(values, word);
}

const char *imp_advice_on_statement(const char *word)
{
    static const entry statements[] = {
        {"repeat until", "a loop tests before its body: write it with 'while'"},
        {"switch case match", "a choice is written with 'if'"},
        {"pass", "leave it out: a body may be empty"},
        {"step downto", "a step comes before the last value: for i from 9 by -1 to 1"},
        {0},
    };
    return look_up(statements, word);
}

const char *imp_advice_on_declaration(const char *word)
{
    static const entry declarations[] = {
        {"record struct typedef class type endrecord",
         "a record is written: record Point(x: real, y: real)"},
        {"import require include uses use using", IMPORTS},
        {"enum define", "a constant is written: const size := 10"},
        {0},
    };
    return look_up(declarations, word);
}
