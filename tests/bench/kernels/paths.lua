local new_table = require("table.new")
local min = math.min

local function shorten(cost, shortest, n)
  for i = 0, n - 1 do
    for k = 0, n - 1 do
      for j = 0, n - 1 do
        shortest[i * n + j] = min(shortest[i * n + j], cost[i * n + k] + cost[k * n + j])
      end
    end
  end
end

local n, rounds = io.read("*n", "*n")
local cost, shortest = new_table(n * n, 0), new_table(n * n, 0)
for i = 0, n * n - 1 do cost[i] = 1 + i * i % 10007 end
for _ = 1, rounds do
  for i = 0, n * n - 1 do shortest[i] = cost[i] end
  shorten(cost, shortest, n)
  cost, shortest = shortest, cost
end
local total = 0
for i = 0, n * n - 1 do total = total + cost[i] end
print(total)
