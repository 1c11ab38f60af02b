"""Scalars or arrays as flat arrays of points, and the refusal of those that are at fault."""

from __future__ import annotations

from typing import Any

import numpy as np

from hxcore.errors import InputError
from hxcore.messages import Message, say

ZERO_CELSIUS = 273.15
ATMOSPHERE = 101325.0
# A temperature below this many kelvin was more likely meant as Celsius.
_LIKE_CELSIUS = 130.0


class Points:
    """The finite numbers that a caller gave, broadcast together and flattened."""

    def __init__(self, subject: str, **given: Any) -> None:
        try:
            arrays = [np.asarray(value, float) for value in given.values()]
            arrays = list(np.broadcast_arrays(*arrays)) if len(arrays) > 1 else arrays
        except (TypeError, ValueError) as error:
            raise InputError(
                f"For {subject}, give {' and '.join(given)} in SI, "
                f"as numbers or as arrays of one shape: {error}"
            ) from None
        self.shape = arrays[0].shape
        self.arrays = [array.ravel() for array in arrays]
        for name, array in zip(given, self.arrays, strict=True):
            finite = np.isfinite(array)
            if not finite.all():
                self.refuse(
                    ~finite,
                    say(
                        "For {fluid}, {name} must be a finite number, not {value}.",
                        fluid=subject,
                        name=name,
                        value=self.shaped(array),
                    ),
                )

    def shaped(self, values: np.ndarray) -> Any:
        """Values in the caller's shape: a float for a scalar."""
        return values.reshape(self.shape) if self.shape else values.item()

    def celsius(self, T: np.ndarray) -> Any:
        return self.shaped(T - ZERO_CELSIUS)

    def refuse(self, bad: np.ndarray, message: Message, kind: type[InputError] = InputError) -> None:
        if bad.any():
            raise kind(message, where=bad.reshape(self.shape))

    def refuse_cold(
        self, bad: np.ndarray, T: np.ndarray, message: Message, kind: type[InputError] = InputError
    ) -> None:
        """Refuse temperatures that are too low, with a hint for those that look like Celsius."""
        if not bad.any():
            return
        hinted = say(
            "{fault} Python takes kelvin: if {value:g} is in °C, give {kelvin:g}.",
            fault=message,
            value=self.shaped(T),
            kelvin=self.shaped(T + ZERO_CELSIUS),
        )
        self.refuse(bad & (T < _LIKE_CELSIUS) & (T > -ZERO_CELSIUS), hinted, kind)
        self.refuse(bad, message, kind)

    def require_pressure(self, subject: str, p: np.ndarray) -> None:
        if (p <= 0).any():
            message = say(
                "The pressure of {fluid} is absolute and must be above zero, not {p:g} Pa.",
                fluid=subject,
                p=self.shaped(p),
            )
            self.refuse(p <= 0, message)
