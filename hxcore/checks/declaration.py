"""Checks of a declaration, which need no evaluation."""

from __future__ import annotations

from collections.abc import Iterator

from hxcore.checks.subject import Finding, Subject
from hxcore.correlations.declared import declared
from hxcore.correlations.ranges import worded_range
from hxcore.correlations.vocabulary import REQUIRED, arguments
from hxcore.errors import InputError
from hxcore.fluids import fluid
from hxcore.fluids.base import GROUPS
from hxcore.reading import units
from hxcore.reading.schemas import validator

# No data of this field lie lower, so a bound below it was written in °C.
_COLDEST = 60.0


def schema(subject: Subject) -> Iterator[Finding]:
    """The declaration fits the published schema."""
    for error in validator("correlation").iter_errors(declared(subject.registry, subject.correlation)):
        yield subject.fault(f"{'.'.join(map(str, error.absolute_path))}: {error.message}.")


def quantities(subject: Subject) -> Iterator[Finding]:
    """Units are SI, fluids are known, and bounds, words and defaults are possible for their quantities."""
    correlation, known = subject.correlation, subject.registry.quantities
    for name in sorted(correlation.quantities):
        if not is_si(known[name].unit):
            yield subject.fault(f"the unit of {name}, {known[name].unit!r}, is not an SI unit.")
    for name, bounds in correlation.valid.items():
        quantity, ends = known[name], [end for end in bounds if end is not None]
        low, high = quantity.limits
        if not quantity.is_number:
            yield subject.fault(f"{name} is not a number, so it has no range: use `only` or `fluids`.")
        elif quantity.unit == "K" and min(ends) < _COLDEST:
            yield subject.fault(f"the range of {name} reads {worded_range(bounds, 'K')}: write it in kelvin.")
        elif any(end and not low <= end <= high for end in ends):
            yield subject.fault(f"the range of {name}, {bounds}, goes past what is physically possible.")
    for name, word in correlation.only.items():
        if word not in known[name].choices:
            yield subject.fault(f"{name} is never {word!r}: it is one of {', '.join(known[name].choices)}.")
    for name, default in arguments(correlation.function).items():
        low, high = known[name].limits
        if default is not REQUIRED and isinstance(default, int | float) and not low <= default <= high:
            yield subject.fault(f"the default of {name}, {default}, is not physically possible.")
    for name in correlation.fluids:
        try:
            if name not in GROUPS:
                fluid(name)
        except InputError as error:
            yield subject.note("not checked", f"no call can match the fluid {name!r}: {error}")


def is_si(unit: str) -> bool:
    if unit in ("", "dK", "deg"):
        return True
    try:
        return units.converter(unit, units.si_unit(unit), "unit") == (1.0, 0.0)
    except InputError:
        # A fit's constant has a fractional power, which no user would convert.
        return "^" in unit and "." in unit
