# Structured sparse elimination: the shortest equation goes first, and is solved for its rarest unknown.
# So singletons, which cause no fill, do nearly all of the work, and Markowitz's rule handles what is left.

@cython.final
cdef class Equations:
    """Homogeneous linear equations."""

    cdef vector[Vector] rows


@cython.final
cdef class Elimination:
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

    cdef int absorb(self, Equations equations) except -1 nogil:
        cdef size_t i, start = self.rows.size()
        check_index(start + equations.rows.size())
        self.rows.resize(start + equations.rows.size())
        for i in range(equations.rows.size()):
            self.rows[start + i].swap(equations.rows[i])
        return 0

    cdef int remove_singletons(self) except -1 nogil:
        """Cheap sweeps, for as long as they pay, before any index is built."""
        cdef size_t i, j, kept, length, killed = self.rows.size()
        cdef Vector* row
        while 20 * killed > self.rows.size():
            killed = kept = 0
            for i in range(self.rows.size()):
                row, length = &self.rows[i], 0
                self.watch.spend(row.size() + 4)
                for j in range(row.size()):
                    if self.forms.is_free[row[0][j].index]:
                        row[0][length] = row[0][j]
                        length += 1
                row.resize(length)
                if length == 1:
                    self.forms.solve_for(row[0], 0)
                if length <= 1:
                    killed += 1
                else:
                    self.rows[kept].swap(row[0])
                    kept += 1
            self.rows.resize(kept)
            reverse(self.rows.begin(), self.rows.end())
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
        self.remove_singletons()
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
