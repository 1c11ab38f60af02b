"""Sentences for users that remember their template, so that a report can translate them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np


class Message(str):
    """English text that keeps the template and the values it was made from.

    Values may be arrays over many points. The text is then the bare template until
    :meth:`at` picks one point.
    """

    template: str
    values: Mapping[str, Any]
    many: bool

    def __new__(cls, template: str, values: Mapping[str, Any] | None = None) -> Message:
        values = values or {}
        many = any(_is_many(value) for value in values.values())
        self = super().__new__(cls, template.format(**values) if values and not many else template)
        self.template, self.values, self.many = template, values, many
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return Message, (self.template, dict(self.values))

    def at(self, index: int) -> Message:
        """The sentence for one point, counted through the flattened arrays."""
        if not self.many:
            return self
        return Message(self.template, {name: pick(value, index) for name, value in self.values.items()})


def say(template: str, /, **values: Any) -> Message:
    """Make a translatable sentence from a literal ``str.format`` template and its values.

    Words that need translating go in as messages of their own, never as plain strings.
    """
    return Message(template, values)


def listed(items: Any, separator: str = ", ") -> Message:
    """Join texts so that the messages among them stay translatable."""
    values = {f"item{n}": item for n, item in enumerate(items)}
    return Message(separator.join(f"{{{name}}}" for name in values), values)


def lower_first(title: str) -> str:
    """A title as it reads inside a sentence."""
    return title[:1].lower() + title[1:] if title[1:2].islower() else title


def pick(value: Any, index: int) -> Any:
    """One point of a value that may be a scalar, an array or a message over arrays."""
    if isinstance(value, Message):
        return value.at(index)
    if isinstance(value, np.ndarray):
        value = value.flat[index if value.size > 1 else 0]
    return value.item() if isinstance(value, np.generic) else value


def in_general(text: str) -> str:
    """A sentence over many points as it holds for all of them: the figures that differ are left out."""
    if not isinstance(text, Message) or not text.many:
        return text
    values = {
        name: _Dots() if isinstance(v, np.ndarray) else in_general(v) for name, v in text.values.items()
    }
    general = str.__new__(Message, text.template.format(**values))
    general.template, general.values, general.many = text.template, values, False
    return general


class _Dots:
    def __format__(self, spec: str) -> str:
        return "..."


def _is_many(value: Any) -> bool:
    return value.many if isinstance(value, Message) else isinstance(value, np.ndarray) and value.ndim > 0
