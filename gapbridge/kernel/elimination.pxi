# Structured sparse elimination: the shortest equation goes first, and is solved for its rarest unknown.
# So singletons, which cause no fill, do nearly all of the work, and Markowitz's rule handles what is left.

@cython.final
cdef class Equations:
    """Homogeneous linear equations, end to end in one array. Most are gone before they would need one of their own."""

    cdef vector[Entry] entries
    cdef vector[size_t] starts  # of each equation, and then the end of the last

    def __init__(self):
        self.starts.push_back(0)

    cdef inline size_t count(self) noexcept nogil:
        return self.starts.size() - 1

    cdef int fill(self, size_t count, const vector[int]& rows, const vector[Entry]& entries, Watch watch) except -1 nogil:
        """Puts entries[i] in the equation rows[i]."""
        cdef size_t i
        self.starts.assign(count + 1, 0)
        self.entries.resize(entries.size())
        for i in range(rows.size()):
            self.starts[rows[i]] += 1
        for i in range(count):
            self.starts[i + 1] += self.starts[i]
        for i in range(rows.size()):
            self.starts[rows[i]] -= 1
            self.entries[self.starts[rows[i]]] = entries[i]
            watch.spend(1)
        return 0

    cdef inline int use_if_singleton(self, size_t k, Forms forms) except -1 nogil:
        """Says whether equation k has more than one free unknown. If it has just one, that becomes zero."""
        cdef size_t i
        cdef int found = -1
        forms.watch.spend(4)
        for i in range(self.starts[k], self.starts[k + 1]):
            if forms.is_free[self.entries[i].index]:
                if found >= 0:
                    return True
                found = self.entries[i].index
        if found >= 0:
            forms.is_free[found] = False
        return False

    cdef int sweep(self, Forms forms) except -1 nogil:
        """Uses the singletons, going back and then forth, and keeps what is left. No unknown may have a definition."""
        cdef size_t k, i, start, kept = 0, length = 0
        for k in range(self.count()):
            self.use_if_singleton(self.count() - 1 - k, forms)
        for k in range(self.count()):
            if self.use_if_singleton(k, forms):
                start = length
                for i in range(self.starts[k], self.starts[k + 1]):
                    if forms.is_free[self.entries[i].index]:
                        self.entries[length] = self.entries[i]
                        length += 1
                self.starts[kept] = start
                kept += 1
        self.starts.resize(kept + 1)
        self.starts[kept] = length
        self.entries.resize(length)
        return 0


@cython.final
cdef class Elimination:
    """Solves sparse equations. `counts` says in how many rows each unknown now stands."""

    cdef Forms forms
    cdef Watch watch
    cdef vector[Vector] rows
    cdef vector[vector[int]] uses  # for each unknown, the rows that have held it
    cdef vector[int] singletons, counts
    cdef priority_queue[pair[int, int]] longer  # minus the length, and the row

    def __init__(self, Field field, size_t unknowns, Watch watch):
        self.forms, self.watch = Forms(field, unknowns, watch), watch
        self.uses.resize(unknowns)
        self.counts.resize(unknowns)

    cdef int absorb(self, list systems) except -1:
        """Takes what is left of these `Equations` after cheap sweeps, made for as long as they pay."""
        cdef Equations equations
        cdef size_t k, before, left = sum([(<Equations?>system).count() for system in systems])
        while left:
            before, left = left, 0
            for equations in systems:
                with nogil:
                    equations.sweep(self.forms)
                left += equations.count()
            if 20 * (before - left) < left:
                break
        check_index(left)
        while systems:
            equations = systems.pop()
            with nogil:
                for k in range(equations.count()):
                    self.rows.resize(self.rows.size() + 1)
                    self.rows[self.rows.size() - 1].assign(
                        equations.entries.begin() + equations.starts[k], equations.entries.begin() + equations.starts[k + 1]
                    )
                    self.watch.spend(16)
        return 0

    cdef int queue(self, int k) except -1 nogil:
        if self.rows[k].size() == 1:
            self.singletons.push_back(k)
        elif not self.rows[k].empty():
            self.longer.push(pair[int, int](-<int>self.rows[k].size(), k))
        return 0

    cdef int next_row(self) noexcept nogil:
        cdef pair[int, int] item
        while not self.singletons.empty():
            item.second = self.singletons.back()
            self.singletons.pop_back()
            if self.rows[item.second].size() == 1:
                return item.second
        while not self.longer.empty():
            item = self.longer.top()
            self.longer.pop()
            if <int>self.rows[item.second].size() == -item.first:
                return item.second
        return -1

    cdef int replace(self, int k, int pivot, const Vector& definition) except -1 nogil:
        cdef Entry entry
        cdef Element c = 0
        cdef size_t i
        for entry in self.rows[k]:
            if entry.index == pivot:
                c = entry.value
        if c == 0:
            return 0
        for entry in self.rows[k]:
            self.counts[entry.index] -= 1
            if entry.index != pivot:
                self.forms.sum.add(entry.index, entry.value)
        for i in range(definition.size()):
            if self.forms.sum.values[definition[i].index] == 0:
                self.uses[definition[i].index].push_back(k)
        self.forms.sum.add_multiple(definition, c)
        self.forms.sum.take(self.rows[k])
        for entry in self.rows[k]:
            self.counts[entry.index] += 1
        self.watch.spend(2 * self.rows[k].size() + 8)
        return self.queue(k)

    cdef int solve(self, vector[Vector]& basis) except -1 nogil:
        cdef Vector row
        cdef vector[int] users
        cdef Entry entry
        cdef int k, pivot, other
        cdef size_t i, rarest
        for k in range(<int>self.rows.size()):
            self.forms.resolve(self.rows[k])
            for entry in self.rows[k]:
                self.uses[entry.index].push_back(k)
                self.counts[entry.index] += 1
            self.queue(k)
        k = self.next_row()
        while k >= 0:
            row.clear()
            row.swap(self.rows[k])
            rarest = 0
            for i in range(row.size()):
                self.counts[row[i].index] -= 1
                if self.counts[row[i].index] < self.counts[row[rarest].index]:
                    rarest = i
            pivot = row[rarest].index
            self.forms.solve_for(row, rarest)
            users.clear()
            users.swap(self.uses[pivot])
            for other in users:
                self.replace(other, pivot, row)
            self.watch.done += 1
            k = self.next_row()
        users.clear()
        for k in range(<int>self.uses.size()):
            users.push_back(k)
        return self.forms.solutions(users, basis)


cdef int keep_solutions(Field field, vector[Vector]& vectors, size_t size, list systems, Watch watch) except -1:
    """Keeps the combinations of the vectors, whose indices are below `size`, that satisfy these `Equations`."""
    cdef Elimination elimination = Elimination(field, vectors.size(), watch)
    cdef Sum total = Sum(field, size)
    cdef vector[Vector] basis
    cdef Entry weight
    cdef size_t i
    elimination.absorb(systems)
    with nogil:
        elimination.solve(basis)
        for i in range(basis.size()):
            for weight in basis[i]:
                total.add_multiple(vectors[weight.index], weight.value)
                watch.spend(vectors[weight.index].size())
            total.take(basis[i])
        vectors.swap(basis)
    return 0
