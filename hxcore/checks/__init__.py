"""What every correlation must satisfy, whoever wrote it: functions from a correlation to findings."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from hxcore.checks import declaration, display, numerics, verification
from hxcore.checks.subject import Finding, Subject
from hxcore.correlations.declaration import Correlation
from hxcore.errors import Error
from hxcore.registry import Registry

__all__ = ["CHECKS", "Finding", "check"]

CHECKS: dict[str, Callable[[Subject], Iterator[Finding]]] = {
    "schema": declaration.schema,
    "quantities": declaration.quantities,
    "table": verification.table,
    "arrays": numerics.arrays,
    "finite": numerics.finite,
    "bounds": numerics.bounds,
    "jumps": numerics.jumps,
    "branches": display.branches,
    "formula": display.formula,
}


def check(correlation: Correlation, registry: Registry) -> list[Finding]:
    """Run the checks on a correlation of the registry. It passes if no finding is a fault."""
    subject, found = Subject(registry, correlation), []
    with registry:
        for name, run in CHECKS.items():
            subject.check = name
            try:
                for finding in run(subject):
                    found.append(finding)
            except Error as error:
                found.append(subject.fault(str(error)))
    return found
