local new_table = require("table.new")

local function apply(order, cards, result, n)
  for i = 0, n - 1 do result[i] = cards[order[i]] end
end

local n, rounds = io.read("*n", "*n")
local order, a, b = new_table(n, 0), new_table(n, 0), new_table(n, 0)
local random = 1
for i = 0, n - 1 do
  random = random * 48271 % 2147483647
  local other = random % (i + 1)
  order[i] = order[other]
  order[other] = i
end
for i = 0, n - 1 do a[i] = order[i] end
for _ = 1, rounds do
  apply(order, a, b, n)
  apply(order, b, a, n)
end
print(a[0] .. " " .. a[n - 1])
