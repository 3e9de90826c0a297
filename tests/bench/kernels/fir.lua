local new_table = require("table.new")

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

-- A triangle whose taps sum to 1.
local function low_pass(count)
  local taps, total = {}, 0
  for k = 1, count do
    taps[k] = math.min(k, count - k + 1)
    total = total + taps[k]
  end
  for k = 1, count do taps[k] = taps[k] / total end
  return taps
end

local function filter(input, output, taps)
  local count = #taps
  for i = count, #input do
    local sum = 0
    for k = 1, count do sum = sum + taps[k] * input[i - k + 1] end
    output[i] = sum
  end
end

local n, count, rounds = io.read("*n", "*n", "*n")
local taps, signal, scratch = low_pass(count), new_table(n, 0), new_table(n, 0)
for i = 1, n do signal[i], scratch[i] = random_below(2001) / 1000 - 1, 0 end
for _ = 1, rounds do
  filter(signal, scratch, taps)
  filter(scratch, signal, taps)
end
local energy = 0
for i = 1, n do energy = energy + signal[i] * signal[i] end
print(string.format("%.12f", energy))
