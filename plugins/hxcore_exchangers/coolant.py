"""A liquid coolant against a refrigerant that condenses or boils: heat balance and mean difference."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np

from hxcore import InputError, MissingPropertyError, Result, say
from hxcore.equipment import Chart, Duty, Equipment, Sheet, Trial, figure
from hxcore_basics.sources import HANDBOOK
from hxcore_exchangers.charts import coolant_charts
from hxcore_exchangers.keys import COOLANT_FLOWS

_BALANCE = f"{HANDBOOK}, eq. (3.2)"
# How far a given load and the heat that a given flow carries may differ.
IMBALANCE = 0.02
# Half of such a glide takes 5 % off the mean difference.
_GLIDE_THAT_MATTERS = 0.1


@contextmanager
def about(key: str) -> Iterator[None]:
    """Name the duty's key in an error about a fluid's state."""
    try:
        yield
    except InputError as error:
        raise type(error)(say("{key}: {fault}", key=key, fault=error.message), where=error.where) from None


def saturation(sheet: Sheet, key: str) -> None:
    """Enter the refrigerant's pressure at the temperature under `key`, which must be possible for it."""
    fluid = sheet["refrigerant"]
    wrong = say("refrigerant: {fluid} is not a refrigerant.", fluid=fluid.name)
    sheet.refuse(fluid.group in ("brine", "air"), wrong)
    title = say("Condensing pressure") if key == "condensing" else say("Evaporating pressure")
    try:
        with about(key):
            pressure = fluid.saturation_pressure(sheet[key])
    except MissingPropertyError:
        raise MissingPropertyError(
            f"refrigerant: {fluid.name} has no data for its saturation pressure. Name another refrigerant, "
            "or give its properties as a TableFluid, through a plugin's hxcore_fluids."
        ) from None
    sheet.put(f"{key}_pressure", title, "Pa", pressure, source="CoolProp")


def warn_of_glide(sheet: Sheet, difference: Any) -> None:
    """Warn if a blend, taken to condense at its dew point, has much less than this difference in fact."""
    fluid = sheet["refrigerant"]
    if not fluid.notes:
        return
    glide = fluid.glide(sheet["condensing"])
    sheet.warn(
        glide > _GLIDE_THAT_MATTERS * difference,
        say(
            "{fluid} cools by {glide:.1f} K as it condenses, but is rated at its dew point with a mean "
            "difference of {difference:.1f} K, so the margin is overstated. Unless condensing is already "
            "the mean of dew and bubble points, give {mean}",
            fluid=fluid.name,
            glide=glide,
            difference=difference,
            mean=figure(sheet["condensing"] - glide / 2, "K"),
        ),
    )


