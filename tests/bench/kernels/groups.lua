local new_table = require("table.new")

local function root(parent, x)
  while parent[x] ~= x do
    parent[x] = parent[parent[x]]
    x = parent[x]
  end
  return x
end

local n, rounds = io.read("*n", "*n")
local parent = new_table(n, 0)
local random, joins = 1, 0
for _ = 1, rounds do
  for i = 0, n - 1 do parent[i] = i end
  for i = 0, n - 1 do
    random = random * 48271 % 2147483647
    local one, other = root(parent, i), root(parent, random % n)
    if one ~= other then
      parent[one] = other
      joins = joins + 1
    end
  end
end
print(joins)
