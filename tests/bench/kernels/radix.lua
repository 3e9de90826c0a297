local new_table = require("table.new")
local band, rshift = bit.band, bit.rshift

local function distribute(source, target, n, shift)
  local starts = new_table(256, 0)
  for digit = 0, 256 do starts[digit] = 0 end
  for i = 0, n - 1 do
    local digit = band(rshift(source[i], shift), 255)
    starts[digit + 1] = starts[digit + 1] + 1
  end
  for digit = 1, 256 do starts[digit] = starts[digit] + starts[digit - 1] end
  for i = 0, n - 1 do
    local digit = band(rshift(source[i], shift), 255)
    target[starts[digit]] = source[i]
    starts[digit] = starts[digit] + 1
  end
end

local n, rounds = io.read("*n", "*n")
local a, b = new_table(n, 0), new_table(n, 0)
local random, sum = 1, 0
for _ = 1, rounds do
  for i = 0, n - 1 do
    random = random * 48271 % 2147483647
    a[i] = random
  end
  for shift = 0, 16, 16 do
    distribute(a, b, n, shift)
    distribute(b, a, n, shift + 8)
  end
  sum = sum + a[math.floor(n / 2)]
end
print(string.format("%d", sum))
