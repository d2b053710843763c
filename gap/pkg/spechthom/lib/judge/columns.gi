# z_mu f = (x_mu f) T_(w_mu) y_mu', found without writing out a vector of M^la.
#
# T_(w_mu) carries the first letter of each row to the front, then the next, and so on. The rest of each row stays a sum
# over all its arrangements, so only its content is kept. Since T_i y = -y within a column, a finished column is sorted
# at the cost of a sign, and gives zero if it repeats a letter. What remains are the coordinates of z_mu f on the
# independent vectors (word) y_mu' whose columns increase. A state is [finished letters, contents of the rows].

# (The sum of the arrangements of B) a T_k ... T_1, where k = |B|, as a list of [coefficient, b, C]: that multiple of
# b (the sum of the arrangements of C). To see it, apply the rule for T_i to reach the word of C that has its a's first.
SPECHTJUDGE.CarryPastRow := function(q, B, a)
  local above, results, b, C;
  above := Sum(B{[a + 1 .. Length(B)]});
  results := [[q^(B[a] + above), a, B]];
  for b in [a + 1 .. Length(B)] do
    if B[b] > 0 then
      C := ShallowCopy(B);
      C{[a, b]} := [B[a] + 1, B[b] - 1];
      Add(results, [(q^(B[a] + 1) - One(q)) * q^(above - 1), b, C]);
    fi;
  od;
  return Filtered(results, result -> not IsZero(result[1]));
end;

# Bring one letter from row r of every state to the end of the current column, which has r - 1 letters so far.
SPECHTJUDGE.TakeLetter := function(q, states, r)
  local moving, state, a, rows, s, carried, result, done, column, sign;
  moving := [];
  for state in states do
    for a in PositionsProperty(state[1][2][r], IsPosInt) do
      rows := ShallowCopy(state[1][2]);
      rows[r] := ShallowCopy(rows[r]);
      rows[r][a] := rows[r][a] - 1;
      Add(moving, [[state[1][1], rows, a], state[2]]);
    od;
  od;
  for s in [r - 1, r - 2 .. 1] do
    carried := [];
    for state in moving do
      for result in SPECHTJUDGE.CarryPastRow(q, state[1][2][s], state[1][3]) do
        rows := ShallowCopy(state[1][2]);
        rows[s] := result[3];
        Add(carried, [[state[1][1], rows, result[2]], result[1] * state[2]]);
      od;
    od;
    moving := SPECHTJUDGE.Collect(carried);
  od;
  states := [];
  for state in moving do
    done := ShallowCopy(state[1][1]);
    a := state[1][3];
    column := done{[Length(done) - r + 2 .. Length(done)]};
    if not a in column then
      sign := Number(column, x -> x > a);
      Add(done, a, Length(done) + 1 - sign);
      Add(states, [[done, state[1][2]], (-1)^sign * state[2]]);
    fi;
  od;
  return SPECHTJUDGE.Collect(states);
end;

# The coordinates of z_mu f, as a collected sum whose keys are the letters in the columns of height 2 or more; the order
# of the other letters does not matter. If `wanted` is a list of keys, and not fail, only those are worked out.
SPECHTJUDGE.ByColumns := function(q, mu, la, f, wanted)
  local states, done, height, r, prefixes;
  states := SPECHTJUDGE.Collect(List(f, term ->
      [[[], List(term[2], row -> SPECHTJUDGE.Content(row, Length(la)))], term[1] * One(q)]));
  done := 0;
  for height in Filtered(SPECHTJUDGE.Conjugate(mu), height -> height > 1) do
    for r in [1 .. height] do
      states := SPECHTJUDGE.TakeLetter(q, states, r);
    od;
    done := done + height;
    if wanted <> fail then
      prefixes := Immutable(Set(wanted, key -> key{[1 .. done]}));
      states := Filtered(states, state -> state[1][1] in prefixes);
    fi;
  od;
  return List(states, state -> [state[1][1], state[2]]);
end;

# The coefficients of some words in z_mu f.
SPECHTJUDGE.TableauFormAt := function(q, mu, la, f, words)
  local tall, columns, keys, sum;
  tall := SPECHTJUDGE.Blocks(Filtered(SPECHTJUDGE.Conjugate(mu), height -> height > 1));
  columns := List(words, word -> List(tall, block -> word{block}));
  keys := List(columns, pieces -> Concatenation(List(pieces, SortedList)));
  sum := SPECHTJUDGE.ByColumns(q, mu, la, f, keys);
  return ListN(keys, columns, {key, pieces} ->
      SPECHTJUDGE.Coefficient(sum, key, Zero(q)) * (-q)^-Sum(pieces, SPECHTJUDGE.Inversions));
end;

# The same for a map in the generator form, at q = -1. There z_mu goes to the sum of c_A T_w over the w in the double
# coset of each A, for the merged Young subgroups. So a word has the coefficient of the tableau that it merges to.
SPECHTJUDGE.GeneratorFormAt := function(q, mu, la, f, words)
  local blocks, last, sum;
  blocks := SPECHTJUDGE.Blocks(SPECHTJUDGE.Merged(SPECHTJUDGE.Conjugate(mu)));
  last := Length(SPECHTJUDGE.Merged(la));
  sum := SPECHTJUDGE.Collect(List(f, term -> [term[2], term[1] * One(q)]));
  return List(words, word -> SPECHTJUDGE.Coefficient(
      sum, List(blocks, block -> SortedList(List(word{block}, x -> Minimum(x, last)))), Zero(q)));
end;
