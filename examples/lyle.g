# Lyle's two-dimensional spaces of homomorphisms, for each e up to the argument (by default 5).

Lyle := function(e)
  local mu, la, p, q, basis;
  mu := [6 * e - 5, 4 * e - 3, 3 * e - 3];
  la := [4 * e - 3, 4 * e - 3, 3 * e - 3, e - 1, e - 1];
  p := First(Primes, p -> p mod e = 1);  # so that q lies in GF(p)
  q := HeckeParameter(e, p);
  basis := SpechtHomBasis(q, mu, la);
  Print("e = ", e, ", p = ", p, ": ", mu, " -> ", la, " has dimension ", Length(basis), "\n");
  Assert(0, ForAll(basis, f -> SpechtIsHom(q, f)));
end;

largest := 5;
if not IsEmpty(SpechtArguments) then
  largest := Int(SpechtArguments[1]);
fi;
Perform([3 .. largest], Lyle);
