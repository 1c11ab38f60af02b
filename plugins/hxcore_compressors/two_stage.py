"""The two-stage cycle with full intercooling and a liquid coil in the vessel, for a machine as it is built.

Points: 1 suction, 2 low-stage discharge, 3 saturated vapour from the vessel, 4 high-stage discharge,
5 liquid, 6 liquid after the coil, 7 after the valve.
"""

from dataclasses import dataclass, fields
from typing import Any

import numpy as np

from hxcore import say
from hxcore.equipment import Sheet
from hxcore_compressors.cycle import Coefficients, Cycle

# A fixed number, so that a point's result does not depend on the others in the call.
_ROUNDS = 9
# With any usual clearance the low stage delivers next to nothing at this ratio.
_WIDEST_RATIO = 18.0
_SOLVED_FROM = ("T0", "Tk", "p1", "h1", "s1", "v1", "h5", "swept_volume", "hp_swept_volume")


@dataclass(frozen=True)
class TwoStageCycle(Cycle):
    """The sheet also holds `swept_volume`, that of the low stage, and `hp_swept_volume`."""

    def states(self, evaporating: Any, condensing: Any, suction: Any, liquid: Any) -> None:
        """Enter the seven points at the intermediate temperature `Tm` at which the stages' flows agree."""
        sheet, fluid = self.sheet, self.fluid
        self.suction(evaporating, suction)
        self.put("Tk", say("Condensing temperature"), "K", condensing)
        self.point(5, say("liquid"), fluid.saturation_pressure(condensing), fluid.liquid("enthalpy", liquid))
        self._vessel(self._settled(), "lp_discharge_temperature")
        entropy = fluid.vapour("entropy", sheet["Tm"])
        self.discharge(4, say("high-stage discharge"), condensing, entropy, "hp_discharge_temperature")
        self.point(7, say("after the valve"), sheet["p1"], sheet["h6"])

    def effect(self, useful_superheat: bool = True) -> None:
        title = say("Refrigerating effect")
        if useful_superheat:
            self.step("q0", title, "J/kg", lambda h1, h7: h1 - h7)
        else:
            self.dry_vapour()
            self.step("q0", title, "J/kg", lambda h_dry, h7: h_dry - h7)
        self.volumetric()

    def delivery(self) -> None:
        """Enter `delivery` for the low stage, `hp_delivery` and `flow_ratio`."""
        self.indicated_delivery()
        self.step(
            "lambda_w", say("Heating coefficient"), "", lambda T0, Tm, wall_offset: T0 / (Tm + wall_offset)
        )
        self.step("delivery", say("Delivery coefficient"), "", lambda lambda_i, lambda_w: lambda_i * lambda_w)
        self.step(
            "hp_lambda_i",
            say("Indicated delivery coefficient, high stage"),
            "",
            lambda p3, p5, valve_loss, clearance, exponent: (
                (p3 - valve_loss) / p3
                - clearance * (((p5 + valve_loss) / p3) ** (1 / exponent) - (p3 - valve_loss) / p3)
            ),
        )
        self.step(
            "hp_lambda_w",
            say("Heating coefficient, high stage"),
            "",
            lambda Tm, Tk, wall_offset: Tm / (Tk + wall_offset),
        )
        self.step(
            "hp_delivery",
            say("Delivery coefficient, high stage"),
            "",
            lambda hp_lambda_i, hp_lambda_w: hp_lambda_i * hp_lambda_w,
        )
        self.step(
            "flow_ratio",
            say("High-stage flow over low-stage flow"),
            "",
            lambda h2, h3, h5, h6: (h2 - h6) / (h3 - h5),
        )

    def power(self) -> None:
        """From the low stage's `mass_flow`, enter `lp_power` and `hp_power` on the shafts."""
        super().power()
        self.step("lp_power", say("Shaft power, low stage"), "W", lambda method_power: method_power)
        self.step(
            "hp_mass_flow",
            say("Refrigerant flow, high stage"),
            "kg/s",
            lambda mass_flow, flow_ratio: mass_flow * flow_ratio,
        )
        self.step(
            "hp_eta_i",
            say("Indicated efficiency, high stage"),
            "",
            lambda hp_lambda_w, efficiency_slope, Tm: np.minimum(
                hp_lambda_w + efficiency_slope * (Tm - 273.15), 1
            ),
        )
        self.step(
            "hp_power",
            say("Shaft power, high stage"),
            "W",
            lambda hp_mass_flow, h3, h4, hp_eta_i, hp_swept_volume, friction_pressure: (
                hp_mass_flow * (h4 - h3) / hp_eta_i + hp_swept_volume * friction_pressure
            ),
        )

    def _vessel(self, Tm: Any, temperature: str = "") -> None:
        sheet, fluid = self.sheet, self.fluid
        how = say("solved so that the high stage takes what the low stage and the vessel deliver")
        self.put("Tm", say("Intermediate temperature"), "K", Tm, how)
        self.discharge(2, say("low-stage discharge"), Tm, sheet["s1"], temperature)
        self.point(3, say("high-stage suction"), sheet["p2"], fluid.vapour("enthalpy", Tm))
        volume = 1 / fluid.vapour("density", Tm)
        self.put("v3", say("Specific volume at high-stage suction"), "m3/kg", volume, "CoolProp")
        cooled = np.minimum(fluid.liquid("enthalpy", Tm), sheet["h5"])
        self.point(6, say("liquid after the coil"), sheet["p5"], cooled)

    def _surplus(self, Tm: Any) -> Any:
        """What arrives at the high stage less what it takes, kg/s, worked out on a scratch sheet."""
        sheet = Sheet(self.sheet.duty)
        for name in (*_SOLVED_FROM, "p5", *(item.name for item in fields(Coefficients))):
            sheet.put(name, name, "", self.sheet[name])
        trial = TwoStageCycle(sheet, self.fluid)
        trial._vessel(Tm)
        trial.delivery()
        arrives = sheet["swept_volume"] * sheet["delivery"] / sheet["v1"] * sheet["flow_ratio"]
        return arrives - sheet["hp_swept_volume"] * sheet["hp_delivery"] / sheet["v3"]

    def _settled(self) -> Any:
        """The root of `_surplus` by the Illinois method."""
        sheet = self.sheet
        low = sheet["T0"]
        high = self.fluid.saturation_temperature(np.minimum(sheet["p5"], _WIDEST_RATIO * sheet["p1"]))
        at_low, at_high = self._surplus(low), self._surplus(high)
        idle = say("the pressure ratio is too low for this two-stage machine: its high stage would idle.")
        sheet.refuse((at_high >= 0) & (sheet["p5"] <= _WIDEST_RATIO * sheet["p1"]), idle)
        sheet.refuse(
            (at_low <= 0) | (at_high >= 0),
            say("it is so low that the two stages deliver nothing."),
        )
        for _ in range(_ROUNDS):
            gap = at_high - at_low
            new = high - at_high * (high - low) / np.where(gap == 0, 1, gap)
            at_new = self._surplus(new)
            crossed = at_new * at_high < 0
            low, at_low = np.where(crossed, high, low), np.where(crossed, at_high, at_low / 2)
            high, at_high = new, at_new
        return high if np.ndim(high) else float(high)
