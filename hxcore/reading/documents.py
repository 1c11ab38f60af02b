"""Duty files, in YAML or JSON, as nested dicts and lists of strings.

The document is built from the parser's events, so no tag constructs anything, no scalar is given a type,
and a limit stops the reading at the moment it is passed.
"""

from __future__ import annotations

import copy
import json
import os
import re
from typing import Any

import yaml

from hxcore.errors import InputError
from hxcore.reading.names import INVISIBLE, fold, shown
from hxcore.reading.text import MB, read_text

MAX_BYTES = MB
MAX_LINES = 20_000
MAX_DEPTH = 20
MAX_VALUES = 20_000
MAX_ALIASES = 100

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
# The joiner is part of some letters and pictures, so it stays.
_UNSEEN = {code: None for code in INVISIBLE if code != 0x200D}
_NULLS = ("", "~", "null", "Null", "NULL")
_PLAIN_TAGS = {None, "!"} | {f"tag:yaml.org,2002:{t}" for t in ("str", "int", "float", "bool", "map", "seq")}
_KEY = re.compile(r"([^\W\d][\w .\-/()]{0,80}?)\s{0,40}[:：](?!//|\\)\s*")
_BLOCK = re.compile(r"[:-] [|>][-+1-9]{0,2}(?: +#.*)?$")
_CURLY = re.compile(r"[“„”«‘]([^“„”«»]*)[”“»’]")
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def read_document(path: str | os.PathLike[str]) -> dict[str, Any]:
    """Read a YAML or JSON file. Scalars stay strings as typed; an empty or null one is None."""
    return parse_document(read_text(path, limit=MAX_BYTES), str(path))


def parse_document(text: str, name: str) -> dict[str, Any]:
    """Read YAML or JSON text; ``name`` stands for it in messages."""
    if len(text) > MAX_BYTES:
        raise InputError(f"{name} is larger than the limit of {MAX_BYTES // MB} MB.")
    lines = re.split(r"\r\n?|[\n\f\x85\u2028\u2029]", text.translate(_UNSEEN))
    if len(lines) > MAX_LINES:
        raise InputError(f"{name} is longer than the limit of {MAX_LINES} lines.")
    for number, line in enumerate(lines, 1):
        if found := _UNPRINTABLE.search(line):
            raise InputError(f"{name}, line {number}: remove the control character U+{ord(found[0]):04X}.")
    indents = [line[: len(line) - len(line.lstrip())] for line in lines if line.strip()[:1] not in ("", "#")]
    if len({character == "\t" for indent in indents for character in indent}) < 2:
        return _Builder(_tidy(lines, 4), name).document()

    # Tabs beside spaces: the nesting must not depend on how wide the author's editor drew a tab.
    readings, faults = [], []
    for width in (4, 2, 8):
        try:
            readings.append(_Builder(_tidy(lines, width), name).document())
        except _LimitError:
            raise
        except InputError as fault:
            faults.append(fault)
    if not readings:
        raise faults[0]
    if any(reading != readings[0] for reading in readings):
        number = next(n for n, line in enumerate(lines, 1) if re.match(r"\s*\t", line))
        raise InputError(
            f"{name}, line {number}: mixed tabs and spaces make the nesting unclear. Indent with spaces."
        )
    return readings[0]


def _tidy(lines: list[str], tab: int) -> list[str]:
    """The same lines with plain spaces in the indentation and one after each key."""
    tidy, block = [], None
    for line in lines:
        body = line.strip()
        indent = len(line[: len(line) - len(line.lstrip())].expandtabs(tab)) if body else 0
        if block is None or (body and indent <= block):
            if key := _KEY.match(body):
                body = f"{key[1]}: " + re.sub(r"^-\s(?=\d)", "-", body[key.end() :])
            body = re.sub(r"^[-–—•]\s+", "- ", body).replace("\t", " ").replace("\u00a0#", " #")
            body = "" if body.startswith(("//", "```")) else body
            block = indent if not body.startswith("#") and _BLOCK.search(body) else None
        tidy.append(" " * indent + body)
    return tidy


class _LimitError(InputError):
    """The document is past one of the limits."""