class LiquidCooled(Equipment):
    """An exchanger between a liquid and a refrigerant at one temperature, the duty's key `side`.

    Of load, coolant outlet and coolant flow, a duty gives any two.
    """

    side: str

    @property
    def sign(self) -> int:
        """1 if the coolant is warmed, -1 if it is cooled."""
        return 1 if self.side == "condensing" else -1

    def missing(self, duty: Duty) -> Sequence[str]:
        lacking = list(super().missing(duty))
        if any(key in duty for key in COOLANT_FLOWS):
            spare = next((key for key in ("coolant.outlet", "load") if key in lacking), None)
            return [key for key in lacking if key != spare]
        return lacking

    def prepare(self, sheet: Sheet) -> None:
        saturation(sheet, self.side)
        liquid_stream(sheet, self.sign, self.side)
        if self.sign > 0:
            sheet.step(
                "mean_difference",
                say("Log-mean temperature difference"),
                "dK",
                lambda coolant_inlet, coolant_outlet, condensing: (
                    (coolant_outlet - coolant_inlet)
                    / np.log((condensing - coolant_inlet) / (condensing - coolant_outlet))
                ),
                source=f"{HANDBOOK}, eq. (3.6)",
            )
            warn_of_glide(sheet, sheet["mean_difference"])
        else:
            sheet.step(
                "mean_difference",
                say("Log-mean temperature difference"),
                "dK",
                lambda coolant_inlet, coolant_outlet, evaporating: (
                    (coolant_inlet - coolant_outlet)
                    / np.log((coolant_inlet - evaporating) / (coolant_outlet - evaporating))
                ),
                source=f"{HANDBOOK}, eq. (3.6)",
            )

    def charts(self, result: Result) -> Iterator[Chart]:
        return coolant_charts(result, self.side)

    def unknowns(self, duty: Duty) -> Mapping[str, tuple[float, float]]:
        inlet, fluid = duty.get("coolant.inlet"), duty.get("refrigerant")
        if not inlet or fluid is None or "coolant.fluid" not in duty:
            return {}
        if self.side not in duty:
            far = (
                min(inlet + 70, (fluid.T_critical or np.inf) - 2)
                if self.sign > 0
                else max(inlet - 50, (fluid.T_freeze or 0) + 1)
            )
            return {self.side: (far, inlet)}
        if not any(key in duty for key in COOLANT_FLOWS):
            return {}
        coolant = duty["coolant.fluid"]
        with about("coolant.inlet"):
            flow = duty.get("coolant.flow") or duty["coolant.volume_flow"] * coolant.liquid("density", inlet)
            most = flow * coolant.liquid("cp", inlet) * abs(duty[self.side] - inlet)
        return {"load": (most * 1e-4, most * 1.05)}

    def examine(self, trial: Trial, sheet: Sheet) -> None:
        """The most that the unit carries is taken at this coolant flow and inlet: the outlet moves."""
        held = {"coolant.flow": sheet["coolant_flow"], "coolant.volume_flow": None, "coolant.outlet": None}
        easy, hard = self.unknowns(trial.duty.changed(held))["load"]
        most = trial.solve("load", easy, hard, held)
        if most is not None:
            how = say("solved at this coolant flow and inlet temperature")
            sheet.put(
                "most_load", say("Most that it can carry at this flow"), "W", most, source=how, show=True
            )
        elif self.sign < 0 and sheet["evaporating"] < (sheet["coolant_fluid"].T_freeze or 0):
            sheet.warn(
                True,
                say(
                    "at this flow and boiling point the coolant would freeze before the unit reached its "
                    "capacity, so the boiling point must be held up"
                ),
            )


def liquid_stream(sheet: Sheet, sign: int, limit: str) -> None:
    """Close the coolant's heat balance and enter its properties at the mean temperature.

    `sign` is 1 if it is warmed and -1 if cooled; `limit` is the key of the temperature it cannot reach.
    """
    fluid, inlet = sheet["coolant_fluid"], sheet["coolant_inlet"]
    sheet.refuse(fluid.group == "air", say("coolant.fluid: this apparatus takes a liquid, not air."))
    _refuse_cross(sheet, sign, limit, "coolant.inlet")
    with about("coolant.inlet"):
        inlet_density = fluid.liquid("density", inlet)
    if "coolant_volume_flow" in sheet:
        sheet.refuse("coolant_flow" in sheet, say("coolant.flow is given twice, by mass and by volume."))
        sheet.put(
            "inlet_density", say("Coolant density at the inlet"), "kg/m3", inlet_density, source="CoolProp"
        )
        sheet.step(
            "coolant_flow",
            say("Coolant flow"),
            "kg/s",
            lambda coolant_volume_flow, inlet_density: coolant_volume_flow * inlet_density,
        )
    if "coolant_outlet" not in sheet:
        _outlet_from_flow(sheet, sign, limit)
    outlet = sheet["coolant_outlet"]
    _refuse_backwards(sheet, sign)
    _refuse_cross(sheet, sign, limit, "coolant.outlet")
    with about("coolant.outlet"):
        fluid.liquid("density", outlet)
    mean = sheet.step(
        "coolant_mean",
        say("Mean coolant temperature"),
        "K",
        lambda coolant_inlet, coolant_outlet: (coolant_inlet + coolant_outlet) / 2,
    )
    for name, prop, title, unit in (
        ("rho", "density", say("Coolant density"), "kg/m3"),
        ("cp", "cp", say("Coolant specific heat"), "J/(kg K)"),
        ("mu", "viscosity", say("Coolant viscosity"), "Pa s"),
        ("conductivity", "conductivity", say("Coolant conductivity"), "W/(m K)"),
    ):
        sheet.put(name, title, unit, fluid.liquid(prop, mean), source="CoolProp")
    _close_balance(sheet)


