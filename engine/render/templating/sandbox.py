"""A Jinja environment in which a stranger's template can reach only plain data, and only for so long."""

import time
from collections.abc import Iterable, Mapping
from typing import Any

from jinja2 import TemplateRuntimeError, TemplateSyntaxError, nodes
from jinja2.environment import TemplateModule
from jinja2.runtime import Context, LoopContext, TemplateReference
from jinja2.sandbox import SandboxedEnvironment
from jinja2.visitor import NodeTransformer
from markupsafe import Markup

from .plain import Plain

SECONDS = 30
CHARACTERS = 500_000_000

# None of them can make much more than it is given, as `center` or `replace` can.
_FILTERS = (
    "abs capitalize d default e escape first float int items last length list lower map max min reject rejectattr "
    "reverse safe select selectattr sort string tojson trim unique upper"
)
_NOTHING = object()
_COMPILED: dict[object, Any] = {}
_MOST_COMPILED = 200


class Exhausted(TemplateRuntimeError):
    pass


class Sandbox(SandboxedEnvironment):
    intercepted_binops = frozenset(["*", "**", "%"])

    def __init__(self, metered: bool, **options: Any) -> None:
        super().__init__(optimized=False, **options)
        self.metered = metered
        self.globals = {}
        self.filters = {name: self.filters[name] for name in _FILTERS.split()}
        self.filters |= {"join": self._join, "_weighed": self._weighed, "_spend": self._spend}
        del self.tests["divisibleby"], self.tests["odd"], self.tests["even"]  # they apply % to anything
        self.restart()

    def restart(self) -> None:
        self._left, self._deadline = CHARACTERS, time.monotonic() + SECONDS

    def getattr(self, obj: Any, attribute: str) -> Any:
        if isinstance(obj, Plain):
            found = _NOTHING if attribute.startswith("_") else getattr(obj, attribute, _NOTHING)
            return self.undefined(obj=obj, name=attribute) if found is _NOTHING or callable(found) else found
        if isinstance(obj, Mapping | TemplateReference):
            return self.getitem(obj, attribute)
        if isinstance(obj, LoopContext | TemplateModule):
            return super().getattr(obj, attribute)
        return self.undefined(obj=obj, name=attribute)

    def getitem(self, obj: Any, argument: Any) -> Any:
        if isinstance(obj, Mapping | TemplateReference | list | tuple | str):
            try:
                return obj[argument]
            except (LookupError, TypeError):
                return self.undefined(obj=obj, name=argument)
        return self.getattr(obj, str(argument))

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        # As floats they overflow at once, where a text or a whole number would fill the memory.
        found = self.binop_table[operator](float(left), float(right))
        return int(found) if abs(found) < 2**53 and found == int(found) else found

    def call_filter(self, *args: Any, **kwargs: Any) -> Any:
        """How `map` applies a filter to each item."""
        return self._weighed(super().call_filter(*args, **kwargs))

    def call_test(self, *args: Any, **kwargs: Any) -> Any:
        self._spend(1)
        return super().call_test(*args, **kwargs)

    def compile(self, source: Any, *args: Any, **kwargs: Any) -> Any:
        """Once for all pages, since compiling takes longer than filling. The key is all that shapes the code."""
        key = (source, args, *kwargs.items(), self.metered, self.autoescape, self.finalize, *self.filters)
        if (code := _COMPILED.get(key)) is None:
            if len(_COMPILED) >= _MOST_COMPILED:
                _COMPILED.clear()
            code = _COMPILED[key] = super().compile(source, *args, **kwargs)
        return code

    def _parse(self, source: str, name: str | None, filename: str | None) -> nodes.Template:
        tree = super()._parse(source, name, filename)
        for node in tree.find_all(nodes.Name):
            if node.name in ("varargs", "kwargs"):
                raise TemplateSyntaxError(repr(node.name), node.lineno, name)
        if self.metered:
            tree = _Meters().visit(tree)
            tree.set_environment(self)
        return tree

    def _spend(self, characters: int) -> bool:
        self._left -= abs(characters)
        if self.metered and (self._left < 0 or time.monotonic() > self._deadline):
            raise Exhausted
        return True

    def _weighed(self, value: Any) -> Any:
        self._spend(len(value) if isinstance(value, str) else 8)
        if isinstance(value, list | tuple | dict):
            for item in value.items() if isinstance(value, dict) else value:
                self._weighed(item)
        return value

    def _join(self, items: Iterable[Any], separator: str = "") -> str:
        parts = list(items)
        self._spend(len(parts) * len(separator))
        marked = any(isinstance(part, Markup) for part in (separator, *parts))
        return Markup.escape(separator).join(parts) if marked else separator.join(map(str, parts))


class _Meters(NodeTransformer):
    """Makes a template pay for each pass through a body, and for all that it makes or prints."""

    def generic_visit(self, node: nodes.Node, *args: Any, **kwargs: Any) -> nodes.Node:
        node = super().generic_visit(node)
        if isinstance(node, nodes.Template | nodes.For | nodes.Macro | nodes.CallBlock | nodes.Block):
            text = sum(len(data.data) for data in node.find_all(nodes.TemplateData))
            toll = _filtered(nodes.Const(text + 1, lineno=node.lineno or 1), "_spend")
            if isinstance(node, nodes.CallBlock):
                node.call = node.call.node  # type: ignore[assignment]  # it must stay a bare call
            node.body.insert(0, nodes.ExprStmt(toll, lineno=toll.lineno))
        elif isinstance(node, nodes.Output):
            node.nodes = [
                part if isinstance(part, nodes.TemplateData) else _filtered(part, "_weighed") for part in node.nodes
            ]
        elif _makes(node):
            return _filtered(node, "_weighed")
        return node


def _makes(node: nodes.Node) -> bool:
    if isinstance(node, nodes.Tuple):
        return node.ctx == "load"
    if isinstance(node, nodes.Filter):
        return node.node is not None
    return isinstance(node, nodes.List | nodes.Dict | nodes.Concat | nodes.Add | nodes.Call)


def _filtered(node: nodes.Node, name: str) -> nodes.Filter:
    return nodes.Filter(node, name, [], [], None, None, lineno=node.lineno)
