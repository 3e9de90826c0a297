local new_table = require("table.new")

local function correlation(signal, n, shift)
  local sum = 0
  for i = 0, n - shift - 1 do sum = sum + signal[i] * signal[i + shift] end
  return sum
end

local n, rounds = io.read("*n", "*n")
local signal = new_table(n, 0)
local checksum = 0
for round = 1, rounds do
  for i = 0, n - 1 do signal[i] = (i * i + round) % 2001 - 1000 end
  for shift = 0, n - 1 do checksum = checksum + correlation(signal, n, shift) end
end
print(string.format("%d", checksum))