def _outlet_from_flow(sheet: Sheet, sign: int, limit: str) -> None:
    fluid, inlet, per_kg = (
        sheet["coolant_fluid"],
        sheet["coolant_inlet"],
        sheet["load"] / sheet["coolant_flow"],
    )
    reach = sign * (sheet[limit.replace(".", "_")] - inlet)
    change = per_kg / fluid.liquid("cp", inlet)
    with about("coolant.flow"):
        for _ in range(4):
            change = per_kg / fluid.liquid("cp", inlet + sign * np.minimum(change, reach) / 2)
    sheet.refuse(
        change >= reach,
        say(
            "coolant.flow is too small for this load: the coolant would leave at {outlet}, past {key} = "
            "{limit}. "
            "Give more than {least}.",
            outlet=figure(inlet + sign * change, "K"),
            key=limit,
            limit=figure(sheet[limit.replace(".", "_")], "K"),
            least=figure(sheet["coolant_flow"] * change / reach, "kg/s"),
        ),
    )
    title = say("Coolant outlet temperature")
    sheet.put("coolant_outlet", title, "K", inlet + sign * change, source=_BALANCE, show=True)


def _close_balance(sheet: Sheet) -> None:
    if "coolant_flow" not in sheet:
        sheet.step(
            "coolant_flow",
            say("Coolant flow"),
            "kg/s",
            lambda load, cp, coolant_inlet, coolant_outlet: load / (cp * abs(coolant_outlet - coolant_inlet)),
            source=_BALANCE,
        )
    elif "load" not in sheet:
        sheet.step(
            "load",
            say("Heat load"),
            "W",
            lambda coolant_flow, cp, coolant_inlet, coolant_outlet: (
                coolant_flow * cp * abs(coolant_outlet - coolant_inlet)
            ),
            source=_BALANCE,
            show=True,
        )
    else:
        carried: Any = (
            sheet["coolant_flow"] * sheet["cp"] * abs(sheet["coolant_outlet"] - sheet["coolant_inlet"])
        )
        sheet.refuse(
            abs(carried / sheet["load"] - 1) > IMBALANCE,
            say(
                "load, coolant.flow and coolant.outlet disagree: that coolant carries {carried}, not {load}. "
                "Give any two of them.",
                carried=figure(carried, "W"),
                load=figure(sheet["load"], "W"),
            ),
        )


def _refuse_backwards(sheet: Sheet, sign: int) -> None:
    inlet, outlet = sheet["coolant_inlet"], sheet["coolant_outlet"]
    if np.any(wrong := sign * (outlet - inlet) <= 0):
        message = say(
            "coolant.outlet ({outlet}) must be {side} coolant.inlet ({inlet}). Are they swapped?",
            outlet=figure(outlet, "K"),
            side=say("above") if sign > 0 else say("below"),
            inlet=figure(inlet, "K"),
        )
        sheet.refuse(wrong, message)


def _refuse_cross(sheet: Sheet, sign: int, limit: str, key: str) -> None:
    value = sheet[key.replace(".", "_")]
    if np.any(wrong := sign * (sheet[limit.replace(".", "_")] - value) <= 0):
        message = say(
            "{key} ({value}) must be {side} {other} ({limit}), or no heat flows. Change one of them.",
            key=key,
            value=figure(value, "K"),
            side=say("below") if sign > 0 else say("above"),
            other=limit,
            limit=figure(sheet[limit.replace(".", "_")], "K"),
        )
        sheet.refuse(wrong, message)
