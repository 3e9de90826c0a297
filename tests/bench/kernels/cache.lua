local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function render(path) return "<html><body><h1>" .. path .. "</h1></body></html>" end

-- The entries form a ring, from the oldest after its head to the newest before it.
local function new_cache(capacity)
  local head = {}
  head.before, head.after = head, head
  return {capacity = capacity, size = 0, entries = {}, head = head, hits = 0}
end

local function unlink(entry) entry.before.after, entry.after.before = entry.after, entry.before end

local function fetch(cache, path)
  local head, entry = cache.head, cache.entries[path]
  if entry then
    cache.hits = cache.hits + 1
    unlink(entry)
  else
    entry = {path = path, page = render(path), before = head, after = head}
    if cache.size == cache.capacity then
      cache.entries[head.after.path] = nil
      unlink(head.after)
    else
      cache.size = cache.size + 1
    end
    cache.entries[path] = entry
  end
  entry.before, entry.after = head.before, head
  head.before.after = entry
  head.before = entry
  return entry.page
end

local capacity, requests = io.read("*n", "*n")
local cache, bytes = new_cache(capacity), 0
for _ = 1, requests do
  local user = random_below(1 + random_below(3 * capacity))
  bytes = bytes + #fetch(cache, "/users/" .. user)
end
print(string.format("%d %d %s", cache.hits, bytes, cache.head.after.path))
