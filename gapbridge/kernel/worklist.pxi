# A hash table on packed keys, and a priority queue on top of it.

cdef inline uint64_t scramble(uint64_t x) noexcept nogil:
    cdef uint128_t product = <uint128_t>(x ^ 0x2D358DCCAA6C78A5ULL) * 0x9E3779B97F4A7C15ULL
    return <uint64_t>(product >> 64) ^ <uint64_t>product


cdef struct Bucket:
    uint32_t hash
    int slot  # -1 if the bucket is empty


@cython.final
cdef class Table:
    """Gives each key a slot, which holds one number, at first 0. Slots count from 0, and removed ones are reused."""

    cdef int words
    cdef size_t size
    cdef bint is_new  # whether the last call of `slot` added its key
    cdef vector[Word] keys
    cdef vector[uint64_t] values
    cdef vector[Bucket] buckets
    cdef vector[int] spare

    def __init__(self, int words):
        self.words = words
        self.clear()

    cdef int clear(self) except -1 nogil:
        self.size = 0
        self.keys.clear()
        self.values.clear()
        self.spare.clear()
        self.buckets.assign(16, Bucket(0, -1))
        return 0

    cdef inline Word* key(self, int slot) noexcept nogil:
        return &self.keys[<size_t>slot * self.words]

    cdef inline uint32_t hash(self, const Word* key) noexcept nogil:
        cdef uint64_t mixed = 0
        cdef int w
        for w in range(self.words):
            mixed = scramble(mixed + key[w])
        return <uint32_t>(mixed >> 32) ^ <uint32_t>mixed

    cdef inline int slot(self, const Word* key) except -1 nogil:
        cdef uint32_t hashed = self.hash(key)
        cdef size_t mask = self.buckets.size() - 1, at = hashed & mask
        while self.buckets[at].slot >= 0:
            if self.buckets[at].hash == hashed and compare(self.key(self.buckets[at].slot), key, self.words) == 0:
                self.is_new = False
                return self.buckets[at].slot
            at = (at + 1) & mask
        return self.insert(key, hashed, at)

    cdef int insert(self, const Word* key, uint32_t hashed, size_t at) except -1 nogil:
        cdef int slot = self.values.size(), w
        if self.spare.empty():
            check_index(slot)
            self.values.push_back(0)
            for w in range(self.words):
                self.keys.push_back(key[w])
        else:
            slot = self.spare.back()
            self.spare.pop_back()
            self.values[slot] = 0
            copy_key(self.key(slot), key, self.words)
        self.buckets[at] = Bucket(hashed, slot)
        self.is_new = True
        self.size += 1
        if 2 * self.size > self.buckets.size():
            self.grow()
        return slot

    cdef int grow(self) except -1 nogil:
        cdef vector[Bucket] old
        cdef Bucket bucket
        cdef size_t mask = 2 * self.buckets.size() - 1, at
        old.assign(mask + 1, Bucket(0, -1))
        old.swap(self.buckets)
        for bucket in old:
            if bucket.slot >= 0:
                at = bucket.hash & mask
                while self.buckets[at].slot >= 0:
                    at = (at + 1) & mask
                self.buckets[at] = bucket
        return 0

    cdef int remove(self, int slot) except -1 nogil:
        """Closes the gap by moving later buckets back, so that probes stay short."""
        cdef size_t mask = self.buckets.size() - 1, gap = self.hash(self.key(slot)) & mask, at
        while self.buckets[gap].slot != slot:
            gap = (gap + 1) & mask
        at = (gap + 1) & mask
        while self.buckets[at].slot >= 0:
            if (at - self.buckets[at].hash) & mask >= (at - gap) & mask:
                self.buckets[gap] = self.buckets[at]
                gap = at
            at = (at + 1) & mask
        self.buckets[gap].slot = -1
        self.size -= 1
        self.spare.push_back(slot)
        return 0


cdef struct Waiting:
    Word first  # of the key, which settles most comparisons
    int slot


@cython.final
cdef class Worklist:
    """Terms that wait to be handled, the greatest key first."""

    cdef Table terms
    cdef Watch watch
    cdef vector[Waiting] heap

    def __init__(self, int words, Watch watch):
        self.terms, self.watch = Table(words), watch

    cdef inline bint before(self, Waiting a, Waiting b) noexcept nogil:
        if a.first != b.first:
            return a.first > b.first
        return compare(self.terms.key(a.slot), self.terms.key(b.slot), self.terms.words) > 0

    cdef inline uint64_t* value(self, const Word* key) except NULL nogil:
        """Where the value of this key is kept, until the next call."""
        cdef int slot = self.terms.slot(key)
        if self.terms.is_new:
            self.watch.hold(self.terms.size)
            self.heap.push_back(Waiting(key[0], slot))
            self.sift_up(self.heap.size() - 1, self.heap.back())
        return &self.terms.values[slot]

    cdef inline void sift_up(self, size_t at, Waiting item) noexcept nogil:
        while at and self.before(item, self.heap[(at - 1) // 2]):
            self.heap[at] = self.heap[(at - 1) // 2]
            at = (at - 1) // 2
        self.heap[at] = item

    cdef inline bint is_empty(self) noexcept nogil:
        return self.heap.empty()

    cdef inline Word* top_key(self) noexcept nogil:
        return self.terms.key(self.heap[0].slot)

    cdef inline uint64_t* top_value(self) noexcept nogil:
        return &self.terms.values[self.heap[0].slot]

    cdef int pop(self) except -1 nogil:
        cdef Waiting last = self.heap.back()
        cdef size_t at = 0, child, size = self.heap.size() - 1
        self.terms.remove(self.heap[0].slot)
        self.heap.pop_back()
        while 2 * at + 1 < size:
            child = 2 * at + 1
            child += child + 1 < size and self.before(self.heap[child + 1], self.heap[child])
            self.heap[at] = self.heap[child]
            at = child
        if size:
            self.sift_up(at, last)
        return self.watch.spend(4 * self.terms.words + 8)
