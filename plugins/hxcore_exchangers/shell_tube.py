"""Rating a horizontal shell-and-tube unit at its own tube count and passes."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from hxcore import InputError, say
from hxcore.catalog import Row
from hxcore.equipment import Duty, Key, Sheet, Trial, Unit, figure
from hxcore_basics.constants import ATMOSPHERE
from hxcore_basics.sources import HANDBOOK
from hxcore_exchangers import keys
from hxcore_exchangers.advice import implied_fouling, slower_coolant
from hxcore_exchangers.area import area_and_margin
from hxcore_exchangers.coolant import LiquidCooled
from hxcore_exchangers.films import Film, balance_films
from hxcore_exchangers.tubes import area_ratio, tube_values

# Handbook, after eq. (3.26): steel tubes after service with treated water, and with brine.
_ROUGHNESS = {"water": 0.1e-3, "brine": 0.5e-3}
_ASSUMED_PASSES = 4

KEYS = [
    keys.FOULING,
    keys.K,
    Key(
        "k_basis", title=say("Area to which the given k refers"), choices=("inner", "outer"), example="inner"
    ),
    keys.MAX_VELOCITY,
    keys.MAX_PRESSURE_DROP,
    Key("passes", title=say("Number of passes"), type="integer", maximum=40, example="4"),
    Key(
        "coolant.velocity",
        "m/s",
        say("Coolant velocity, if the table has no passes"),
        maximum=10,
        example="1.5 m/s",
    ),
]


@dataclass(frozen=True)
class Fouling:
    """A default for wall plus fouling, m2 K/W, with the span that the books give and its reason."""

    value: float
    low: float
    high: float
    why: str


class ShellAndTube(LiquidCooled):
    """Coolant in the tubes, refrigerant outside. A subclass gives the refrigerant's side and the defaults."""

    needs = ("area", "tube_count", "passes", "tube_inner_diameter")
    variants = ("finned", "tube_material", "passes_unknown")
    #: Below this coolant velocity, m/s, the books expect silting and poor heat transfer.
    slow: float
    #: The least design pressure of such a shell, Pa gauge.
    design_pressure: float
    #: Whether a family that prints no passes at all is offered with assumed ones.
    assumes_passes = False

    def film(self, sheet: Sheet) -> Film:
        """The refrigerant's side. The sheet holds `outer_diameter`, `rows` and the unit's values."""
        raise NotImplementedError

    def default_fouling(self, sheet: Sheet) -> Fouling:
        raise NotImplementedError

    def default_velocity(self, sheet: Sheet) -> float:
        raise NotImplementedError

    def check(self, sheet: Sheet) -> None:
        """Hold the finished rating against whatever else the books say of this kind of unit."""

    def builds(self, row: Row, duty: Duty) -> Iterable[Unit]:
        values, assumptions = tube_values(row)
        fluid = duty.get("refrigerant")
        if fluid and fluid.group == "ammonia" and values.get("tube_material") == "copper":
            return [Unit(row, values, reason=say("its tubes are copper, which ammonia attacks"))]
        printed = [int(number) for name in ("passes", "passes_alt") if (number := row.values.get(name))]
        if not printed:
            if "coolant.velocity" in duty or "passes" in duty:
                passes = duty.get("passes", math.nan)
            elif self.assumes_passes:
                passes = _ASSUMED_PASSES
                assumptions.append(
                    say(
                        "The table prints no passes: {passes} are assumed, the fewest that are usual, so "
                        "the velocity "
                        "is an estimate. Give passes or coolant.velocity if you know them",
                        passes=passes,
                    )
                )
            else:
                return [Unit(row, values)]
            return [Unit(row, values | {"passes": passes, "passes_unknown": 1}, assumptions=assumptions)]
        if "coolant.velocity" in duty:
            reason = say(
                "its passes are printed, so the velocity follows from the flow: remove coolant.velocity"
            )
            return [Unit(row, values, reason=reason)]
        wanted = [number for number in printed if number == duty.get("passes", number)]
        if not wanted:
            return [
                Unit(row, values, reason=say("it is not built with {passes} passes", passes=duty["passes"]))
            ]
        return [
            Unit(
                row,
                values | {"passes": n},
                say("{passes} passes", passes=n) if len(printed) > 1 else None,
                None,
                assumptions,
            )
            for n in wanted
        ]

    def prepare(self, sheet: Sheet) -> None:
        super().prepare(sheet)
        both = "passes" in sheet and "coolant_velocity" in sheet
        sheet.refuse(both, say("passes and coolant.velocity follow from each other: give one of them."))
        for key in ("fouling", "properties"):
            sheet.warn("k" in sheet and key in sheet, say("{key} is not used, because k is given", key=key))
        sheet.warn("k_basis" in sheet and "k" not in sheet, say("k_basis is not used, because no k is given"))
        gauge = sheet[f"{self.side}_pressure"] - ATMOSPHERE
        sheet.warn(
            gauge > self.design_pressure,
            say(
                "the shell is under {pressure} gauge, above the {design} for which the handbook has such "
                "units "
                "designed: check the nameplate",
                pressure=figure(gauge, "Pa"),
                design=figure(self.design_pressure, "Pa"),
            ),
        )

    def rate(self, sheet: Sheet) -> None:
        basis = sheet["area_basis"]
        sheet.refuse(
            basis not in ("inner", "outer"), say("the table does not say on which side its area is measured")
        )
        self._velocity(sheet)
        area_ratio(sheet)
        if "k" in sheet:
            self._given_k(sheet, basis)
        else:
            self._computed_k(sheet, basis)
        sheet.step("heat_flux", say("Heat flux"), "W/m2", lambda k, mean_difference: k * mean_difference)
        area_and_margin(sheet)
        self._pressure_drop(sheet)
        self._limits(sheet)
        self.check(sheet)
        sheet.remark(say("Coolant flow and loads are those of all the units together."), sheet["count"] > 1)
        sheet.show("area", "area_basis", "required_area", "k", "heat_flux", "mean_difference")
        sheet.show("passes", "velocity", "coolant_flow", "pressure_drop")

    def _velocity(self, sheet: Sheet) -> None:
        sheet.step("bore", say("Tube bore"), "m", lambda tube_inner_diameter: tube_inner_diameter)
        if "coolant_velocity" in sheet:
            sheet.step("velocity", say("Coolant velocity"), "m/s", lambda coolant_velocity: coolant_velocity)
            passes = sheet.step(
                "passes",
                say("Passes that this velocity takes"),
                "",
                lambda velocity, rho, bore, tube_count, coolant_flow, count: (
                    velocity * rho * np.pi / 4 * bore**2 * tube_count * count / coolant_flow
                ),
            )
            few = say("at this velocity its tubes cannot take the flow even in one pass")
            sheet.reject(passes < 1, say("velocity"), few)
            many = say("this velocity takes {passes:.0f} passes; the handbook knows up to 12", passes=passes)
            sheet.warn(passes > 12.5, many)
            return
        sheet.step(
            "section",
            say("Flow area of one pass"),
            "m2",
            lambda bore, tube_count, passes: np.pi / 4 * bore**2 * tube_count / passes,
        )
        sheet.step(
            "velocity",
            say("Coolant velocity"),
            "m/s",
            lambda coolant_flow, count, rho, section: coolant_flow / (count * rho * section),
        )

    def _given_k(self, sheet: Sheet, basis: str) -> None:
        given = sheet.get("k_basis", basis)
        if "k_basis" not in sheet:
            side = say("inner") if basis == "inner" else say("outer")
            sheet.assume(
                say(
                    "The given k is taken on the table's {side} area (k_basis) and includes fouling",
                    side=side,
                )
            )
        if given == "inner":
            sheet.step("k_inner", say("k on the inner area"), "W/(m2 K)", lambda k: k)
        else:
            sheet.step(
                "k_inner", say("k on the inner area"), "W/(m2 K)", lambda k, area_ratio: k * area_ratio
            )
        if given != basis:
            _k_on_basis(sheet, basis)

    def _computed_k(self, sheet: Sheet, basis: str) -> None:
        usual = self.default_fouling(sheet)
        if "fouling" not in sheet:
            sheet.put("fouling", keys.FOULING.title, "m2 K/W", usual.value, source=f"{HANDBOOK}, table 3.1")
            value = figure(usual.value, "m2 K/W")
            sheet.assume(
                say("Wall and fouling {value} on the inner area, assumed: {why}", value=value, why=usual.why)
            )
        sheet.span("fouling", usual.low, usual.high)
        sheet.step(
            "rows",
            say("Mean number of tubes in a column, on a triangular pitch"),
            "",
            lambda tube_count: np.maximum(0.92 * np.sqrt(tube_count / 0.866), 1),
            source=f"{HANDBOOK}, after eq. (2.42)",
        )
        balance_films(sheet, self.film(sheet), self.sign)
        _k_on_basis(sheet, basis)

    def _pressure_drop(self, sheet: Sheet) -> None:
        steel = sheet.get("tube_material") != "copper"
        roughness = (
            _ROUGHNESS["brine" if sheet["coolant_fluid"].group == "brine" else "water"] if steel else 0.0
        )
        if roughness:
            sheet.assume(
                say("Tube roughness {value}, assumed as for used steel", value=figure(roughness, "m"))
            )
        tube = {"diameter": sheet["bore"], "velocity": sheet["velocity"], "rho": sheet["rho"]}
        limited = "max_pressure_drop" in sheet
        friction = tube | {"mu": sheet["mu"], "roughness": roughness}
        sheet.correlate(
            "friction_factor", say("Friction factor"), "tube_friction", friction, decisive=limited
        )
        path = {"length": sheet["tube_length"], "passes": np.maximum(sheet["passes"], 1)}
        sheet.correlate(
            "pressure_drop",
            say("Pressure drop"),
            "shell_tube_tube_side_dp",
            tube | path | {"friction_factor": sheet["friction_factor"]},
            decisive=limited,
        )

    def _limits(self, sheet: Sheet) -> None:
        if "max_velocity" not in sheet:
            most = sheet.put("max_velocity", keys.MAX_VELOCITY.title, "m/s", self.default_velocity(sheet))
            sheet.assume(say("Coolant up to {most:.1f} m/s, by default", most=most))
        velocity, most = sheet["velocity"], sheet["max_velocity"]
        sheet.reject(
            velocity > most,
            say("velocity"),
            say(
                "its coolant would run at {velocity:.2f} m/s, above {most:.2f} m/s",
                velocity=velocity,
                most=most,
            ),
        )
        if "max_pressure_drop" in sheet:
            drop, most = figure(sheet["pressure_drop"], "Pa"), figure(sheet["max_pressure_drop"], "Pa")
            sheet.reject(
                sheet["pressure_drop"] > sheet["max_pressure_drop"],
                say("pressure drop"),
                say("its pressure drop would be {drop}, above {most}", drop=drop, most=most),
            )
        sheet.warn(
            velocity < self.slow,
            say(
                "the coolant runs at {velocity:.2f} m/s, below the usual {slow:.2f} m/s: the tubes will "
                "foul sooner",
                velocity=velocity,
                slow=self.slow,
            ),
        )
        if sheet.get("passes_unknown") and "passes" not in sheet.duty and "coolant_velocity" not in sheet:
            sheet.warn(
                velocity < self.slow,
                say("that velocity rests on assumed passes: with more of them, much less area may do"),
            )

    def advise(self, trial: Trial, limit: str) -> str | None:
        return slower_coolant(trial, self.sign) if limit == "velocity" else None

    def unknowns(self, duty: Duty) -> Mapping[str, tuple[float, float]]:
        """With the outlet held, the flow and so k would follow the load, and several loads could balance."""
        found = super().unknowns(duty)
        if not found and "load" in self.missing(duty):
            raise InputError(
                "the duty lacks load. Add it, or give coolant.flow: beside coolant.outlet it fixes the load, "
                "and in place of coolant.outlet it has the load solved for."
            )
        return found

    def examine(self, trial: Trial, sheet: Sheet) -> None:
        super().examine(trial, sheet)
        if "k" not in trial.duty and abs(sheet["margin"]) >= 1e-6:
            implied_fouling(trial, sheet)


def _k_on_basis(sheet: Sheet, basis: str) -> None:
    if basis == "inner":
        sheet.step("k", keys.K.title, "W/(m2 K)", lambda k_inner: k_inner)
    else:
        sheet.step("k", keys.K.title, "W/(m2 K)", lambda k_inner, area_ratio: k_inner / area_ratio)
        sheet.show("area", "area_basis", "required_area", "k", "k_inner")
