local byte, xor = string.byte, bit.bxor
local sentence =
  "a compiler turns what people can read into what machines can run, and says where it cannot."

local function hash(text, first, last, seed)
  local h = xor(0xcbf29ce484222325LL, seed)
  for i = first, last do h = xor(h, byte(text, i)) * 0x100000001b3LL end
  return h
end

local function hash_words(text, seed)
  local all, start = 0LL, 1
  for i = 1, #text do
    if byte(text, i) < 97 then
      all = xor(all, hash(text, start, i - 1, seed))
      start = i + 1
    end
  end
  return all
end

local all = 0LL
for round = 1, io.read("*n") do all = xor(all, hash_words(sentence, round)) end
print(tostring(all):sub(1, -3))
