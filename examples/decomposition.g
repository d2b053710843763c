# Dimensions of Hom spaces, beside decomposition numbers from the hecke package, at e = 3 in characteristic 0.
# For e-regular mu the head of S^mu is D^mu, so dim Hom(S^mu, S^la) is at most [S^la : D^mu].

LoadPackage("hecke", false);

n := 7;
H := Specht(3);
d := DecompositionMatrix(H, n);

Print(String("mu", -20), String("la", -26), "Hom  [S^la : D^mu]\n");
for mu in Reversed(ERegularPartitions(H, n)) do
  for la in Reversed(Partitions(n)) do
    dimension := SpechtHomDimension(H, mu, la);
    multiplicity := DecompositionNumber(d, la, mu);
    if mu <> la and dimension + multiplicity > 0 then
      Print(String(mu, -20), String(la, -26), String(dimension, -5), multiplicity, "\n");
    fi;
  od;
od;
