"""Fails if modules import each other in a circle, even inside a function or for types alone."""

import sys
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

import grimp

sys.path.insert(0, str(Path(__file__).parent.parent))
graph = grimp.build_graph("engine", cache_dir=None)
try:
    TopologicalSorter({name: graph.find_modules_directly_imported_by(name) for name in graph.modules}).prepare()
except CycleError as error:
    sys.exit("An import circle: " + " <- ".join(error.args[1]))
