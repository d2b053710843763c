# Straightening over a finite field: a whole vector at once, so that terms cancel before they are expanded.

@cython.final
cdef class Straightener:
    cdef Field field
    cdef Layout layout
    cdef Watch watch
    cdef Worklist waiting
    cdef Relations relations  # None to collect terms without straightening them
    cdef Envelope envelope  # None to keep every term
    cdef Moves moves
    cdef vector[Word] key, other
    cdef vector[int] cells

    def __init__(self, Field field, Layout layout, Watch watch, bint straighten, Envelope envelope):
        self.field, self.layout, self.watch, self.envelope = field, layout, watch, envelope
        self.waiting, self.moves = Worklist(layout.words, watch), Moves(watch, field.period, field.prime)
        self.relations = Relations(field, layout, watch) if straighten else None
        self.key.resize(layout.words)
        self.other.resize(layout.words)
        self.cells.resize(layout.size)

    cdef inline int add(self, const Word* key, Element c) except -1 nogil:
        cdef Element* value = self.waiting.value(key)
        value[0] = self.field.add(value[0], c)
        return 0

    cdef int add_image(self, const Word* key, Element c, int d, int t, bint on_rows) except -1 nogil:
        """Adds c times the image of a tableau under psi(d,t)."""
        self.layout.unpack(key, self.cells.data())
        self.watch.spend(self.layout.size)
        self.moves.start_psi(self.layout, self.cells.data(), d, t, on_rows)
        while self.moves.advance():
            copy_key(self.other.data(), key, self.layout.words)
            self.moves.apply(self.layout, self.other.data())
            self.add(self.other.data(), self.field.mul(c, self.moves.coefficient(self.field)))
        return 0

    cdef Element next_term(self) except? 0 nogil:
        """The next coefficient of the answer, with its tableau in `key`; 0 when there are no more."""
        cdef int words = self.layout.words
        cdef Element c
        cdef const Word* term
        while not self.waiting.is_empty():
            c = self.waiting.top_value()[0]
            copy_key(self.key.data(), self.waiting.top_key(), words)
            self.waiting.pop()
            if c == 0:
                continue
            if self.relations is None:
                return c
            self.layout.unpack(self.key.data(), self.cells.data())
            self.watch.spend(self.layout.size)
            if self.envelope is not None and not self.envelope.contains(self.cells.data()):
                continue
            if not self.relations.find(self.key.data(), self.cells.data()):
                return c
            self.watch.done += 1
            term = self.relations.first
            while term < self.relations.end:
                add_keys(self.other.data(), self.key.data(), term + 1, words)
                self.add(self.other.data(), self.field.mul(c, term[0]))
                term += words + 1
        return 0


def straighten(Field field, dict terms, shape, type, meter, element):
    """Takes a dict from matrices of counts to numbers, and gives one to what `element` makes of such numbers."""
    cdef Layout layout = Layout(shape, type)
    cdef Watch watch = Watch(meter)
    cdef Straightener work = Straightener(field, layout, watch, True, None)
    cdef Writer writer = Writer(layout, watch)
    cdef vector[Word] found
    cdef Element c
    cdef size_t at, stride = layout.words + 1
    for counts, value in terms.items():
        layout.read(counts, work.key)
        work.add(work.key.data(), field.read(value))
        watch.spend(layout.size)
    with nogil:
        c = work.next_term()
        while c:
            found.push_back(c)
            found.insert(found.end(), work.key.begin(), work.key.end())
            watch.hold(found.size() // stride)
            c = work.next_term()
    result = {}
    for at in range(found.size() // stride):
        result[writer.write(&found[at * stride + 1])] = element(field.write(found[at * stride]))
    return result
