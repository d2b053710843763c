# The judge: the Hecke algebra and its modules, from the definitions alone.
