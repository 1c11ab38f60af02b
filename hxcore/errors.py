"""The errors and warnings that hxcore raises."""

from __future__ import annotations

from typing import Any

import numpy as np

from hxcore.messages import Message


class Error(Exception):
    """Base of every error that hxcore raises on purpose."""


class InputError(Error, ValueError):
    """The input is impossible, incomplete or cannot be read.

    When only some points of an array are at fault, ``where`` marks them and
    :meth:`reason` words the fault of each; the error's own text is that of the first.
    """

    def __init__(self, message: str, *, where: Any = None) -> None:
        self.message = message
        self.where = None if where is None else np.asarray(where, dtype=bool)
        super().__init__(self.reason(0 if self.where is None else int(np.argmax(self.where))))

    def reason(self, index: int) -> str:
        """What is wrong with one point."""
        return self.message.at(index) if isinstance(self.message, Message) else self.message


class MissingPropertyError(InputError):
    """A fluid has no data for a property that the calculation needs."""


class CorrelationError(InputError):
    """A correlation raised, or gave a value that is not physical, for these inputs."""


class RangeError(Error, ValueError):
    """A correlation was used outside its range under ``on_range="raise"``."""


class PluginError(Error):
    """A plugin or one of its declarations cannot be used."""


class RangeWarning(UserWarning):
    """A correlation was used outside the range of its data."""


class ProvisionalWarning(UserWarning):
    """A correlation was used of which one element is still uncertain."""
