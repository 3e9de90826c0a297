#include "runtime/core/maps.h"

#include "runtime/core/ownership.h"
#include "runtime/core/writing.h"

#include <string.h>

enum {
    SMALLEST_CAPACITY = 4,
    LARGEST_CAPACITY = 1 << 30,
    VIEW_SLOTS = 2, /* of a map that comes by value */
};

/* Odd, with their bits well spread: from the fractions of the golden ratio and of pi. */
static const uint64_t first_factor = 0x9E3779B97F4A7C15;
static const uint64_t second_factor = 0x243F6A8885A308D3;

/* Each bit of the two halves of a wide product depends on many bits of both factors. */
static uint64_t mix(uint64_t a, uint64_t b)
{
    __extension__ const unsigned __int128 product = (unsigned __int128)a * b;
    return (uint64_t)product ^ (uint64_t)(product >> 64);
}

/* In the machine's own byte order, which no program can see. */
static uint64_t load_eight(const char *bytes)
{
    uint64_t word;
    memcpy(&word, bytes, sizeof word);
    return word;
}

/* Both factors hold a secret, so that no text can make one of them zero. */
static inline uint64_t hash_text(uint64_t seed, imp_text text)
{
    const uint64_t secret = seed * first_factor;
    uint64_t hash = seed + (uint64_t)text.length * second_factor;
    for (; text.length > IMP_SHORT_LENGTH;
         text.bytes += IMP_SHORT_LENGTH, text.length -= IMP_SHORT_LENGTH)
        hash = mix(load_eight(text.bytes) ^ hash, load_eight(text.bytes + 8) ^ secret);
    uint64_t last[2];
    imp_load_short(text.bytes, text.length, last);
    return mix(last[0] ^ hash, last[1] ^ secret);
}

static bool has_text_keys(const imp_datatype *type)
{
    return imp_key_type(type)->kind == IMP_KIND_TEXT;
}

/* Never 0, which marks an entry that was removed. */
IMP_ALWAYS_INLINE uint64_t hash_of(bool is_text, const imp_map *map, const int64_t *key)
{
    const uint64_t rough = is_text ? hash_text(map->seed, imp_text_in(key))
                                   : mix((uint64_t)key[0] ^ map->seed, first_factor);
    return mix(rough, second_factor) | (uint64_t)1 << 32;
}

static uint32_t *index_of(const imp_datatype *type, const imp_map *map)
{
    return (uint32_t *)imp_entry_at(type, map, map->capacity);
}

static uint32_t mask_of(const imp_map *map)
{
    return (uint32_t)(2 * map->capacity - 1);
}

/* A place of the index is 0, or an entry's position plus one. The bits that this leaves free hold
 * more of the hash, so a search seldom looks at a wrong entry. */
static uint32_t tag_of(uint64_t hash, uint32_t mask)
{
    return (uint32_t)(hash >> 32) & ~mask;
}

int64_t imp_map_bytes(const imp_datatype *type, int64_t capacity)
{
    const int64_t each =
        imp_entry_words(type) * (int64_t)sizeof(int64_t) + 2 * (int64_t)sizeof(uint32_t);
    return capacity > LARGEST_CAPACITY ? INT64_MAX : (int64_t)sizeof(imp_map) + capacity * each;
}

IMP_ALWAYS_INLINE bool has_key(bool is_text, int64_t *entry, const int64_t *key)
{
    const int64_t *found = imp_key_of_entry(entry);
    return is_text ? imp_are_equal_texts(imp_text_in(found), imp_text_in(key)) : found[0] == key[0];
}

