# The judge: the Hecke algebra and its modules, from the definitions alone. doc/judge.xml is its manual.

BindGlobal("SPECHTJUDGE", rec());

DeclareCategory("IsSpechtHeckeElement", IsRingElementWithOne and IsAssociativeElement);
DeclareCategoryCollections("IsSpechtHeckeElement");
DeclareHandlingByNiceBasis("IsSpechtHeckeSpace", "for spaces of elements of a Hecke algebra");

DeclareGlobalFunction("SpechtHeckeAlgebra");
DeclareGlobalFunction("SpechtT");
DeclareGlobalFunction("SpechtX");
DeclareGlobalFunction("SpechtY");
DeclareGlobalFunction("SpechtGenerator");
DeclareGlobalFunction("SpechtPhi");
DeclareGlobalFunction("SpechtPermutationMatrices");
DeclareGlobalFunction("SpechtMatrices");

DeclareGlobalFunction("SpechtStandardTableaux");
DeclareGlobalFunction("SpechtHomMatrix");
DeclareGlobalFunction("SpechtHomRank");
DeclareGlobalFunction("SpechtHomIsInjective");
DeclareGlobalFunction("SpechtHomIsSurjective");
DeclareGlobalFunction("SpechtEndomorphismTable");
DeclareGlobalFunction("SpechtSummandDimensions");
