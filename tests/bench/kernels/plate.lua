local new_table = require("table.new")

local function relax(old, new, n)
  for y = 1, n - 2 do
    for x = 1, n - 2 do
      local at = y * n + x
      new[at] = 0.25 * (old[at - n] + old[at - 1] + old[at + 1] + old[at + n])
    end
  end
end

local n, rounds = io.read("*n", "*n")
local a, b = new_table(n * n, 0), new_table(n * n, 0)
for i = 0, n * n - 1 do
  a[i] = i < n and 100 or 0
  b[i] = a[i]
end
for _ = 1, rounds do
  relax(a, b, n)
  relax(b, a, n)
end
print(string.format("%.12f", a[n * math.floor(n / 4) + math.floor(n / 2)]))
