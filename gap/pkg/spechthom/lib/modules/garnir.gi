# S^mu on its standard basis, without M^mu, which can be a million times larger. The matrices are those of specht.gi.
# action[i][t] is the row e_t T_i, as a collected sum of terms [number of a standard tableau, coefficient].

SPECHTMODULES.SparseAct := function(S, sum, i)
  return SPECHTJUDGE.Collect(Concatenation(List(sum, x -> List(S.action[i][x[1]], y -> [y[1], x[2] * y[2]]))));
end;

# z T_d, where t_mu d has the given columns for its entries, and is standard but that i+1 stands just before i in a row.
# Other descents are undone until the tableau is a Garnir tableau g. Then the Garnir relation applies: the sum of
# (-q)^-l(d) z T_d, over all the ways to share out the entries between the two columns around that place, is zero.
SPECHTMODULES.GarnirRow := function(S, word, i)
  local pair, steps, j, belt, sum, other, s;
  pair := [i, i + 1];
  steps := [];
  repeat
    j := First([1 .. Length(word) - 1], j -> word[j] > word[j + 1] and [j, j + 1] <> pair);
    if j <> fail then
      word := SPECHTJUDGE.Swapped(word, j);
      pair := OnTuples(pair, (j, j + 1));
      Add(steps, j);
    fi;
  until j = fail;
  j := pair[1];
  belt := Concatenation(Filtered([1 .. j], k -> word[k] = word[j]),
                        Filtered([j + 1 .. Length(word)], k -> word[k] = word[j + 1]));
  sum := [];
  for other in Difference(PermutationsList(word{belt}), [word{belt}]) do
    s := ShallowCopy(word);
    s{belt} := other;
    Add(sum, [Position(S.columns, s), -(-S.q)^(SPECHTJUDGE.Inversions(word{belt}) - SPECHTJUDGE.Inversions(other))]);
  od;
  sum := SPECHTJUDGE.Collect(sum);
  for j in Reversed(steps) do
    sum := SPECHTMODULES.SparseAct(S, sum, j);
  od;
  return sum;
end;

# e_t T_i, given the rows of all shorter tableaux.
SPECHTMODULES.ActionRow := function(S, t, i)
  local word, j;
  word := S.columns[t];
  if word[i] = word[i + 1] then
    return [[t, -One(S.q)]];
  elif word[i] > word[i + 1] then
    return SPECHTJUDGE.Collect([[S.swap[t][i], S.q], [t, S.q - One(S.q)]]);
  elif S.swap[t][i] <> fail then
    return [[S.swap[t][i], One(S.q)]];
  fi;
  j := First([1 .. Length(word) - 1], j -> word[j] > word[j + 1] and AbsInt(j - i) > 1);
  if j <> fail then  # T_j commutes with T_i
    return SPECHTMODULES.SparseAct(S, S.action[i][S.swap[t][j]], j);
  fi;
  return SPECHTMODULES.GarnirRow(S, SPECHTJUDGE.Swapped(word, i), i);
end;

SPECHTMODULES.GarnirModule := function(q, mu)
  local S, t, i;
  S := SPECHTJUDGE.StandardIndex(mu);
  S.q := q;
  S.action := List([1 .. Sum(mu) - 1], i -> []);
  for t in S.order do
    for i in [1 .. Sum(mu) - 1] do
      S.action[i][t] := SPECHTMODULES.ActionRow(S, t, i);
    od;
  od;
  return S;
end;

SPECHTMODULES.DenseRow := function(S, sum)
  local row, term;
  row := ListWithIdenticalEntries(S.dimension, Zero(S.q));
  for term in sum do
    row[term[1]] := term[2];
  od;
  return row;
end;

SPECHTMODULES.GarnirMatrices := S -> List(S.action, rows ->
    SPECHTJUDGE.Packed(S.q, List(rows, sum -> SPECHTMODULES.DenseRow(S, sum))));

SPECHTMODULES.GarnirIsRight := S -> SPECHTMODULES.GarnirMatrices(SPECHTMODULES.GarnirModule(S.q, S.shape)) = S.matrices;
