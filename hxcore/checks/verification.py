"""The one runner of verification tables."""

from __future__ import annotations

from collections.abc import Iterator

from hxcore.checks.subject import Finding, Subject
from hxcore.correlations import evidence
from hxcore.correlations.resolution import resolve
from hxcore.errors import InputError


def table(subject: Subject) -> Iterator[Finding]:
    """Every row is reproduced, a known gap is really missed, and the first row is in range."""
    name = subject.correlation.name
    rows = evidence.rows_of(subject.registry, subject.correlation)
    if not rows:
        yield subject.note("not verified", f"there is no verification/{name}.csv beside its module.")
    elif all(row.gap for row in rows):
        yield subject.note("not verified", "every row of its table is a known gap.")
    for row in rows:
        try:
            result = resolve(subject.registry, name, row.inputs)
            value = getattr(result, row.quantity)
            if row is rows[0] and not result.in_range:
                failed = "; ".join(map(str, result.violations))
                yield subject.fault(f"row {row.line} is the call that `show` offers, but {failed}.")
        except InputError as error:
            yield subject.fault(f"row {row.line}: {error}")
            continue
        off = f"{100 * (value / row.expected - 1):+.3g} %" if row.expected else f"{value:.3g}"
        found = (
            f"row {row.line}: {row.quantity} = {value:.6g} against the {row.evidence} {row.expected:.6g}, "
            f"off by {off} with {100 * row.tolerance:.3g} % allowed"
        )
        if row.quantity in row.inputs:
            yield subject.fault(f"row {row.line} checks {row.quantity}, which is one of its own inputs.")
        elif row.gap and row.is_met_by(value):
            yield subject.fault(f"{found}, so it is no gap: empty that cell.")
        elif row.gap:
            yield subject.note("known gap", f"{found}: {row.gap}")
        elif not row.is_met_by(value):
            yield subject.fault(f"{found}.")
