local function read_file()
  local count = io.read()
  if not count then return nil end
  local lines = {}
  for i = 1, tonumber(count) do lines[i] = io.read() end
  return lines
end

local function adds(previous, d, i)
  return i == 0 or (i < d and previous[i] < previous[i + 1])
end

local function search(old, new)
  local rows, n, m = {}, #old, #new
  for d = 0, n + m do
    local row, previous = {}, rows[d]
    for i = 0, d do
      local k = 2 * i - d
      local x = d == 0 and 0 or adds(previous, d, i) and previous[i + 1] or previous[i] + 1
      while x < n and x - k < m and old[x + 1] == new[x - k + 1] do x = x + 1 end
      row[i + 1] = x
      if x >= n and x - k >= m then return rows end
    end
    rows[d + 1] = row
  end
  return rows
end

local function diff(old, new)
  local rows, edits, k = search(old, new), {}, #old - #new
  for d = #rows, 1, -1 do
    local i = (k + d) / 2
    if adds(rows[d], d, i) then
      k = k + 1
      local y = rows[d][i + 1] - k + 1
      edits[d] = {sign = "+", number = y, line = new[y]}
    else
      k = k - 1
      local x = rows[d][i] + 1
      edits[d] = {sign = "-", number = x, line = old[x]}
    end
  end
  return edits
end

for old in read_file do
  local edits = diff(old, read_file())
  io.write(#edits, " edits\n")
  for _, edit in ipairs(edits) do io.write(edit.sign, edit.number, " ", edit.line, "\n") end
end
