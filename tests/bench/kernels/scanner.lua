local byte, sub = string.byte, string.sub
local KEYWORD, NAME, NUMBER, STRING, COMMENT, OPERATOR, PUNCTUATION = 1, 2, 3, 4, 5, 6, 7
local KINDS = 7
local SPACE, NEWLINE, POINT, QUOTE, BACKSLASH, UNDERSCORE = byte(' \n."\\_', 1, -1)
local PLUS, MINUS, STAR, SLASH, LESS, GREATER, EQUALS, BANG = byte("+-*/<>=!", 1, -1)
local ZERO, NINE, LOWER_A, LOWER_Z, UPPER_A, UPPER_Z = byte("09azAZ", 1, -1)

local KEYWORDS = {["if"] = true, ["else"] = true, ["while"] = true, ["return"] = true}
local PIECES = {
  "if ", "else ", "while ", "return ", "count", "index ", "total_2 ", "x", "buffer", "next_item ",
  "0", "1 ", "255", "3.25 ", " = ", " == ", " <= ", " != ", " + ", " - ", " * ", " / ", " < ",
  "(", ")", "[", "]", ", ", ";\n", ";\n    ", " {\n    ", "}\n", "\"done\"", "\"a \\\"b\\\" c\"",
  " // see the note above\n"
}

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function random_source(pieces)
  local parts = {}
  for i = 1, pieces do parts[i] = PIECES[1 + random_below(#PIECES)] end
  return table.concat(parts)
end

local function is_digit(c)
  return c >= ZERO and c <= NINE
end

local function is_letter(c)
  return c >= LOWER_A and c <= LOWER_Z or c >= UPPER_A and c <= UPPER_Z or c == UNDERSCORE
end

local function is_operator(c)
  return c == PLUS or c == MINUS or c == STAR or c == SLASH
    or c == LESS or c == GREATER or c == EQUALS or c == BANG
end

local function scan(source, counts)
  local n, i = #source, 1
  while i <= n do
    local start, c = i, byte(source, i)
    i = i + 1
    if c ~= SPACE and c ~= NEWLINE then
      local kind
      if is_letter(c) then
        while i <= n and (is_letter(byte(source, i)) or is_digit(byte(source, i))) do i = i + 1 end
        kind = KEYWORDS[sub(source, start, i - 1)] and KEYWORD or NAME
      elseif is_digit(c) then
        while i <= n and (is_digit(byte(source, i)) or byte(source, i) == POINT) do i = i + 1 end
        kind = NUMBER
      elseif c == QUOTE then
        while i <= n and byte(source, i) ~= QUOTE do
          i = i + (byte(source, i) == BACKSLASH and 2 or 1)
        end
        i = i + 1
        kind = STRING
      elseif c == SLASH and byte(source, i) == SLASH then
        while i <= n and byte(source, i) ~= NEWLINE do i = i + 1 end
        kind = COMMENT
      elseif is_operator(c) then
        if byte(source, i) == EQUALS then i = i + 1 end
        kind = OPERATOR
      else
        kind = PUNCTUATION
      end
      counts[kind] = counts[kind] + 1
    end
  end
end

local n, rounds = io.read("*n", "*n")
local source, counts = random_source(n), {}
for kind = 1, KINDS do counts[kind] = 0 end
for _ = 1, rounds do scan(source, counts) end
for _, count in ipairs(counts) do print(count) end
