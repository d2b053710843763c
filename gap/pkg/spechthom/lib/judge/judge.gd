# The judge: the Hecke algebra and its modules, from the definitions alone.
# It calls nothing outside this folder, not even for a conjugate partition: a fault that it shared with the code that it
# judges would go unseen.

BindGlobal("SPECHTJUDGE", rec());

DeclareCategory("IsSpechtHeckeElement", IsRingElementWithOne and IsAssociativeElement);
DeclareCategoryCollections("IsSpechtHeckeElement");
DeclareHandlingByNiceBasis("IsSpechtHeckeSpace", "for spaces of elements of a Hecke algebra");
