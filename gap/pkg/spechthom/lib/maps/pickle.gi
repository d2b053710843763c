# The IO package's forked jobs return their results by pickling, which would drop a list's home.

SPECHTHOM.TeachPickling := function()
  local Pickle;
  Pickle := ValueGlobal("IO_Pickle");
  InstallMethod(Pickle, [ValueGlobal("IsFile"), SPECHTHOM.IsHomed], SUM_FLAGS, function(file, x)
    if ValueGlobal("IO_Write")(file, "SPHM") = fail then
      return ValueGlobal("IO_Error");
    fi;
    return Pickle(file, [x!.type, x!.home, x!.items]);
  end);
  ValueGlobal("IO_Unpicklers").SPHM := function(file)
    local parts;
    parts := ValueGlobal("IO_Unpickle")(file);
    if not IsList(parts) then
      return parts;
    elif IsMutable(parts[3]) then
      return CallFuncList(SPECHTHOM.Homed, parts);
    fi;
    return MakeImmutable(CallFuncList(SPECHTHOM.Homed, parts));
  end;
end;

if IsBoundGlobal("IO_Unpicklers") then  # PackageInfo.g has it loaded first, wherever it is installed
  SPECHTHOM.TeachPickling();
fi;
