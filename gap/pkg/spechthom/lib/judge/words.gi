# Words. The coset W_la d is named by the word whose i-th letter is the row of t^la d that holds i.
# So a permutation acts on a word by moving its letters, and the length of d is the number of inversions.

# The word of W_la itself.
SPECHTJUDGE.FirstWord := la -> Concatenation(List([1 .. Length(la)], r -> ListWithIdenticalEntries(la[r], r)));

# The places that each part of a composition takes up.
SPECHTJUDGE.Blocks := la -> List([1 .. Length(la)], r -> Sum(la{[1 .. r - 1]}) + [1 .. la[r]]);

SPECHTJUDGE.Cut := {word, la} -> List(SPECHTJUDGE.Blocks(la), block -> word{block});

SPECHTJUDGE.Content := {word, letters} -> List([1 .. letters], i -> Number(word, x -> x = i));

SPECHTJUDGE.Shape := A -> List(A, Length);

SPECHTJUDGE.Type := A -> SPECHTJUDGE.Content(Concatenation(A), MaximumList(Concatenation(A), 0));

SPECHTJUDGE.Conjugate := mu -> List([1 .. MaximumList(mu, 0)], c -> Number(mu, part -> part >= c));

# All parts equal to 1 gathered into one.
SPECHTJUDGE.Merged := la -> Concatenation(Filtered(la, x -> x > 1), Filtered([Number(la, x -> x = 1)], IsPosInt));

SPECHTJUDGE.Swapped := function(word, i)
  word := ShallowCopy(word);
  word{[i, i + 1]} := word{[i + 1, i]};
  return word;
end;

# A reduced expression for the d that a word names: the swaps of an insertion sort, undone.
SPECHTJUDGE.Expression := function(word)
  local swaps, i, j, letter;
  word := ShallowCopy(word);
  swaps := [];
  for i in [2 .. Length(word)] do
    letter := word[i];
    j := i - 1;
    while j > 0 and word[j] > letter do
      word[j + 1] := word[j];
      Add(swaps, j);
      j := j - 1;
    od;
    word[j + 1] := letter;
  od;
  return Reversed(swaps);
end;

SPECHTJUDGE.Inversions := word -> Length(SPECHTJUDGE.Expression(word));

# The d that a word names. For the rows of a tableau A, one after another, this is 1_A.
SPECHTJUDGE.Permutation := word -> SortingPerm(word)^-1;

# The word of w_mu: the rows of the cells of mu, column after column.
SPECHTJUDGE.ColumnWord := mu -> Concatenation(List(SPECHTJUDGE.Conjugate(mu), height -> [1 .. height]));

# The words of the tableaux that are row-equivalent to A: the cosets that make up W_la 1_A W_mu.
SPECHTJUDGE.RowClass := A -> List(Cartesian(List(A, PermutationsList)), Concatenation);

# The standard tableaux of shape mu, in lexicographic order.
SPECHTJUDGE.StandardTableaux := function(mu)
  local tableaux, i, grown, t, r;
  tableaux := [List(mu, part -> [])];
  for i in [1 .. Sum(mu)] do
    grown := [];
    for t in tableaux do
      for r in [1 .. Length(mu)] do
        if Length(t[r]) < mu[r] and (r = 1 or Length(t[r]) < Length(t[r - 1])) then
          Add(grown, ShallowCopy(t));
          Last(grown)[r] := Concatenation(t[r], [i]);
        fi;
      od;
    od;
    tableaux := grown;
  od;
  return Set(tableaux);
end;

# What the standard basis z T_d of S^mu, where t = t_mu d, needs to know of each standard tableau t:
#   rows, columns   the row and the column of each entry;
#   swap[t][i]      the number of t (i, i+1), or fail if that is not standard;
#   order           the tableaux by increasing length of d, so t_mu comes first;
#   descent[t]      an i for which t (i, i+1) is shorter than t.
SPECHTJUDGE.StandardIndex := function(mu)
  local tableaux, steps, rows, columns, sorted, numbers, order;
  tableaux := SPECHTJUDGE.StandardTableaux(mu);
  steps := [1 .. Sum(mu) - 1];
  rows := List(tableaux, t -> Permuted(SPECHTJUDGE.FirstWord(mu), PermList(Concatenation(t))));
  columns := List(tableaux, t -> Permuted(Concatenation(List(mu, m -> [1 .. m])), PermList(Concatenation(t))));
  sorted := List(rows, Immutable);
  numbers := [1 .. Length(rows)];
  SortParallel(sorted, numbers);
  order := [1 .. Length(rows)];
  StableSortParallel(List(columns, SPECHTJUDGE.Inversions), order);
  return rec(
    shape := mu, dimension := Length(rows), rows := rows, columns := columns, order := order,
    descent := List(columns, c -> First(steps, i -> c[i] > c[i + 1])),
    swap := List([1 .. Length(rows)], t -> List(steps, function(i)
      if rows[t][i] = rows[t][i + 1] or columns[t][i] = columns[t][i + 1] then
        return fail;
      fi;
      return numbers[PositionSorted(sorted, SPECHTJUDGE.Swapped(rows[t], i))];
    end)));
end;

# The vectors v T_d for the standard tableaux t_mu d, where act(v, i) is v T_i.
SPECHTJUDGE.Spin := function(index, v, act)
  local images, t, i;
  images := [];
  images[index.order[1]] := v;
  for t in index.order{[2 .. index.dimension]} do
    i := index.descent[t];
    images[t] := act(images[index.swap[t][i]], i);
  od;
  return images;
end;

# A sum, as a list of pairs [key, coefficient], with like terms added, zeros dropped and the keys in order.
SPECHTJUDGE.Collect := function(terms)
  local keys, values, sum, i;
  keys := List(terms, term -> term[1]);
  values := List(terms, term -> term[2]);
  SortParallel(keys, values);
  sum := [];
  for i in [1 .. Length(keys)] do
    if i < Length(keys) and keys[i] = keys[i + 1] then
      values[i + 1] := values[i] + values[i + 1];
    elif not IsZero(values[i]) then
      Add(sum, [keys[i], values[i]]);
    fi;
  od;
  return sum;
end;

# The coefficient of a key in a collected sum.
SPECHTJUDGE.Coefficient := function(sum, key, zero)
  local at;
  at := PositionSorted(sum, [key]);
  if at <= Length(sum) and sum[at][1] = key then
    return sum[at][2];
  fi;
  return zero;
end;