class _Builder:
    def __init__(self, lines: list[str], name: str) -> None:
        self.lines, self.name = lines, name
        text = "\n".join(lines) + "\n"
        self.is_json = _is_json(text)
        if self.is_json:
            # JSON may write one character as two escapes, which YAML does not allow.
            pair = r"\\\\|(\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w)"
            text = re.sub(pair, lambda found: json.loads(f'"{found[1]}"') if found[1] else found[0], text)
        self.events = yaml.parse(text, Loader=_LOADER)
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.values = self.aliases = self.deepest = 0

    def document(self) -> dict[str, Any]:
        document = None
        try:
            for event in self.events:
                if isinstance(event, yaml.DocumentStartEvent):
                    first = next(self.events)
                    value = self.value(first, 0, False)
                    if value is not None and document is not None:
                        raise self.fault(first, "a second document starts here. Keep one in a file.")
                    if isinstance(value, list):
                        raise self.fault(first, "the file holds a list. Write one set of 'key: value' lines.")
                    if isinstance(value, str):
                        raise self.no_key(_line(first) - 1)
                    document = document if value is None else value
        except yaml.YAMLError as error:
            raise self.syntax(error) from None
        if document is None:
            raise InputError(f"{self.name} is empty. Write lines such as 'load: 206 kW'.")
        return document

    def value(self, event: Any, depth: int, in_flow: bool) -> Any:
        before, deepest = self.values, self.deepest
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event, depth)
        self.deepest = 0
        self.count(event, 1, depth)
        if event.tag not in _PLAIN_TAGS:
            raise self.fault(event, f"the tag {shown(event.tag)} is not read. Remove it, or quote the value.")
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = self.scalar(event, in_flow)
        elif isinstance(event, yaml.MappingStartEvent):
            value = self.mapping(depth + 1, bool(event.flow_style))
        else:
            value = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                value.append(self.value(item, depth + 1, bool(event.flow_style)))
        if event.anchor:
            self.anchors[event.anchor] = value, self.values - before, self.deepest - depth
        self.deepest = max(self.deepest, deepest)
        return value

    def alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self.anchors:
            raise self.fault(
                event, f"*{event.anchor} refers to nothing complete above it. Write the value out."
            )
        self.aliases += 1
        if self.aliases > MAX_ALIASES:
            raise self.fault(
                event, f"past the limit of {MAX_ALIASES} aliases. Write values out.", _LimitError
            )
        value, size, height = self.anchors[event.anchor]
        self.count(event, size, depth + height)
        return copy.deepcopy(value)

    def count(self, event: Any, values: int, depth: int) -> None:
        self.values += values
        self.deepest = max(self.deepest, depth)
        if depth > MAX_DEPTH:
            raise self.fault(event, f"the nesting is past the limit of {MAX_DEPTH} levels.", _LimitError)
        if self.values > MAX_VALUES:
            what = f"past the limit of {MAX_VALUES} keys and values, counting what aliases repeat."
            raise self.fault(event, what, _LimitError)

    def scalar(self, event: Any, in_flow: bool) -> str | None:
        if event.style:
            return event.value or None
        if event.value in _NULLS:
            return None
        if in_flow and not self.is_json and event.value[-1].isdigit():
            end: Any = event.end_mark
            if re.match(r",\d", self.lines[end.line][end.column : end.column + 2]):
                raise self.fault(
                    event,
                    f"inside brackets the comma after {shown(event.value)} could be a decimal sign or end "
                    "the value. Use a decimal point, or put a space after the comma.",
                )
        quoted = _CURLY.fullmatch(event.value)
        return (quoted[1] or None) if quoted else event.value

    def mapping(self, depth: int, in_flow: bool) -> dict[str, Any]:
        own: dict[str, Any] = {}
        seen: dict[str, int] = {}
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            key = self.value(event, depth, False)
            if not isinstance(key, str):
                raise self.fault(event, "a key must be a word. Write 'key: value'.")
            line = _line(event)
            if fold(key) in seen:
                raise self.fault(
                    event,
                    f"{shown(key)} is given twice, on line {seen[fold(key)]} and line {line}. Keep one.",
                )
            seen[fold(key)] = line
            own[key] = self.value(next(self.events), depth, in_flow)
        merged = own.pop("<<", [])
        for source in merged if isinstance(merged, list) else [merged]:
            if not isinstance(source, dict):
                raise InputError(f"{self.name}, line {seen['<<']}: '<<' takes an alias of a set of keys.")
            own |= {key: value for key, value in source.items() if fold(key) not in seen}
            seen.update(dict.fromkeys(map(fold, source), seen["<<"]))
        return own

    def fault(self, event: Any, what: str, kind: type[InputError] = InputError) -> InputError:
        return kind(f"{self.name}, line {_line(event)}: {what}")

    def no_key(self, index: int) -> InputError:
        return InputError(
            f"{self.name}, line {index + 1}: {shown(self.lines[index])} is not 'key: value'. "
            "Put a colon after the key or, if this is a title or a remark, # before it."
        )

    def syntax(self, error: yaml.YAMLError) -> InputError:
        problem, context = getattr(error, "problem", None) or "", getattr(error, "context", None) or ""
        opened = "simple key" in context or "quoted" in context or "end of stream" in problem
        mark = getattr(error, "context_mark" if opened else "problem_mark", None)
        last = max((n for n, line in enumerate(self.lines) if line), default=0)
        index = min(mark.line if mark else 0, last)
        line = self.lines[index].strip()
        if "nesting" in problem:
            return _LimitError(f"{self.name}, line {index + 1}: past the limit of {MAX_DEPTH} levels.")
        if "simple key" in context:
            return self.no_key(index)
        if "flow" in context:
            mend = "Check the commas, and that each bracket is closed"
        elif opened:
            mend = "Close the quotation mark; a backslash needs single quotes"
        elif re.match(r"""[^:]*: (?:[-?%@`*&!|>,"'\[{]|.*:(?: |$))""", line):
            mend = "Check the indentation, and put a value with a colon or a leading sign in single quotes"
        else:
            mend = "Indent the keys of one level alike, and further only under a key that has no value"
        return InputError(f"{self.name}, line {index + 1}: {shown(line)} cannot be read. {mend}.")


def _line(event: Any) -> int:
    return event.start_mark.line + 1


def _is_json(text: str) -> bool:
    try:
        json.loads(text, parse_int=str)
    except (ValueError, RecursionError):
        return False
    return True
