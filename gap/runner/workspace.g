# Saves a freshly started GAP, from which later ones start five times faster. SpechtHom is left out: it may change.
LoadPackage("IO", false);
LoadPackage("FactInt", false);  # large finite fields need it
if SaveWorkspace(GAPInfo.SystemEnvironment.GAPBRIDGE_WORKSPACE) <> true then
  QuitGap(1);
fi;
QuitGap(0);
