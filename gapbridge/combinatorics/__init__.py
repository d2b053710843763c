"""Partitions, tableaux, and how to list and count them."""

from gapbridge.combinatorics.enumeration import count_semistandard, row_standard_tableaux, semistandard_tableaux
from gapbridge.combinatorics.partitions import (
    Composition,
    Partition,
    PartitionLike,
    composition,
    conjugate,
    core,
    dominates,
    is_partition,
    is_regular,
    merged,
    partition,
    partitions,
    specht_dimension,
)
from gapbridge.combinatorics.tableaux import Counts, Multiset, Tableau, TableauLike

__all__ = [
    "Composition",
    "Counts",
    "Multiset",
    "Partition",
    "PartitionLike",
    "Tableau",
    "TableauLike",
    "composition",
    "conjugate",
    "core",
    "count_semistandard",
    "dominates",
    "is_partition",
    "is_regular",
    "merged",
    "partition",
    "partitions",
    "row_standard_tableaux",
    "semistandard_tableaux",
    "specht_dimension",
]
