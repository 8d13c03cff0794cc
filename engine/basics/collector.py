"""Searching a hundred thousand new objects for garbage takes longer than making them."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

_LARGEST_HEEDED = 31 << 20


@contextmanager
def collector_paused() -> Iterator[None]:
    """For work that makes many objects, and no cycles of references that would have to be freed meanwhile."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def keep_freed_memory() -> None:
    """Fresh pages cost more than the arithmetic on them. glibc keeps twice the largest block yet freed."""
    np.empty(_LARGEST_HEEDED, np.uint8)
