local NUMBER, NAME, SYMBOL, END = 0, 1, 2, 3
local ZERO, NINE, A, Z, POINT, SPACE = ("09az. "):byte(1, -1)

local variables = {}

local function is_digit(c) return c >= ZERO and c <= NINE end
local function is_letter(c) return c >= A and c <= Z end

local function tokenize(line)
  local tokens, at = {}, 1
  while at <= #line do
    local start, c = at, line:byte(at)
    at = at + 1
    if is_digit(c) then
      while at <= #line and (is_digit(line:byte(at)) or line:byte(at) == POINT) do at = at + 1 end
      tokens[#tokens + 1] = {kind = NUMBER, spelling = line:sub(start, at - 1)}
    elseif is_letter(c) then
      while at <= #line and is_letter(line:byte(at)) do at = at + 1 end
      tokens[#tokens + 1] = {kind = NAME, spelling = line:sub(start, at - 1)}
    elseif c ~= SPACE then
      tokens[#tokens + 1] = {kind = SYMBOL, spelling = line:sub(start, start)}
    end
  end
  tokens[#tokens + 1] = {kind = END, spelling = ""}
  return tokens
end

local function accept(parser, symbol)
  if parser.tokens[parser.at].spelling ~= symbol then return false end
  parser.at = parser.at + 1
  return true
end

local expression

local function factor(parser)
  if accept(parser, "-") then return -factor(parser) end
  if accept(parser, "(") then
    local value = expression(parser)
    if not accept(parser, ")") then error("expected )") end
    return value
  end
  local token = parser.tokens[parser.at]
  parser.at = parser.at + 1
  if token.kind == NUMBER then return tonumber(token.spelling) end
  if token.kind == NAME then return variables[token.spelling] end
  error("unexpected " .. token.spelling)
end

local function term(parser)
  local value = factor(parser)
  while true do
    if accept(parser, "*") then value = value * factor(parser)
    elseif accept(parser, "/") then value = value / factor(parser)
    else return value
    end
  end
end

function expression(parser)
  local value = term(parser)
  while true do
    if accept(parser, "+") then value = value + term(parser)
    elseif accept(parser, "-") then value = value - term(parser)
    else return value
    end
  end
end

local total = 0
for line in io.lines() do
  local parser = {tokens = tokenize(line), at = 1}
  if #parser.tokens > 2 and parser.tokens[2].spelling == "=" then
    parser.at = 3
    variables[parser.tokens[1].spelling] = expression(parser)
  else
    total = total + expression(parser)
  end
end
local count = 0
for _ in pairs(variables) do count = count + 1 end
print(string.format("%d variables, total %.3f", count, total))
