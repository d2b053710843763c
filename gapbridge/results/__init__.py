"""Saved results: one version, one writer, one loader."""

from gapbridge.results.loader import load

__all__ = ["load"]
