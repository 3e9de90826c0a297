local new_table = require("table.new")

local function diffuse(old, new, n)
  for i = 1, n - 2 do new[i] = bit.arshift(old[i - 1] + 2 * old[i] + old[i + 1], 2) end
end

local n, rounds = io.read("*n", "*n")
local a, b = new_table(n, 0), new_table(n, 0)
for i = 0, n - 1 do a[i], b[i] = 0, 0 end
for round = 1, rounds do
  a[round % n] = 1000000
  diffuse(a, b, n)
  diffuse(b, a, n)
end
print(a[1] .. " " .. a[math.floor(n / 2)])
