local new_table = require("table.new")

local n = io.read("*n")
local numbers, length = new_table(n, 0), new_table(n, 0)
local random, longest = 1, 0
for i = 0, n - 1 do
  random = random * 48271 % 2147483647
  numbers[i] = random
  local best = 0
  for j = 0, i - 1 do
    if numbers[j] < random and length[j] > best then best = length[j] end
  end
  length[i] = best + 1
  longest = math.max(longest, best + 1)
end
print(longest)
