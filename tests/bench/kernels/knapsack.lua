local new_table = require("table.new")
local max = math.max

local capacity, items = io.read("*n", "*n")
local best = new_table(capacity, 0)
for room = 0, capacity do best[room] = 0 end
for item = 1, items do
  local weight, value = 10 + item * 37 % 90, item * 101 % 1000
  for room = capacity, weight, -1 do best[room] = max(best[room], best[room - weight] + value) end
end
print(best[capacity])
