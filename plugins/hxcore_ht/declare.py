"""What every wrapper of an ht function declares in the same way."""

from collections.abc import Callable, Sequence
from typing import Any

import hxcore

ROHSENOW = "as given in Rohsenow, Hartnett and Cho, Handbook of Heat Transfer, 3rd ed."
NO_RANGE = "ht's documentation gives no range, so none is checked."
TURBULENT = "ht's documentation gives no range. The bound on Re is assumed, to keep to turbulent flow."


def from_ht(
    function: str,
    paper: str,
    *,
    case: str,
    returns: str,
    authors: Sequence[str],
    formula: str = "",
    notes: Sequence[str] = (),
    rank: int = 10,
    **declared: Any,
) -> Callable[[Callable[..., Any]], hxcore.Correlation]:
    """Declare a wrapper of ht's `function`, which implements `paper`.

    The body of a wrapper shows only a call, so `formula` tells the reader what it computes, in Python's
    notation and hxcore's quantities. The tests run that text against the wrapper.
    """
    first = [f"Formula: {formula}"] if formula else []
    last = [] if declared.get("valid") else [NO_RANGE]
    return hxcore.correlation(
        case=case,
        returns=returns,
        source=f"{paper}; computed by ht.{function}",
        authors=authors,
        status="library",
        rank=rank,
        notes=[*first, *notes, *last],
        **declared,
    )
