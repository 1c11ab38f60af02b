"""Turning rated candidates into a result that says why."""

from __future__ import annotations

from hxcore.messages import Message, listed, pick, say
from hxcore.report.figures import figure
from hxcore.selection.candidates import label
from hxcore.selection.choice import Candidate, Outcome
from hxcore.selection.duty import Duty, keys_of, models_for
from hxcore.selection.equipment import Equipment, Unit
from hxcore.selection.rating import Trial, guarded
from hxcore.selection.result import Record, Result
from hxcore.selection.sheet import Sheet


def record(candidate: Candidate) -> Record:
    """A candidate as JSON has it."""
    row, group = candidate.unit.row, candidate.group
    shown = {step.key: pick(step.value, candidate.index) for step in group._outputs()} if group else {}
    names = {"designation": row.designation, "family": row.family.name, "label": label(candidate.unit)}
    verdict = {
        "margin": candidate.value("margin"),
        "adequate": candidate.adequate,
        "reasons": candidate.reasons,
    }
    return Record({**names, "count": int(candidate.value("count") or candidate.count), **shown, **verdict})


def noted(sheet: Sheet, unit: Unit) -> Sheet:
    """A unit's sheet, with what the catalog says about its row."""
    family = unit.row.family
    if family.notice:
        sheet.warn(True, Message(family.notice))
    if unit.row.note:
        sheet.assume(say("{unit}: {note}", unit=unit.row.designation, note=Message(unit.row.note)))
    used = {name for step in sheet._steps for name in step.inputs} | set(
        getattr(sheet.duty.model, "needs", ())
    )
    derived = []
    for name, field in family.fields.items():
        value = unit.row.values.get(name)
        if name in used and value is not None and value == unit.values.get(name):
            words = say("{title} {value}", title=Message(field.title), value=field.worded(value))
            if field.origin == "assumed":
                sheet.assume(say("{what} is assumed. {why}", what=words, why=Message(field.note)))
            elif field.origin == "derived":
                derived.append(words)
    if derived:
        sheet.assume(say("Derived, not printed: {values}", values=listed(derived, "; ")))
    for text in unit.assumptions:
        sheet.assume(text)
    return sheet


def answer(
    model: Equipment,
    duty: Duty,
    chosen: Candidate,
    candidates: list[Candidate],
    headline: str,
    remarks: list[str],
) -> Result:
    """The result that names one unit."""
    records = [record(candidate) for candidate in candidates]
    labels = records[candidates.index(chosen)]
    result = Result(
        duty,
        noted(chosen.sheet, chosen.unit),
        headline,
        labels=labels,
        candidates=records,
        remarks=remarks,
    )
    result.trial, result._row = Trial(model, duty, chosen.unit, chosen.count), chosen.unit.row
    return result


def selection(model: Equipment, duty: Duty, outcome: Outcome) -> Result:
    """The result of ``select``."""
    chosen = outcome.chosen
    if chosen is None:
        return _nothing_fits(model, duty, outcome)
    decided_by, remarks = _decision(model, duty, outcome.candidates, chosen)
    if outcome.candidates is not outcome.first:
        remarks.insert(
            0,
            say(
                "No single unit will do, so the figures are for each of several. {why}",
                why=_best(outcome.first),
            ),
        )
    headline = say(
        "{unit}: margin {margin}, {asked} asked",
        unit=chosen.name,
        margin=figure(max(chosen.value("margin"), 0.0), "%"),
        asked=figure(chosen.value("required_margin"), "%"),
    )
    result = answer(model, duty, chosen, outcome.candidates, headline, remarks)
    result._decided_by = decided_by
    return result


def _decision(
    model: Equipment, duty: Duty, candidates: list[Candidate], chosen: Candidate
) -> tuple[str, list[str]]:
    smaller = [item for item in candidates[: candidates.index(chosen)] if item.group]
    if not smaller:
        if any(step.name == "count" for step in chosen.sheet._steps):
            return "smallest", []
        return "smallest", [say("It is the smallest unit on offer.")]
    size = [chosen.value(name) for name in model.order]
    smaller = [item for item in smaller if [item.value(name) for name in model.order] < size] or smaller
    held_back = [item for item in smaller if "margin" not in item.limits]
    if not held_back:
        builds = [item for item in smaller if item.unit.row is smaller[-1].unit.row]
        below = max(builds, key=lambda item: item.value("margin"))
        return "margin", [
            say("Size decided. {unit}: {reasons}.", unit=below.name, reasons=listed(below.reasons, "; "))
        ]
    below = held_back[-1]
    limit = below.limits[0]
    remarks: list[str] = [
        say(
            "{unit} is large enough, but the limit on {limit} decided: {reasons}.",
            unit=below.name,
            limit=limit if isinstance(limit, Message) else Message(limit),
            reasons=listed(below.reasons, "; "),
        )
    ]
    return str(limit), remarks + _advice(model, duty, below)


def _advice(model: Equipment, duty: Duty, held_back: Candidate) -> list[str]:
    trial = Trial(model, duty, held_back.unit, held_back.count)
    advice = guarded(model, model.advise, trial, held_back.limits[0])
    return [advice] if advice else []


def _best(candidates: list[Candidate]) -> Message:
    """How far the largest falls short, and the one that comes nearest if that is another."""
    rated = [item for item in candidates if item.group]
    largest, best = rated[-1], max(reversed(rated), key=lambda item: item.value("margin"))
    text = say("The largest, {unit}: {reasons}.", unit=largest.name, reasons=listed(largest.reasons, "; "))
    if best is largest:
        return text
    nearest = say("Nearest comes {unit}: {reasons}.", unit=best.name, reasons=listed(best.reasons, "; "))
    return listed([text, nearest], " ")


def _nothing_fits(model: Equipment, duty: Duty, outcome: Outcome) -> Result:
    remarks: list[str] = [_best(outcome.first)]
    if held_back := [item for item in outcome.first if item.group and "margin" not in item.limits]:
        remarks += _advice(model, duty, held_back[-1])
    if "count" in duty and model.most_in_parallel > 1:
        remarks.append(say("Leave out count to have units in parallel."))
    elif model.most_in_parallel > 1:
        remarks.append(
            say("Nor will up to {count} identical units in parallel do.", count=model.most_in_parallel)
        )
    if any(other.kind == model.kind and set(duty) <= set(keys_of(other)) for other in models_for("design")):
        remarks.append(say("'hxcore design' sizes a new apparatus for a duty that no standard unit meets."))
    largest = [item for item in outcome.first if item.group][-1]
    records = [record(candidate) for candidate in outcome.first]
    result = Result(
        duty,
        None,
        say("Nothing fits"),
        candidates=records,
        remarks=remarks,
        context=noted(largest.sheet, largest.unit),
    )
    result._row = largest.unit.row
    return result
