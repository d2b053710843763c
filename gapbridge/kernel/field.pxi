# GF(p) for p < 2^62, in Montgomery's form, and small GF(p^k), by Zech logarithms. Zero is always 0.

@cython.final
cdef class Field:
    """A finite field with its q. It is never changed once built, so threads share it.

    From Python an element is a number whose digits in base p are its coefficients, from q^0 up. `modulus` is the monic
    minimal polynomial of q; if its degree is above 1, `generator` lists the coefficients of a primitive element.
    Binomials are ready for rows of up to `size` entries.
    """

    cdef readonly uint64_t p, e
    cdef int period, prime  # e and p, cut down to where they cease to affect a binomial
    cdef bint logarithmic
    cdef uint64_t units, p_inverse, radix_squared  # the number of units; Montgomery's constants
    cdef Element one, minus_one, q
    cdef vector[uint32_t] zech, from_digits, to_digits
    cdef vector[Element] powers, integers, factorials, over_factorials, q_factorials, over_q_factorials

    def __init__(self, p, e, modulus, generator, int size):
        cdef int k
        self.p, self.e, self.units = p, e, p ** (len(modulus) - 1) - 1
        self.period, self.prime = min(e, size + 1), min(p, size + 1)
        self.logarithmic = len(modulus) > 2
        if self.logarithmic:
            self.tabulate_logarithms(modulus, generator)
        elif p > 2:
            self.p_inverse, self.radix_squared = pow(p, -1, 1 << 64), (1 << 128) % p
        self.one, self.minus_one = self.read(1), self.read(p - 1)
        self.q = self.read(p if self.logarithmic else -modulus[0] % p)
        for k in range(size + 1):
            self.integers.push_back(self.add(self.integers.back(), self.powers.back()) if k else 0)
            self.powers.push_back(self.mul(self.powers.back(), self.q) if k else self.one)
        self.tabulate_factorials(self.q, min(e, size + 1), self.q_factorials, self.over_q_factorials)
        self.tabulate_factorials(self.one, min(p, size // e + 1), self.factorials, self.over_factorials)

    cdef int tabulate_logarithms(self, vector[int64_t] modulus, vector[int64_t] generator) except -1:
        cdef int k = modulus.size() - 1, i, j
        cdef int64_t p = self.p, digits
        cdef uint32_t x
        cdef vector[int64_t] power = [1] + [0] * (k - 1), product
        self.from_digits.assign(self.units + 1, 0)
        self.to_digits.assign(self.units + 1, 0)
        for x in range(1, self.units + 1):  # the element x is the generator to the power x - 1
            digits = 0
            product.assign(k + generator.size() - 1, 0)
            for i in range(k - 1, -1, -1):
                digits = digits * p + power[i]
                for j in range(<int>generator.size()):
                    product[i + j] += power[i] * generator[j]
            self.from_digits[digits], self.to_digits[x] = x, digits
            for i in range(<int>product.size() - 1, k - 1, -1):
                digits = p - product[i] % p
                for j in range(k):
                    product[i - k + j] += digits * modulus[j]
            for i in range(k):
                power[i] = <uint32_t>product[i] % <uint32_t>p
        for x in range(1, self.units + 1):
            digits = self.to_digits[x]
            self.zech.push_back(self.from_digits[digits - digits % p + (digits + 1) % p])
        return 0

    cdef int tabulate_factorials(self, Element q, int count, vector[Element]& table, vector[Element]& over) except -1:
        cdef vector[Element] integers = [0]
        cdef int n
        table.push_back(self.one)
        for n in range(1, count):
            integers.push_back(self.add(self.one, self.mul(q, integers.back())))
            table.push_back(self.mul(table.back(), integers.back()))
        over.assign(count, self.inverse(table.back()))
        for n in range(count - 1, 0, -1):
            over[n - 1] = self.mul(over[n], integers[n])
        return 0

    cdef inline Element read(self, uint64_t digits) noexcept nogil:
        if self.logarithmic:
            return self.from_digits[digits]
        return digits if self.p == 2 else self.mul(digits, self.radix_squared)

    cdef inline uint64_t write(self, Element x) noexcept nogil:
        return self.to_digits[x] if self.logarithmic else self.mul(x, 1)

    cdef inline Element mul(self, Element a, Element b) noexcept nogil:
        cdef uint128_t product
        cdef uint64_t high, excess
        if self.logarithmic:
            high = a + b - 1
            return 0 if a == 0 or b == 0 else high - self.units if high > self.units else high
        if self.p == 2:
            return a & b
        product = <uint128_t>a * b
        high = <uint64_t>(product >> 64)
        excess = <uint64_t>((<uint128_t>(<uint64_t>product * self.p_inverse) * self.p) >> 64)
        return high - excess + (self.p if high < excess else 0)

    cdef inline Element add(self, Element a, Element b) noexcept nogil:
        if not self.logarithmic:
            return a + b - (self.p if a + b >= self.p else 0)
        if a == 0 or b == 0:
            return a | b
        return self.mul(a, self.zech[b - a if b >= a else b + self.units - a])

    cdef inline Element neg(self, Element a) noexcept nogil:
        return self.mul(a, self.minus_one)

    cdef Element raised(self, Element a, uint64_t exponent) noexcept nogil:
        cdef Element result = self.one
        while exponent:
            if exponent & 1:
                result = self.mul(result, a)
            a = self.mul(a, a)
            exponent >>= 1
        return result

    cdef inline Element inverse(self, Element a) noexcept nogil:
        return self.raised(a, self.units - 1)

    cdef inline Element power(self, uint32_t k) noexcept nogil:
        """q^k."""
        if k >= self.powers.size():
            k %= self.e
        return self.powers[k] if k < self.powers.size() else self.raised(self.q, k)

    cdef inline Element binomial(self, uint32_t a, uint32_t b) noexcept nogil:
        """[a + b choose a], digit by digit (q-Lucas, then Lucas). Only non-zero factorials are inverted."""
        cdef uint32_t e = self.period, p = self.prime, x, y
        cdef Element c
        if a == 0 or b == 0:
            return self.one
        if a == 1 or b == 1:
            return self.integers[a + b]
        x, y, a, b = a % e, b % e, a // e, b // e
        if x + y >= e:
            return 0
        c = self.mul(self.q_factorials[x + y], self.mul(self.over_q_factorials[x], self.over_q_factorials[y]))
        while a and b:
            x, y, a, b = a % p, b % p, a // p, b // p
            if x + y >= p:
                return 0
            c = self.mul(self.mul(c, self.factorials[x + y]), self.mul(self.over_factorials[x], self.over_factorials[y]))
        return c
