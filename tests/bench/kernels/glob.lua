local byte = string.byte
local STAR, QUESTION = byte("*?", 1, -1)

local FOLDERS = {"src/", "lib/", "tests/", "docs/", "build/", "include/"}
local NAMES = {"main", "parser", "test_parser", "util", "index", "data_01", "data_2024"}
local ENDINGS = {".c", ".h", ".md", ".txt", ".tar.gz"}
local PATTERNS = {"*.c", "src/*", "*/test_*.?", "*data_??.*", "*/lib/*/*.h", "docs/*a*e*.md"}

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function random_path()
  local path = ""
  for _ = 0, random_below(4) do path = path .. FOLDERS[1 + random_below(#FOLDERS)] end
  return path .. NAMES[1 + random_below(#NAMES)] .. ENDINGS[1 + random_below(#ENDINGS)]
end

-- After a mismatch, the last star takes one more character.
local function matches(pattern, path)
  local p, i, star, resume = 1, 1, nil, 1
  while i <= #path do
    local wanted = byte(pattern, p)
    if wanted == STAR then
      star, resume, p = p, i, p + 1
    elseif wanted == QUESTION or wanted == byte(path, i) then
      p, i = p + 1, i + 1
    elseif star then
      resume = resume + 1
      p, i = star + 1, resume
    else
      return false
    end
  end
  while byte(pattern, p) == STAR do p = p + 1 end
  return p > #pattern
end

local function count_matches(paths, counts)
  for i = 1, #paths do
    for k = 1, #PATTERNS do
      if matches(PATTERNS[k], paths[i]) then counts[k] = counts[k] + 1 end
    end
  end
end

local n, rounds = io.read("*n", "*n")
local paths, counts = {}, {}
for i = 1, n do paths[i] = random_path() end
for k = 1, #PATTERNS do counts[k] = 0 end
for _ = 1, rounds do count_matches(paths, counts) end
for _, count in ipairs(counts) do print(count) end
