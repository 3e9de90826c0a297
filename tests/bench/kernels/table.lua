local new_table = require("table.new")
local band, rshift = bit.band, bit.rshift

local function insert(slots, size, key)
  local at = band(rshift(key * 40503, 3), size - 1)
  while slots[at] do
    if slots[at] == key then return 0 end
    at = band(at + 1, size - 1)
  end
  slots[at] = key
  return 1
end

local size, rounds = io.read("*n", "*n")
local random, different = 1, 0
for _ = 1, rounds do
  local slots = new_table(size, 0)
  for _ = 1, size do
    random = random * 48271 % 2147483647
    different = different + insert(slots, size, 1 + band(random, size * 2 - 1))
  end
end
print(different)
