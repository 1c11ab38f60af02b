"""The errors and warnings that hxcore raises."""

from __future__ import annotations

from typing import Any, Self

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
        self._places: Any = None
        self.where = None if where is None else np.asarray(where, dtype=bool)
        super().__init__(self.reason(0 if self.where is None else int(np.argmax(self.where))))

    def reason(self, index: int) -> str:
        """What is wrong with one point."""
        if self._places is not None:
            index = int(self._places[index])
        return self.message.at(index) if isinstance(self.message, Message) else self.message

    def among(self, positions: Any, size: int) -> Self:
        """Restate the error for `size` points, of which its own lie at `positions` (None: all of them)."""
        if positions is not None and self.where is not None and self.where.size in (1, len(positions)):
            places, where = np.zeros(size, int), np.zeros(size, bool)
            places[positions] = np.arange(len(positions)) if self._places is None else self._places
            where[positions] = self.where.reshape(-1)
            self._places, self.where = places, where
        return self


class MissingPropertyError(InputError):
    """A fluid has no data for a property that the calculation needs."""

    #: The quantity that could not be derived for want of it.
    _quantity: str | None = None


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
