"""Specht modules as modules: matrices, ranks, endomorphism algebras and summands."""
