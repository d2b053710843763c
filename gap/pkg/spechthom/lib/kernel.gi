# The link to the compiled kernel.
