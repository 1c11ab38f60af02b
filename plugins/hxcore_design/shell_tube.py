"""A custom horizontal shell-and-tube condenser or flooded evaporator."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from hxcore import InputError, Result, say
from hxcore.equipment import Chart, Duty, Key, Procedure, Sheet, figure, listed, rate_layouts
from hxcore_condensers.shell_tube import ShellTubeCondenser
from hxcore_design import shell_layout
from hxcore_design.duty import COUNT, INNER_DIAMETER, MARGIN, OUTER_DIAMETER, TUBE_LENGTH
from hxcore_design.shell_layout import MATERIAL, MAX_SHELL, Tube
from hxcore_evaporators.flooded import FloodedEvaporator
from hxcore_exchangers.shell_tube import ShellAndTube

_KEYS = (
    Key("family", title=say("Family whose tube is taken"), type="text"),
    COUNT,
    replace(MARGIN, default=None),
    OUTER_DIAMETER,
    INNER_DIAMETER,
    TUBE_LENGTH,
    MATERIAL,
    MAX_SHELL,
    Key("min_slenderness", "", say("Least tube length over shell bore"), default=3.5, example="3.5"),
    Key("max_slenderness", "", say("Most tube length over shell bore"), default=10.0, example="10"),
)
# The standard units lose 70-80 kPa at their usual velocities.
_USUAL_DROP = 100e3
# The alternatives listed: so many, with up to so much more area.
_MOST_LISTED, _NEAR = 5, 1.25
# For each limit: its name in a sentence, and what would lift it.
_LIMITS = {
    "margin": (say("size"), say("Raise count or max_shell_diameter, or allow longer tubes.")),
    "velocity": (say("velocity"), say("Raise max_velocity or count, or take fewer passes or less coolant.")),
    "pressure drop": (say("pressure drop"), say("Raise max_pressure_drop or count, or take less coolant.")),
    "slenderness": (say("slenderness"), say("Widen min_slenderness and max_slenderness.")),
}


class CustomShellAndTube(Procedure):
    """Lays out bundles, has the standard units' model rate them, and takes the smallest that will do."""

    model: ShellAndTube
    usual = True

    def __init__(self) -> None:
        model, self.kind = self.model, self.model.kind
        self.keys = [
            replace(key, default=_USUAL_DROP) if key.name == "max_pressure_drop" else key
            for key in model.keys
        ] + list(_KEYS)

    def missing(self, duty: Duty) -> Sequence[str]:
        own_tube = any(key.name in duty for key in (OUTER_DIAMETER, INNER_DIAMETER, MATERIAL))
        sizes = [key.name for key in (OUTER_DIAMETER, INNER_DIAMETER) if own_tube and key.name not in duty]
        return [*self.model.missing(duty), *sizes]

    def charts(self, result: Result) -> Iterator[Chart]:
        yield from self.model.charts(result)

    def run(self, duty: Duty) -> Result:
        remarks: list[str] = []
        if "coolant.velocity" in duty:
            most = min(duty["coolant.velocity"], duty.get("max_velocity", np.inf))
            duty = duty.changed({"coolant.velocity": None, "max_velocity": most})
            remarks.append(say("coolant.velocity is taken as the highest allowed."))
        tube = shell_layout.tube_of(self.model, duty)
        tried = shell_layout.layouts(duty, tube)
        rows, sheet, broken = self._rate(duty, tube, tried)
        faults = sum(broken.values(), np.zeros(len(rows)))
        order = np.lexsort((sheet["pressure_drop"], sheet["shell_diameter"], np.round(sheet["area"], 9)))
        sound = order[faults[order] == 0]
        if not sound.size:
            nearest, why = _obstacles(sheet, broken, faults)
            # With most layouts impossible, the few that are left may break every limit and tell nothing.
            impossible = self._impossible(duty, tube, tried, rows)
            why = impossible + (why if not impossible or faults.min() == 1 else [])
            return Result(duty, None, say("No layout meets the duty"), remarks=remarks + why, context=nearest)
        # The best layout of each shell, so that the alternatives differ in more than length.
        near = sound[sheet["area"][sound] <= _NEAR * sheet["area"][sound[0]]]
        firsts = np.sort(np.unique(sheet["diagonal_tubes"][near], return_index=True)[1])
        sheets = [sheet.at(int(index)) for index in sound[firsts[:_MOST_LISTED]]]
        best, records = sheets[0], [_record(one) for one in sheets]
        headline = say(
            "{layout}: margin {margin}, {asked} asked",
            layout=_named(best),
            margin=figure(max(best["margin"], 0.0), "%"),
            asked=figure(best["required_margin"], "%"),
        )
        remarks.append(
            say(
                "It has the least area of the {sound} layouts, out of {tried} tried, that keep every limit.",
                sound=len(sound),
                tried=len(tried),
            )
        )
        if best["count"] > 1:
            remarks.append(say("Areas, velocity and pressure drop are for each unit."))
        return Result(
            duty,
            best,
            headline,
            labels={
                name: records[0][name] for name in ("designation", "count", "margin", "adequate", "reasons")
            },
            candidates=records,
            remarks=remarks,
            as_built=lambda other: self._rate(other, tube, rows[sound[:1]])[1].at(0),
        )

    def _rate(self, duty: Duty, tube: Tube, rows: Any) -> tuple[Any, Sheet, dict[str, Any]]:
        def lay_out(sheet: Sheet, some: Any) -> None:
            sheet.show("load")
            shell_layout.lay_out(sheet, some, tube, flooded=self.model.sign < 0)
            _limit_slenderness(sheet)
            shell_layout.cautions(sheet, self.model, tube)

        rows, sheet = rate_layouts(self.model, duty, rows, lay_out)
        return rows, sheet, {name: np.broadcast_to(where, len(rows)) for name, where in sheet.broken.items()}

    def _impossible(self, duty: Duty, tube: Tube, tried: Any, rated: Any) -> list[str]:
        """Why some layouts could not be rated at all, such as coolant freezing on the wall."""
        kept = set(map(tuple, rated))
        lost = [row for row in tried if tuple(row) not in kept]
        try:
            if lost:
                self._rate(duty, tube, np.array(lost[:1]))
        except InputError as error:
            return [
                say(
                    "{count} of {tried} layouts are impossible: {why}",
                    count=len(lost),
                    tried=len(tried),
                    why=error.message,
                )
            ]
        return []


