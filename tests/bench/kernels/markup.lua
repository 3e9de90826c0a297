local byte, sub = string.byte, string.sub
local LESS, GREATER, SLASH, SPACE, EQUALS, QUOTE, LOWER_A, LOWER_Z = byte('<>/ ="az', 1, -1)

local DEPTH = 4
local TAGS = {"p", "a", "div", "span", "section", "table"}
local ATTRIBUTES = {' id="top"', ' class="wide dark"', ' href="/docs/index.html"'}
local PHRASES = {"Hello", "see the next page", "42", "Prices include tax and delivery."}

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function random_element(depth)
  local tag = TAGS[1 + random_below(#TAGS)]
  local element = "<" .. tag
  for _ = 1, random_below(3) do element = element .. ATTRIBUTES[1 + random_below(#ATTRIBUTES)] end
  element = element .. ">"
  for _ = 1, random_below(4) do
    if depth > 0 and random_below(2) == 0 then
      element = element .. random_element(depth - 1)
    else
      element = element .. PHRASES[1 + random_below(#PHRASES)]
    end
  end
  return element .. "</" .. tag .. ">"
end

-- Gives 0 past the end.
local function peek(parser, ahead)
  return byte(parser.source, parser.at + ahead) or 0
end

local function expect(parser, c)
  if peek(parser, 0) ~= c then error("unexpected character") end
  parser.at = parser.at + 1
end

-- Gives the number of characters skipped.
local function skip_to(parser, c)
  local start = parser.at
  while peek(parser, 0) ~= c and peek(parser, 0) ~= 0 do parser.at = parser.at + 1 end
  return parser.at - start
end

local function parse_name(parser)
  local start = parser.at
  while peek(parser, 0) >= LOWER_A and peek(parser, 0) <= LOWER_Z do parser.at = parser.at + 1 end
  return sub(parser.source, start, parser.at - 1)
end

local function parse_attribute(parser)
  expect(parser, SPACE)
  parse_name(parser)
  expect(parser, EQUALS)
  expect(parser, QUOTE)
  skip_to(parser, QUOTE)
  expect(parser, QUOTE)
  parser.attributes = parser.attributes + 1
end

local function parse_element(parser)
  expect(parser, LESS)
  local name = parse_name(parser)
  while peek(parser, 0) == SPACE do parse_attribute(parser) end
  expect(parser, GREATER)
  while true do
    parser.characters = parser.characters + skip_to(parser, LESS)
    if peek(parser, 1) == SLASH then break end
    parse_element(parser)
  end
  expect(parser, LESS)
  expect(parser, SLASH)
  if parse_name(parser) ~= name then error("mismatched tag") end
  expect(parser, GREATER)
  parser.elements = parser.elements + 1
end

local n, rounds = io.read("*n", "*n")
local parts = {}
for i = 1, n do parts[i] = random_element(DEPTH) end
local source = "<body>" .. table.concat(parts) .. "</body>"
local parser = {source = source, at = 1, elements = 0, attributes = 0, characters = 0}
for _ = 1, rounds do
  parser.at = 1
  parse_element(parser)
end
print(parser.elements)
print(parser.attributes)
print(parser.characters)
