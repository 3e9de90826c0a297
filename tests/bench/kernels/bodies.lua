local sqrt = math.sqrt
local count, dt = 5, 0.01
local x = {0.0, 4.8, 8.3, 12.9, 15.4}
local y = {0.0, -1.2, 4.1, -15.1, -25.9}
local z = {0.0, -0.1, -0.4, -0.2, 0.2}
local vx = {0.0, 0.6, -1.0, 1.1, 1.0}
local vy = {0.0, 2.8, 1.8, 0.9, 0.6}
local vz = {0.0, -0.03, 0.01, -0.01, -0.03}
local mass = {39.5, 0.038, 0.011, 0.0017, 0.002}

local function advance()
  for i = 1, count do
    for j = i + 1, count do
      local dx, dy, dz = x[i] - x[j], y[i] - y[j], z[i] - z[j]
      local square = dx * dx + dy * dy + dz * dz
      local pull = dt / (square * sqrt(square))
      vx[i] = vx[i] - dx * mass[j] * pull
      vy[i] = vy[i] - dy * mass[j] * pull
      vz[i] = vz[i] - dz * mass[j] * pull
      vx[j] = vx[j] + dx * mass[i] * pull
      vy[j] = vy[j] + dy * mass[i] * pull
      vz[j] = vz[j] + dz * mass[i] * pull
    end
  end
  for i = 1, count do
    x[i] = x[i] + dt * vx[i]
    y[i] = y[i] + dt * vy[i]
    z[i] = z[i] + dt * vz[i]
  end
end

local function energy()
  local sum = 0
  for i = 1, count do
    sum = sum + 0.5 * mass[i] * (vx[i] * vx[i] + vy[i] * vy[i] + vz[i] * vz[i])
    for j = i + 1, count do
      local dx, dy, dz = x[i] - x[j], y[i] - y[j], z[i] - z[j]
      sum = sum - mass[i] * mass[j] / sqrt(dx * dx + dy * dy + dz * dz)
    end
  end
  return sum
end

for _ = 1, io.read("*n") do advance() end
print(string.format("%.15f", energy()))
