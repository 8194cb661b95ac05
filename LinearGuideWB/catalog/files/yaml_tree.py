"""Reads YAML as a tree of dicts, lists and text, within limits.

Every scalar stays text until its field says what it is, so `N`, `no`, `on`, `010` and `1:30` mean what they
show. PyYAML parses, but its loaders are not used: they let the second of two equal keys win without a word,
keep no line numbers, and crash the process on deep nesting.
"""

from __future__ import annotations

from typing import Any, Callable, Dict

import yaml

from ...errors import LinearGuideError

DEEPEST_NESTING = 12
MOST_VALUES = 500_000  # Every alias counts as what it stands for.
LONGEST_VALUE = 10_000  # characters
_EMPTY = frozenset({"", "~", "null", "Null", "NULL"})
_MERGE = "<<"
_PLAIN_TAGS = frozenset(
    {None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "map", "seq"))}
)


class Row(Dict[str, Any]):
    """This mapping knows the line on which it starts."""

    def __init__(self, line: int) -> None:
        super().__init__()
        self.line = line


def load(text: str) -> object:
    try:
        return _Builder(text).document()
    except yaml.MarkedYAMLError as error:
        raise LinearGuideError(_syntax_error(text, error)) from None
    except LinearGuideError:
        raise
    except (yaml.YAMLError, ValueError, OverflowError) as error:  # the last two from escapes out of range
        raise LinearGuideError(f"this is not valid YAML: {str(error).splitlines()[0]}.") from None


def _syntax_error(text: str, error: yaml.MarkedYAMLError) -> str:
    lines, mark = text.split("\n"), error.problem_mark
    if mark is None:
        return f"this is not valid YAML: {error.problem}."
    line = lines[mark.line] if mark.line < len(lines) else ""
    cause = "indent with spaces, not tabs" if line.lstrip(" ").startswith("\t") else error.problem
    opened = error.context_mark
    if opened and opened.line < mark.line and "block" not in str(error.context):  # an open quote or bracket
        cause = f"{cause}, in what starts on line {opened.line + 1}"
    shown = repr(line.strip()[:60]) if line.strip() else "this"
    return f"line {mark.line + 1}: {shown} is not valid YAML: {cause}."


def _refusal(event: Any, reason: str) -> LinearGuideError:
    return LinearGuideError(f"line {event.start_mark.line + 1}: {reason}")


class _Builder:
    def __init__(self, text: str) -> None:
        loader: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)(text)
        self._next: Callable[[], Any] = loader.get_event
        self._anchors: dict[str, tuple[object, int]] = {}
        self._count = 0

    def document(self) -> object:
        self._next()
        if isinstance(self._next(), yaml.StreamEndEvent):
            raise LinearGuideError("the file is empty.")
        tree = self._node(self._next(), 0)
        self._next()
        while not isinstance(event := self._next(), yaml.StreamEndEvent):
            if self._node(self._next(), 0) is not None:
                raise _refusal(event, "a second document starts here; one file holds one series.")
            self._next()
        return tree

    def _node(self, event: Any, depth: int) -> object:
        before = self._count
        self._count += 1
        value: object
        items: list[object]
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise _refusal(event, f"the alias *{event.anchor} has no complete anchor before it.")
            value, size = self._anchors[str(event.anchor)]
            self._count += size
        elif event.tag not in _PLAIN_TAGS:
            raise _refusal(event, f"the tag {event.tag[:80]!r} is not allowed; a catalog holds plain data.")
        elif isinstance(event, yaml.ScalarEvent):
            if len(event.value) > LONGEST_VALUE:  # aliases could have it read thousands of times
                raise _refusal(event, f"this value is longer than the limit of {LONGEST_VALUE} characters.")
            value = None if event.value in _EMPTY and not event.style else event.value
        elif depth >= DEEPEST_NESTING:
            raise _refusal(event, f"this is nested deeper than the limit of {DEEPEST_NESTING} levels.")
        elif isinstance(event, yaml.MappingStartEvent):
            value = self._mapping(event, depth + 1)
        else:
            value = items = []
            while not isinstance(item := self._next(), yaml.SequenceEndEvent):
                items.append(self._node(item, depth + 1))
        if self._count > MOST_VALUES:
            raise _refusal(event, f"the file holds more than the limit of {MOST_VALUES} values.")
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self._anchors[event.anchor] = (value, self._count - before)
        return value

    def _mapping(self, start: Any, depth: int) -> Row:
        row = Row(start.start_mark.line + 1)
        next_event, scalar = self._next, yaml.ScalarEvent
        while type(key := next_event()) is scalar:
            name, event = key.value, next_event()
            if name in row:
                raise _refusal(key, f"{name[:80]} is given twice; keep one.")
            plain = type(event) is scalar and not (event.anchor or event.tag)
            if plain and event.value not in _EMPTY and len(event.value) <= LONGEST_VALUE:
                row[name] = event.value
                continue
            if start.flow_style and row and _lacks_colon(key, event):
                raise _refusal(key, _split_by_comma(row, name))
            row[name] = self._node(event, depth)
        if not isinstance(key, yaml.MappingEndEvent):
            raise _refusal(
                key, "a field name must be plain text; put text that starts with { or [ in quotes."
            )
        self._count += len(row)
        if _MERGE in row:
            merged = row.pop(_MERGE)
            for source in merged if isinstance(merged, list) else [merged]:
                if not isinstance(source, dict):
                    raise _refusal(start, f"{_MERGE} must name a mapping.")
                row.update({name: value for name, value in source.items() if name not in row})
        return row


def _lacks_colon(key: Any, value: Any) -> bool:
    empty = isinstance(value, yaml.ScalarEvent) and not value.value and not value.style
    return empty and (key.value[:1].isdigit() or value.start_mark.index == key.end_mark.index)


def _split_by_comma(row: Row, rest: str) -> str:
    field, first = list(row.items())[-1]
    if not isinstance(first, str):
        return f"{rest[:80]!r} has no value."
    if first[-1:].isdigit() and rest.isdigit():
        return (
            f"{field} is {first},{rest}; inside {{ }} a comma ends the value, so it is ambiguous. "
            f"Write {first}{rest} or {first}.{rest}."
        )
    return f"{field} ends at the comma before {rest[:80]!r}; put text with a comma in quotes."
