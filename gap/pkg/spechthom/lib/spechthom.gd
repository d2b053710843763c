BindGlobal("SPECHTHOM", rec(kernel := fail));