/* Gives the address of the key's value; or NULL, and the key's hash. */
IMP_ALWAYS_INLINE int64_t *search(bool is_text, const imp_datatype *type, imp_map *map,
                                  const int64_t *key, uint64_t *hash)
{
    const int64_t before_value = 1 + (is_text ? IMP_MOST_VIEW_SLOTS : 1);
    const int64_t words = before_value + imp_value_words(type);
    int64_t *entry = map->entries + map->recent * words;
    if (has_key(is_text, entry, key) && entry[0] != 0)
        return entry + before_value;
    const uint64_t wanted = *hash = hash_of(is_text, map, key);
    const uint32_t *index = (const uint32_t *)(map->entries + map->capacity * words);
    const uint32_t mask = mask_of(map);
    for (uint32_t at = (uint32_t)wanted & mask; index[at] != 0; at = (at + 1) & mask) {
        if ((index[at] & ~mask) != tag_of(wanted, mask))
            continue;
        const int64_t position = (index[at] & mask) - 1;
        entry = map->entries + position * words;
        if ((uint64_t)entry[0] == wanted && has_key(is_text, entry, key)) {
            map->recent = position;
            return entry + before_value;
        }
    }
    return NULL;
}

IMP_NOINLINE static int64_t *search_text(const imp_datatype *type, imp_map *map, const int64_t *key,
                                         uint64_t *hash)
{
    return search(true, type, map, key, hash);
}

IMP_NOINLINE static int64_t *search_int(const imp_datatype *type, imp_map *map, const int64_t *key,
                                        uint64_t *hash)
{
    return search(false, type, map, key, hash);
}

static int64_t *find_value(const imp_datatype *type, imp_map *map, const int64_t *key,
                           uint64_t *hash)
{
    return has_text_keys(type) ? search_text(type, map, key, hash)
                               : search_int(type, map, key, hash);
}

int64_t *imp_map_find(const imp_datatype *type, imp_map *map, const int64_t *key)
{
    uint64_t hash;
    return map ? find_value(type, map, key, &hash) : NULL;
}

/* It reuses a place whose entry is gone if that had the same tag. So a key that comes and goes
 * leaves no trail, and no other entry need be looked at. */
static void enter(const imp_datatype *type, imp_map *map, uint64_t hash, int64_t position)
{
    uint32_t *index = index_of(type, map);
    const uint32_t mask = mask_of(map);
    const uint32_t tag = tag_of(hash, mask);
    uint32_t at = (uint32_t)hash & mask;
    while (index[at] != 0 &&
           ((index[at] & ~mask) != tag || imp_entry_at(type, map, (index[at] & mask) - 1)[0] != 0))
        at = (at + 1) & mask;
    index[at] = tag | (uint32_t)(position + 1);
}

/* Closes the gaps, and makes the index anew. The block must be large enough for the capacity. */
IMP_NOINLINE static void rebuild(const imp_datatype *type, imp_map *map, int64_t capacity)
{
    int64_t count = 0;
    for (int64_t position = map->first; position < map->used; position++) {
        const int64_t *entry = imp_entry_at(type, map, position);
        if (entry[0] != 0 && position != count++)
            memcpy(imp_entry_at(type, map, count - 1), entry,
                   (size_t)imp_entry_words(type) * sizeof *entry);
    }
    if (count == 0) /* `recent` stands for this entry */
        memset(map->entries, 0, (size_t)imp_entry_words(type) * sizeof *map->entries);
    *map = (imp_map){map->seed, capacity, count, .last_rank = -1};
    memset(index_of(type, map), 0, 2 * (size_t)capacity * sizeof(uint32_t));
    for (int64_t position = 0; position < count; position++)
        enter(type, map, (uint64_t)imp_entry_at(type, map, position)[0], position);
}

/* The seed comes from addresses on the heap, the stack and in the code, which the system draws at
 * random. */
IMP_NOINLINE static bool start_map(imp_machine *machine, imp_site site, const imp_datatype *type,
                                   int64_t *view)
{
    imp_map *map =
        (imp_map *)imp_heap_allocate(machine, site, imp_map_bytes(type, SMALLEST_CAPACITY), type);
    if (!map)
        return false;
    const uint64_t scattered = mix((uintptr_t)map ^ first_factor, (uintptr_t)&map ^ second_factor);
    *map = (imp_map){.seed = mix(scattered ^ (uintptr_t)&first_factor, first_factor)};
    rebuild(type, map, SMALLEST_CAPACITY);
    view[IMP_ADDRESS] = imp_address_to_slot(map);
    return true;
}

