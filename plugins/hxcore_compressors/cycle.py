"""The one-stage cycle, the delivery coefficient and the power of a piston compressor, as steps on a sheet.

State points are entered as `p1`, `h1`, `p2`, `h2`..., numbered in the order in which the refrigerant passes
them: 1 suction, 2 isentropic discharge, 3 liquid before the valve, 4 after it. A second cycle on the same
sheet takes the same names, so keep what you need of the first under a name of your own.
"""

from collections.abc import Callable
from dataclasses import dataclass, fields
from typing import Any

import numpy as np

from hxcore import Fluid, say
from hxcore.equipment import Sheet
from hxcore_basics.sources import TEXTBOOK

_COEFFICIENTS = {
    "clearance": (say("Clearance volume"), "%"),
    "valve_loss": (say("Pressure loss in each valve"), "Pa"),
    "exponent": (say("Exponent of re-expansion"), ""),
    "wall_offset": (say("Allowance for warm cylinder walls"), "dK"),
    "efficiency_slope": (say("Slope of the indicated efficiency"), "1/K"),
    "friction_pressure": (say("Friction pressure"), "Pa"),
}


@dataclass(frozen=True)
class Coefficients:
    """What the method needs to know of a machine, in SI. The defaults are the textbook's."""

    clearance: Any = 0.05
    valve_loss: Any = 10e3
    exponent: Any = 1.0
    wall_offset: Any = 0.0
    efficiency_slope: Any = 0.001
    friction_pressure: Any = 59e3

    def enter(self, sheet: Sheet, source: str = TEXTBOOK) -> None:
        for item in fields(self):
            sheet.put(item.name, *_COEFFICIENTS[item.name], getattr(self, item.name), source=source)


@dataclass(frozen=True)
class Cycle:
    """Enters a cycle on a sheet that holds the `Coefficients`. `label` tells it from another cycle."""

    sheet: Sheet
    fluid: Fluid
    label: str = ""
    source: str = TEXTBOOK

    def states(self, evaporating: Any, condensing: Any, suction: Any, liquid: Any) -> None:
        """Enter `T0`, `Tk`, the four points, `v1` and the isentropic `discharge_temperature`."""
        self.suction(evaporating, suction)
        self.put("Tk", say("Condensing temperature"), "K", condensing)
        self.discharge(2, say("discharge"), condensing, self.sheet["s1"], "discharge_temperature")
        self.point(3, say("liquid"), self.sheet["p2"], self.fluid.liquid("enthalpy", liquid))
        self.point(4, say("after the valve"), self.sheet["p1"], self.sheet["h3"])

    def effect(self, useful_superheat: bool = True) -> None:
        """Enter `q0` and `qv`, the cooling by a kilogram and by a cubic metre of suction vapour."""
        title = say("Refrigerating effect")
        if useful_superheat:
            self.step("q0", title, "J/kg", lambda h1, h4: h1 - h4)
        else:
            self.dry_vapour()
            self.step("q0", title, "J/kg", lambda h_dry, h4: h_dry - h4)
        self.volumetric()

    def delivery(self) -> None:
        """Enter `delivery`: the share of the swept volume that is drawn in. It can be negative."""
        self.indicated_delivery()
        self.step(
            "lambda_w", say("Heating coefficient"), "", lambda T0, Tk, wall_offset: T0 / (Tk + wall_offset)
        )
        self.step("delivery", say("Delivery coefficient"), "", lambda lambda_i, lambda_w: lambda_i * lambda_w)

    def power(self) -> None:
        """From the sheet's `mass_flow` and `swept_volume`, enter the shaft's `method_power`."""
        self.step(
            "isentropic_power", say("Isentropic power"), "W", lambda mass_flow, h1, h2: mass_flow * (h2 - h1)
        )
        self.step(
            "eta_i",
            say("Indicated efficiency"),
            "",
            lambda lambda_w, efficiency_slope, T0: np.minimum(lambda_w + efficiency_slope * (T0 - 273.15), 1),
        )
        self.step(
            "indicated_power",
            say("Indicated power"),
            "W",
            lambda isentropic_power, eta_i: isentropic_power / eta_i,
        )
        self.step(
            "friction_power",
            say("Friction power"),
            "W",
            lambda swept_volume, friction_pressure: swept_volume * friction_pressure,
        )
        self.step(
            "method_power",
            say("Shaft power by the method"),
            "W",
            lambda indicated_power, friction_power: indicated_power + friction_power,
        )

    def suction(self, evaporating: Any, suction: Any) -> None:
        fluid = self.fluid
        self.put("T0", say("Evaporating temperature"), "K", evaporating)
        self.put("T1", say("Suction temperature"), "K", suction)
        enthalpy, entropy, density = (
            fluid.superheated(name, evaporating, suction) for name in ("enthalpy", "entropy", "density")
        )
        self.point(1, say("suction"), fluid.saturation_pressure(evaporating), enthalpy)
        self.put("s1", say("Entropy at suction"), "J/(kg K)", entropy, "CoolProp")
        self.put("v1", say("Specific volume at suction"), "m3/kg", 1 / density, "CoolProp")

    def discharge(
        self, number: int, where: str, saturation: Any, entropy: Any, temperature: str = ""
    ) -> None:
        """The end of an isentropic compression, with its temperature if a name is given for that."""
        enthalpy = self.fluid.isentropic("enthalpy", saturation, entropy)
        self.point(number, where, self.fluid.saturation_pressure(saturation), enthalpy)
        if temperature:
            value = self.fluid.isentropic("temperature", saturation, entropy)
            self.put(temperature, say("Temperature at {where}", where=where), "K", value, "CoolProp")

    def dry_vapour(self) -> None:
        enthalpy = self.fluid.vapour("enthalpy", self.sheet["T0"])
        self.put("h_dry", say("Enthalpy of the vapour leaving the evaporator"), "J/kg", enthalpy, "CoolProp")

    def volumetric(self) -> None:
        self.step("qv", say("Volumetric capacity"), "J/m3", lambda q0, v1: q0 / v1)

    def indicated_delivery(self) -> None:
        self.step(
            "lambda_i",
            say("Indicated delivery coefficient"),
            "",
            lambda p1, p2, valve_loss, clearance, exponent: (
                (p1 - valve_loss) / p1
                - clearance * (((p2 + valve_loss) / p1) ** (1 / exponent) - (p1 - valve_loss) / p1)
            ),
        )

    def point(self, number: int, where: str, pressure: Any, enthalpy: Any) -> None:
        title = say("Pressure at point {number}, {where}", number=number, where=where)
        self.put(f"p{number}", title, "Pa", pressure, "CoolProp")
        title = say("Enthalpy at point {number}, {where}", number=number, where=where)
        self.put(f"h{number}", title, "J/kg", enthalpy, "CoolProp")

    def put(self, name: str, title: str, unit: str, value: Any, source: str = "") -> Any:
        return self.sheet.put(name, self._titled(title), unit, value, source=source)

    def step(self, name: str, title: str, unit: str, function: Callable[..., Any]) -> Any:
        return self.sheet.step(name, self._titled(title), unit, function, source=self.source)

    def _titled(self, title: str) -> str:
        return say("{title} ({label})", title=title, label=self.label) if self.label else title
