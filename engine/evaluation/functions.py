"""A function of mechanics, called on the rows whose arguments are all known."""

from collections.abc import Callable, Sequence
from functools import cache

import numpy as np

from ..basics.arrays import Array
from ..language.functions import Function
from .columns import Vocabulary, either, is_unknown, squeezed, unknown_of


def results_of(function: Function, arguments: Sequence[Array], vocabulary: Vocabulary) -> Callable[[str], Array]:
    """Each result becomes a column only when it is asked for."""
    size = max(map(len, arguments))
    unusable = either(*(~np.isfinite(each) if each.dtype == np.float64 else is_unknown(each) for each in arguments))
    if unusable.all():
        return lambda name: unknown_of(function.results[name])
    rows = np.flatnonzero(~unusable) if unusable.any() else slice(None)
    computed = function.compute(*(vocabulary.decode(np.broadcast_to(each, size)[rows]) for each in arguments))

    @cache
    def result(name: str) -> Array:
        found = np.repeat(unknown_of(function.results[name]), size)
        found[rows] = vocabulary.encode(computed[name], function.results[name])
        return squeezed(found)

    return result
