"""The flux balance across a tube: a coolant inside, a refrigerant condensing or boiling outside."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from hxcore import Evaluation, InputError, say
from hxcore.equipment import Sheet
from hxcore_basics.sources import HANDBOOK

_SETTLED = 1e-7
_MOST_ROUNDS = 30


@dataclass(frozen=True)
class Film:
    """The refrigerant's side: its case, the case's inputs, and a factor on the coefficient."""

    case: str
    title: str
    inputs: Mapping[str, Any]
    factor: float = 1.0


def balance_films(sheet: Sheet, film: Film, sign: int) -> None:
    """Enter both coefficients, the resistances and `k_inner`, all at the wall temperature that balances.

    The sheet holds the coolant's stream, `velocity`, `bore`, `tube_length`, `area_ratio`, `fouling` and
    `mean_difference`. `sign` is 1 if the wall is warmer than the coolant.
    """
    known = {name: sheet[name] for name in ("rho", "mu", "cp", "conductivity", "velocity")}
    known |= {"fluid": sheet["coolant_fluid"], "T": sheet["coolant_mean"]}
    known |= {"diameter": sheet["bore"], "length": sheet["tube_length"]}
    wall = _Wall(
        sheet, film, sign, known, {name: sheet[name] for name in ("area_ratio", "fouling", "mean_difference")}
    )
    inputs, inside = wall.settle()
    title = say("Coolant-side coefficient")
    sheet.correlate("h_coolant", title, "tube_flow", inputs, quantity="h", evaluation=inside)
    _behind_the_film(sheet, film.factor)
    sheet.correlate("h_film", film.title, film.case, wall.outside(sheet["h_coolant"]), quantity="h")
    sheet.step("R_coolant", say("Coolant film"), "m2 K/W", lambda h_coolant: 1 / h_coolant)
    sheet.step("R_wall", say("Wall and fouling"), "m2 K/W", lambda fouling: fouling)
    if film.factor == 1:
        sheet.step(
            "R_film", say("Refrigerant film"), "m2 K/W", lambda h_film, area_ratio: 1 / (h_film * area_ratio)
        )
    else:
        sheet.step(
            "R_film",
            say("Refrigerant film"),
            "m2 K/W",
            lambda film_factor, h_film, area_ratio: 1 / (film_factor * h_film * area_ratio),
        )
    sheet.resistances("R_film", "R_wall", "R_coolant")
    sheet.step(
        "k_inner",
        say("k on the inner area"),
        "W/(m2 K)",
        lambda R_film, R_wall, R_coolant: 1 / (R_film + R_wall + R_coolant),
        source=f"{HANDBOOK}, eq. (3.8)",
    )


def _behind_the_film(sheet: Sheet, factor: float) -> None:
    """Enter what `_Wall.outside` gives the refrigerant's correlation, so that a reader can trace it."""
    sheet.step(
        "R_behind",
        say("Resistance behind the refrigerant film, on the outer area"),
        "m2 K/W",
        lambda h_coolant, fouling, area_ratio: (1 / h_coolant + fouling) * area_ratio,
    )
    if factor != 1:
        sheet.put("film_factor", say("Factor on the refrigerant-side coefficient"), "", factor)
        title = say("That resistance, scaled by the factor")
        sheet.step("scaled_R", title, "m2 K/W", lambda film_factor, R_behind: film_factor * R_behind)
        title = say("Mean difference, scaled by the factor")
        sheet.step(
            "scaled_dT", title, "dK", lambda film_factor, mean_difference: film_factor * mean_difference
        )


@dataclass
class _Wall:
    sheet: Sheet
    film: Film
    sign: int
    coolant: Mapping[str, Any]
    series: Mapping[str, Any]
    needs_temperature: bool = False

    def inside(self, dT: Any) -> dict[str, Any]:
        """The inputs of the coolant's correlation at a difference between wall and coolant."""
        wall = {"T_wall": self.coolant["T"] + self.sign * dT} if self.needs_temperature else {}
        return {**self.coolant, "dT": dT, **wall}

    def outside(self, h_coolant: Any) -> dict[str, Any]:
        """The inputs of the refrigerant's, whose wall temperature follows from the resistance behind it.

        A coefficient that is `factor` times the correlation's balances as if all else were scaled by it.
        """
        behind = (1 / h_coolant + self.series["fouling"]) * self.series["area_ratio"]
        factor = self.film.factor
        return {
            **self.film.inputs,
            "dT_overall": factor * self.series["mean_difference"],
            "resistance": factor * behind,
        }

    def settle(self) -> tuple[dict[str, Any], Evaluation]:
        """The coolant's inputs and evaluation. Only laminar flow depends on the wall and is iterated.

        The book takes the wall's effect on properties as 1, so the wall temperature itself is given only to a
        correlation that cannot do without it.
        """
        dT = self.series["mean_difference"]
        try:
            first = self.sheet.evaluate("tube_flow", **self.inside(dT))
        except InputError as error:
            if error.where is not None:
                raise
            self.needs_temperature, dT = True, dT / 4
            first = self.sheet.evaluate("tube_flow", **self.inside(dT))
        coupled = first.depends_on("dT") | self.needs_temperature
        if not np.any(coupled):
            return self.inside(dT), first
        shapes = (np.shape(value) for value in (coupled, *self.film.inputs.values(), *self.series.values()))
        if shape := np.broadcast_shapes(*shapes):
            index = np.flatnonzero(np.broadcast_to(coupled, shape))
            dT = np.array(np.broadcast_to(dT, shape))
            try:
                dT[index] = self._at(index)._iterate(dT[index])
            except InputError as error:
                raise error.among(index, shape[0]) from None
        else:
            dT = float(self._iterate(dT))
        return self.inside(dT), self.sheet.evaluate("tube_flow", **self.inside(dT))

    def _iterate(self, dT: Any) -> Any:
        """Start from the largest difference. At a step between regimes the rounds alternate for ever, and
        the side with the lower coefficient is kept: it needs more area."""
        past: list[tuple[Any, Any]] = []
        done: Any = False
        for _ in range(_MOST_ROUNDS):
            h = self.sheet.evaluate("tube_flow", **self.inside(dT)).h
            if len(past) >= 2:
                (_, before), (last_dT, last) = past[-2:]
                repeats = np.logical_not(done) & (np.abs(h / before - 1) < _SETTLED)
                dT = np.where(repeats & (last < h), last_dT, dT)
                done = done | repeats
                if np.all(done):
                    break
            past.append((dT, h))
            film = self.sheet.evaluate(self.film.case, **self.outside(h)).h * self.film.factor
            total = 1 / h + self.series["fouling"] + 1 / (film * self.series["area_ratio"])
            dT = np.where(done, dT, self.series["mean_difference"] / (total * h))
        return dT

    def _at(self, index: Any) -> "_Wall":
        def cut(values: Mapping[str, Any]) -> dict[str, Any]:
            return {name: value[index] if np.ndim(value) else value for name, value in values.items()}

        film = Film(self.film.case, self.film.title, cut(self.film.inputs), self.film.factor)
        return _Wall(self.sheet, film, self.sign, cut(self.coolant), cut(self.series), self.needs_temperature)
