-- Each function takes a position, and returns the next one after any value.
local byte, sub = string.byte, string.sub
local QUOTE, BACKSLASH, COMMA, COLON = byte('"\\,:', 1, 4)
local OPEN_OBJECT, CLOSE_OBJECT, OPEN_ARRAY, CLOSE_ARRAY = byte("{}[]", 1, 4)
local T, F, N = byte("tfn", 1, 3)
local null = {}
local escapes = {n = "\n", t = "\t", r = "\r"}

local function set_of(characters)
  local set = {}
  for i = 1, #characters do set[byte(characters, i)] = true end
  return set
end
local is_space, is_in_number = set_of(" \t\n\r"), set_of("0123456789-+.eE")

local function skip_space(source, at)
  while is_space[byte(source, at)] do at = at + 1 end
  return at
end

local function expect(source, at, c)
  at = skip_space(source, at)
  if byte(source, at) ~= c then error("expected " .. string.char(c) .. " at " .. at) end
  return at + 1
end

local function parse_string(source, at)
  at = expect(source, at, QUOTE)
  local before, start = "", at
  while true do
    local c = byte(source, at)
    if c == QUOTE then return before .. sub(source, start, at - 1), at + 1 end
    if not c then error("a string has no end") end
    if c == BACKSLASH then
      local escaped = sub(source, at + 1, at + 1)
      before = before .. sub(source, start, at - 1) .. (escapes[escaped] or escaped)
      at = at + 1
      start = at + 1
    end
    at = at + 1
  end
end

local function parse_number(source, at)
  local start = at
  while is_in_number[byte(source, at)] do at = at + 1 end
  return assert(tonumber(sub(source, start, at - 1)), "not a number"), at
end

local function parse_value(source, at)
  at = skip_space(source, at)
  local c = byte(source, at)
  if c == OPEN_OBJECT then
    local members, key = {}, nil
    at = skip_space(source, at + 1)
    if byte(source, at) == CLOSE_OBJECT then return members, at + 1 end
    while true do
      key, at = parse_string(source, at)
      members[key], at = parse_value(source, expect(source, at, COLON))
      at = skip_space(source, at)
      if byte(source, at) ~= COMMA then return members, expect(source, at, CLOSE_OBJECT) end
      at = at + 1
    end
  elseif c == OPEN_ARRAY then
    local items, count = {}, 0
    at = skip_space(source, at + 1)
    if byte(source, at) == CLOSE_ARRAY then return items, at + 1 end
    while true do
      count = count + 1
      items[count], at = parse_value(source, at)
      at = skip_space(source, at)
      if byte(source, at) ~= COMMA then return items, expect(source, at, CLOSE_ARRAY) end
      at = at + 1
    end
  elseif c == QUOTE then
    return parse_string(source, at)
  elseif c == T and sub(source, at, at + 3) == "true" then
    return true, at + 4
  elseif c == F and sub(source, at, at + 4) == "false" then
    return false, at + 5
  elseif c == N and sub(source, at, at + 3) == "null" then
    return null, at + 4
  end
  return parse_number(source, at)
end

local paid, note_bytes = 0, 0
for line in io.lines() do
  for _, order in ipairs((parse_value(line, 1))) do
    if type(order.note) == "string" then note_bytes = note_bytes + #order.note end
    if order.paid then
      for _, item in ipairs(order.items) do paid = paid + item.price * item.count end
    end
  end
end
print(string.format("%.2f %d", paid, note_bytes))