IMP_NOINLINE static bool make_room(imp_machine *machine, imp_site site, const imp_datatype *type,
                                   int64_t *view)
{
    imp_map *map = imp_slot_to_address(view[IMP_ADDRESS]);
    const int64_t capacity =
        view[IMP_LENGTH] > map->capacity / 2 ? 2 * map->capacity : map->capacity;
    if (!imp_machine_spend(machine, site, capacity))
        return false;
    imp_block *block = imp_block_at(view[IMP_ADDRESS]);
    if (imp_map_bytes(type, capacity) > block->size)
        map = (imp_map *)imp_heap_enlarge(machine, site, block, imp_map_bytes(type, capacity));
    if (!map)
        return false;
    rebuild(type, map, capacity);
    view[IMP_ADDRESS] = imp_address_to_slot(map);
    return true;
}

static bool spend_on_key(imp_machine *machine, imp_site site, const imp_datatype *type,
                         const int64_t *key)
{
    return !machine->is_watched || !has_text_keys(type) ||
           imp_machine_spend(machine, site, key[IMP_LENGTH]);
}

/* The key is made ready before the map changes, so a failure leaves that as it was. */
IMP_NOINLINE static int64_t *add_entry(imp_machine *machine, imp_site site,
                                       const imp_datatype *type, int64_t *view, int64_t *key,
                                       uint64_t hash)
{
    if (has_text_keys(type)) {
        imp_share_text(key, key, 0, key[IMP_LENGTH]);
        if (!imp_rt_keep_text(machine, site, key))
            return NULL;
    }
    imp_map *map = imp_slot_to_address(view[IMP_ADDRESS]);
    if (map->used == map->capacity && !make_room(machine, site, type, view))
        return NULL;
    map = imp_slot_to_address(view[IMP_ADDRESS]);
    int64_t *entry = imp_entry_at(type, map, map->used);
    entry[0] = (int64_t)hash;
    for (int64_t i = 1, words = imp_entry_words(type); i < words; i++)
        entry[i] = i <= imp_key_words(type) ? key[i - 1] : 0;
    map->recent = map->used++;
    enter(type, map, hash, map->recent);
    view[IMP_LENGTH]++;
    return imp_value_of_entry(type, entry);
}

IMP_BUILTIN(add_key)
{
    int64_t *view = imp_slot_to_address(slots[0]);
    int64_t *key = slots + 1;
    if (!spend_on_key(machine, site, type, key) ||
        (!view[IMP_ADDRESS] && !start_map(machine, site, type, view)))
        return false;
    uint64_t hash = 0;
    int64_t *value = find_value(type, imp_slot_to_address(view[IMP_ADDRESS]), key, &hash);
    value = value ? value : add_entry(machine, site, type, view, key, hash);
    slots[0] = imp_address_to_slot(value);
    return value != NULL;
}

IMP_BUILTIN(get)
{
    slots[0] = imp_address_to_slot(
        imp_map_find(type, imp_slot_to_address(slots[IMP_ADDRESS]), slots + VIEW_SLOTS));
    return spend_on_key(machine, site, type, slots + VIEW_SLOTS);
}

IMP_BUILTIN(look_up)
{
    const int64_t *key = slots + VIEW_SLOTS;
    if (!imp_rt_get(machine, site, type, slots))
        return false;
    if (slots[0] != 0)
        return true;
    return has_text_keys(type)
               ? imp_fail_quoting(machine, site, &imp_fault_missing_text_key, imp_text_in(key))
               : imp_machine_fail(machine, site, &imp_fault_missing_int_key, key[0]);
}

