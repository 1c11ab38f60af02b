"""``select``, ``rate`` and ``design``."""

from __future__ import annotations

from hxcore import catalog
from hxcore.catalog import Row
from hxcore.catalog.index import stand_in
from hxcore.errors import InputError
from hxcore.messages import listed, say
from hxcore.registry import current
from hxcore.report.figures import figure
from hxcore.selection import verdict
from hxcore.selection.candidates import label, refusal, units_for, units_of, unsound
from hxcore.selection.choice import Candidate, Outcome, choose, counts
from hxcore.selection.duty import (
    Duty,
    Source,
    flatten,
    keys_of,
    load,
    model_of,
    models_of_kind,
    parse,
    read_duty,
    require,
)
from hxcore.selection.equipment import Equipment, Procedure, Unit
from hxcore.selection.rating import Trial, guarded
from hxcore.selection.result import Result
from hxcore.selection.sensitivity import sensitivity


def select(duty: Source) -> Result:
    """Choose the smallest standard unit that meets a duty: a file, or a dict of the same shape."""
    return _run(read_duty(duty, "select"))


def design(duty: Source) -> Result:
    """Size a new apparatus for a duty: a file, or a dict of the same shape."""
    return _run(read_duty(duty, "design"))


def rate(duty: Source, unit: str) -> Result:
    """Check a given unit at a duty, solving for a load or temperature that the duty leaves out."""
    given = load(duty)
    flat = flatten(given)
    rows = _rows(flat, unit)
    family = rows[0].family
    models = models_of_kind(str(flat.get("equipment", family.kind)), "select")
    rater = current().equipment.get(family.model or "")
    if rater and rater not in models and isinstance(models[0], Equipment):
        raise InputError(
            f"{rows[0].designation} is of the kind {rater.kind!r}, but the duty's equipment is "
            f"{flat.get('equipment', family.kind)!r}. Change the unit or the duty."
        )
    model = model_of(family, models)
    asked = parse(model, {"family": family.key} | flat, given)
    if reason := refusal(family, asked):
        raise InputError(f"refrigerant: {reason}.")
    own = [row for row in rows if row.family is family]
    units = units_of(model, own, asked, any_status=True)
    meant = [item for item in units if not item.reason]
    if any(item.row.offered for item in meant):
        units = [item for item in units if item.row.offered]
    count = asked.get("count", 1)
    solved, complete = _completed(model, asked, units, count)
    outcome = choose(model, complete, units, [count])
    chosen = _headed(outcome)
    trial = Trial(model, complete, chosen.unit, count)
    sheet = chosen.sheet
    if solved:
        key = keys_of(model)[solved]
        how = say("solved so that nothing is to spare")
        sheet.put(solved.replace(".", "_"), key.title, key.unit, complete[solved], source=how, show=True)
        sheet._steps.insert(0, sheet._steps.pop())
        idle = say("margin is not used: {key} is solved for so that nothing is to spare", key=solved)
        sheet.warn(bool(asked.get("margin")), idle)
    guarded(model, model.examine, trial, sheet)
    if not chosen.unit.row.offered:
        sheet.warn(True, say("Do not rely on this rating: {reason}", reason=unsound(chosen.unit.row)))
    others = [label(item) for item in meant if item is not chosen.unit]
    others += [listed([row.label, row.family.key], " / ") for row in rows if row.family is not family]
    if others:
        sheet.warn(
            True,
            say(
                "{unit} was rated. The name also means: {others}",
                unit=chosen.name,
                others=listed(others, "; "),
            ),
        )
    result = verdict.answer(model, complete, chosen, outcome.candidates, _rated(chosen, complete, solved), [])
    result._rated_as = unit
    if not solved:
        result._sensitivity = lambda: sensitivity(
            trial, chosen, lambda other: _alone(choose(model, other, [chosen.unit], [count])), given=True
        )
    return result


def _run(duty: Duty) -> Result:
    model = duty.model
    require(duty)
    if isinstance(model, Procedure):
        return guarded(model, model.run, duty)
    assert isinstance(model, Equipment)
    units = units_for(model, duty)
    tried = counts(model, duty)
    outcome = choose(model, duty, units, tried)
    result = verdict.selection(model, duty, outcome)
    if (chosen := outcome.chosen) and (trial := result.trial):
        result._sensitivity = lambda: sensitivity(
            trial, chosen, lambda other: choose(model, other, units, tried)
        )
    return result


def _rows(flat: dict[str, object], name: str) -> list[Row]:
    """The rows of that name: built-in families first, and in each the edition that its bare name means."""
    rows = catalog.find(name, str(flat["family"]) if "family" in flat else None)
    if not any(row.family.model for row in rows) and (advice := stand_in(name)):
        raise InputError(f"{rows[0].designation} cannot be rated. {advice}")
    names = [row.family.name for row in rows]

    def place(row: Row) -> tuple[bool, int, bool]:
        family = row.family
        return family.model is None, names.index(family.name), catalog.family(family.name) is not family

    return sorted(rows, key=place)


def _completed(model: Equipment, duty: Duty, units: list[Unit], count: int) -> tuple[str | None, Duty]:
    """The key that was left out, if one was, and the duty at which the unit has just nothing to spare."""
    missing = model.missing(duty)
    unknowns = guarded(model, model.unknowns, duty) if len(missing) == 1 else {}
    if not missing or missing[0] not in unknowns:
        require(duty)
        return None, duty
    key, exact = missing[0], duty.changed({"margin": 0.0})
    units[:] = [unit for unit in units if not unit.reason] or units
    if len(units) > 1:
        names = "; ".join(map(label, units))
        raise InputError(f"to solve for {key}, say in the duty which of these it is: {names}.")
    easy, hard = unknowns[key]
    if units[0].reason:
        raise InputError(f"{label(units[0])} cannot be rated: {units[0].reason}.")
    trial = Trial(model, exact, units[0], count)
    value = trial.solve(key, easy, hard)
    if value is None:
        unit = keys_of(model)[key].unit
        span = f"no value of {key} from {figure(easy, unit)} to {figure(hard, unit)}"
        raise InputError(
            f"{span} balances {label(units[0])} at this duty.{_obstacle(trial, key, easy, hard)}"
        )
    return key, exact.changed({key: value})


def _obstacle(trial: Trial, key: str, easy: float, hard: float) -> str:
    for value in (easy, hard):
        try:
            trial.rate({key: value})
        except InputError as error:
            return f" At one end: {error}"
    return ""


def _headed(outcome: Outcome) -> Candidate:
    """The build to report: the one that ``select`` would take, or else the one that comes nearest."""
    rated = [item for item in outcome.candidates if item.group]
    return outcome.chosen or max(rated, key=lambda item: item.value("margin"))


def _alone(outcome: Outcome) -> Outcome:
    return Outcome(_headed(outcome), outcome.candidates, outcome.first)


def _rated(chosen: Candidate, duty: Duty, solved: str | None) -> str:
    if solved:
        key = keys_of(duty.model)[solved]
        line = say(
            "{unit} settles at {key} = {value}",
            unit=chosen.name,
            key=solved,
            value=figure(duty[solved], key.unit),
        )
    elif chosen.adequate:
        line = say(
            "{unit} will do: margin {margin}",
            unit=chosen.name,
            margin=figure(max(chosen.value("margin"), 0.0), "%"),
        )
    else:
        line = say("{unit} will not do", unit=chosen.name)
    return listed([line, listed(chosen.reasons, "; ")], ": ") if chosen.reasons else line