class CustomCondenser(CustomShellAndTube):
    name = "custom_condenser"
    title = say("Custom shell-and-tube condenser")
    model = ShellTubeCondenser()


class CustomEvaporator(CustomShellAndTube):
    name = "custom_evaporator"
    title = say("Custom flooded shell-and-tube evaporator")
    model = FloodedEvaporator()


def _limit_slenderness(sheet: Sheet) -> None:
    ratio, least, most = sheet["slenderness"], sheet["min_slenderness"], sheet["max_slenderness"]
    sheet.refuse(least > most, say("min_slenderness must not be above max_slenderness."))
    sheet.reject(
        (ratio < least) | (ratio > most),
        "slenderness",
        say(
            "its tubes would be {ratio:.1f} shell bores long, outside {least:.3g} to {most:.3g}",
            ratio=ratio,
            least=least,
            most=most,
        ),
    )


def _obstacles(sheet: Sheet, broken: dict[str, Any], faults: Any) -> tuple[Sheet, list[str]]:
    """The layout that comes nearest, and a sentence for each limit that stands in the way."""
    ratio = sheet["slenderness"]
    excess = {
        "margin": (1 + sheet["required_margin"]) / (1 + sheet["margin"]),
        "velocity": sheet["velocity"] / sheet["max_velocity"],
        "pressure drop": sheet["pressure_drop"] / sheet["max_pressure_drop"],
        "slenderness": np.maximum(ratio / sheet["max_slenderness"], sheet["min_slenderness"] / ratio),
    }
    distance = np.prod([np.maximum(value, 1) for value in excess.values()], axis=0)
    alone = [where & (faults == 1) for where in broken.values()]
    places = [int(np.argmin(np.where(where, distance, np.inf))) for where in alone if where.any()]
    places = sorted(places, key=lambda place: distance[place]) or [int(np.argmin(distance))]
    sentences: list[str] = []
    for one in map(sheet.at, places):
        names, mends = zip(*(_LIMITS[limit] for limit in one.broken), strict=True)
        sentences.append(
            say(
                "The limit on {limits} stops it. Nearest comes {layout}: {reasons}. {mend}",
                limits=listed(names),
                layout=_named(one),
                reasons=listed(one.reasons, "; "),
                mend=mends[0] if "margin" not in one.broken else _LIMITS["margin"][1],
            )
        )
    return sheet.at(places[0]), sentences


def _named(sheet: Sheet) -> str:
    one = say(
        "{tubes} tubes of {length:.3g} m, {passes} passes, shell {shell:.0f} mm",
        tubes=sheet["tube_count"],
        length=sheet["tube_length"],
        passes=sheet["passes"],
        shell=1e3 * sheet["shell_diameter"],
    )
    return one if sheet["count"] == 1 else say("{count} × ({layout})", count=sheet["count"], layout=one)


def _record(sheet: Sheet) -> dict[str, Any]:
    summary = say(
        "{area}, {velocity:.2f} m/s, {drop}",
        area=figure(sheet["area"], "m2"),
        velocity=sheet["velocity"],
        drop=figure(sheet["pressure_drop"], "Pa"),
    )
    labels = {"designation": _named(sheet), "count": sheet["count"], "margin": sheet["margin"]}
    figures: Any = Result(sheet.duty, sheet, "", labels=labels).design
    return {**figures, "adequate": True, "reasons": [], "summary": summary}