IMP_BUILTIN(has_key)
{
    const bool is_in_time = spend_on_key(machine, site, type, slots);
    slots[0] = imp_map_find(type, imp_slot_to_address(slots[imp_key_words(type)]), slots) != NULL;
    return is_in_time;
}

/* A map that has lost most of its keys is rebuilt, so going over it takes time in proportion to
 * what is left. */
IMP_BUILTIN(remove_key)
{
    int64_t *view = imp_slot_to_address(slots[0]);
    imp_map *map = imp_slot_to_address(view[IMP_ADDRESS]);
    if (!spend_on_key(machine, site, type, slots + 1))
        return false;
    int64_t *value = imp_map_find(type, map, slots + 1);
    slots[0] = value != NULL;
    if (!value)
        return true;
    int64_t *entry = value - 1 - imp_key_words(type);
    if (has_text_keys(type))
        imp_rt_release_text(machine, imp_key_of_entry(entry)[IMP_OWNER]);
    imp_rt_release(machine, type->element, value);
    memset(entry, 0, (size_t)imp_entry_words(type) * sizeof *entry);
    map->last_rank = -1;
    while (map->first < map->used && imp_entry_at(type, map, map->first)[0] == 0)
        map->first++;
    if (--view[IMP_LENGTH] < map->capacity / 8 && map->capacity > SMALLEST_CAPACITY)
        rebuild(type, map, map->capacity / 2);
    return true;
}

IMP_BUILTIN(clear_map)
{
    int64_t *view = imp_slot_to_address(slots[0]);
    imp_rt_release(machine, type, view);
    view[IMP_ADDRESS] = view[IMP_LENGTH] = 0;
    return true;
}

int64_t imp_map_next(const imp_datatype *type, const imp_map *map, int64_t position)
{
    if (!map)
        return -1;
    for (position = position < map->first ? map->first : position + 1; position < map->used;
         position++) {
        if (imp_entry_at(type, map, position)[0] != 0)
            return position;
    }
    return -1;
}

int64_t *imp_map_entry_of_rank(const imp_datatype *type, imp_map *map, int64_t rank)
{
    if (rank < map->last_rank || map->last_rank < 0) {
        map->last_rank = 0;
        map->last_position = imp_map_next(type, map, -1);
    }
    for (; map->last_rank < rank; map->last_rank++)
        map->last_position = imp_map_next(type, map, map->last_position);
    return imp_entry_at(type, map, map->last_position);
}

IMP_BUILTIN(next_entry)
{
    const int64_t position = slots[VIEW_SLOTS];
    const imp_map *map = imp_slot_to_address(slots[IMP_ADDRESS]);
    slots[0] = imp_map_next(type, map, position);
    return !map ||
           imp_machine_spend(machine, site, (slots[0] < 0 ? map->used : slots[0]) - position);
}

static void copy_key(const imp_datatype *type, int64_t *copy, const imp_map *map, int64_t position)
{
    const int64_t *key = imp_key_of_entry(imp_entry_at(type, map, position));
    if (has_text_keys(type))
        imp_share_text(copy, key, 0, key[IMP_LENGTH]);
    else
        copy[0] = key[0];
}

IMP_BUILTIN(key_at)
{
    imp_map *map = imp_slot_to_address(slots[IMP_ADDRESS]);
    map->recent = slots[VIEW_SLOTS];
    copy_key(type, slots, map, map->recent);
    return true;
}

IMP_BUILTIN(keys)
{
    const imp_map *map = imp_slot_to_address(slots[IMP_ADDRESS]);
    int64_t *key =
        imp_heap_allocate(machine, site, slots[IMP_LENGTH] * imp_key_type(type)->size, type->keys);
    slots[IMP_ADDRESS] = imp_address_to_slot(key);
    for (int64_t position = -1; key && (position = imp_map_next(type, map, position)) >= 0;
         key += imp_key_words(type))
        copy_key(type, key, map, position);
    return slots[IMP_ADDRESS] != 0;
}
