local new_table = require("table.new")
local SAMPLE_RATE = 48000

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

-- A filter that multiplies the amplitude near `frequency` by `gain`.
local function peak(frequency, gain)
  local angle = 2 * math.pi * frequency / SAMPLE_RATE
  local alpha, root = math.sin(angle) / 2, math.sqrt(gain)
  local a0 = 1 + alpha / root
  local middle = -2 * math.cos(angle) / a0
  return {
    b0 = (1 + alpha * root) / a0, b1 = middle, b2 = (1 - alpha * root) / a0,
    a1 = middle, a2 = (1 - alpha / root) / a0, z1 = 0, z2 = 0
  }
end

local function step(f, x)
  local y = f.b0 * x + f.z1
  f.z1 = f.b1 * x - f.a1 * y + f.z2
  f.z2 = f.b2 * x - f.a2 * y
  return y
end

local function equalise(filters, input, output)
  for i = 1, #input do
    local sample = input[i]
    for band = 1, #filters do sample = step(filters[band], sample) end
    output[i] = sample
  end
end

local function energy(signal)
  local sum = 0
  for i = 1, #signal do sum = sum + signal[i] * signal[i] end
  return sum
end

local n, bands, rounds = io.read("*n", "*n", "*n")
local filters, input, output = {}, new_table(n, 0), new_table(n, 0)
for i = 1, bands do filters[i] = peak(16000 * i / bands, 0.5 + random_below(100) / 100) end
for i = 1, n do input[i], output[i] = random_below(2001) / 1000 - 1, 0 end
local total = 0
for _ = 1, rounds do
  equalise(filters, input, output)
  total = total + energy(output)
end
print(string.format("%.6f", total))
