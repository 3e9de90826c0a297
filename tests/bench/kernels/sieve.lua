local new_table = require("table.new")

local function count_primes(n)
  local composite = new_table(n, 0)
  local count = 0
  for i = 2, n do
    if not composite[i] then
      count = count + 1
      for multiple = i * i, n, i do composite[multiple] = true end
    end
  end
  return count
end

local n, rounds = io.read("*n", "*n")
local total = 0
for round = 1, rounds do total = total + count_primes(n + round) end
print(total)
