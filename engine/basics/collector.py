"""Searching a hundred thousand new objects for garbage takes longer than making them."""

import atexit
import gc
from collections.abc import Iterator
from contextlib import contextmanager

_NEW_OBJECTS = 200_000  # more than importing makes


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


@contextmanager
def collector_at_ease() -> Iterator[None]:
    """For a command that soon ends. Most of what it makes, its modules and its library, stays to the end."""
    thresholds = gc.get_threshold()
    gc.set_threshold(_NEW_OBJECTS, *thresholds[1:])
    atexit.register(gc.freeze)  # or Python would search them all once more on its way out
    try:
        yield
    finally:
        take_as_lasting()
        gc.set_threshold(*thresholds)


def take_as_lasting() -> None:
    """Count all objects as old, unsearched. Only a full collection, which is rare, then looks at them."""
    if not gc.get_freeze_count():  # a program that calls us may have frozen some for itself
        gc.freeze()
        gc.unfreeze()
