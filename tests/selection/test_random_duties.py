"""What must hold of any shell-and-tube duty, and of ``select_many`` against ``select``."""

import json

import numpy as np
import pytest

import hxcore

SIZE = 14
FAMILIES = [
    ("KTG", "R717", "water"),
    ("KTR", "R22", "water"),
    ("KSK", "R134a", "NaCl 4 %"),
    ("ITG", "R717", "CaCl2 26 %"),
    ("ITR", "R12", "ethylene glycol 45 %"),
    ("ITR-textbook", "R22", "CaCl2 26 %"),
]


def draw(family, refrigerant, coolant):
    random = np.random.default_rng(sum(family.encode()))
    condenser = family.startswith("K")
    sign = 1 if condenser else -1
    inlet = 273.15 + (random.uniform(5, 32, SIZE) if condenser else random.uniform(-16, 8, SIZE))
    outlet = inlet + sign * random.uniform(1, 7, SIZE)
    return {
        "equipment": "condenser" if condenser else "evaporator",
        "family": family,
        "refrigerant": refrigerant,
        "load": 10 ** random.uniform(3.3, 6.5, SIZE),
        "condensing" if condenser else "evaporating": outlet + sign * random.uniform(-0.7, 8, SIZE),
        "coolant.fluid": coolant,
        "coolant.inlet": inlet,
        "coolant.outlet": outlet,
        "margin": random.uniform(0, 0.3, SIZE),
        "max_pressure_drop": np.where(random.random(SIZE) < 0.4, random.uniform(2e4, 2e5, SIZE), np.nan),
    }


def row(columns, n):
    cells = {key: value[n] if isinstance(value, np.ndarray) else value for key, value in columns.items()}
    return {key: value for key, value in cells.items() if value == value}


@pytest.mark.parametrize(("family", "refrigerant", "coolant"), FAMILIES)
def test_random_duties(family, refrigerant, coolant):
    columns = draw(family, refrigerant, coolant)
    many = hxcore.select_many(columns)
    assert many["adequate"].sum() >= SIZE // 2
    for n in range(SIZE):
        duty = row(columns, n)
        try:
            result = hxcore.select(duty)
        except hxcore.InputError as error:
            assert many["error"][n] == str(error)
            continue
        chosen = result.selected
        if chosen is None:
            assert many["error"][n].startswith("nothing fits")
            continue
        for key, value in chosen.items():
            found = list(many[key][n]) if isinstance(value, list) else many[key][n]
            assert found == (pytest.approx(value, rel=1e-7) if isinstance(value, float) else value), key
        assert (many["error"][n], many["in_range"][n]) == (None, result.in_range)
        json.dumps(result.selected, allow_nan=False)

        mean = (duty["coolant.inlet"] + duty["coolant.outlet"]) / 2
        change = abs(duty["coolant.inlet"] - duty["coolant.outlet"])
        assert chosen.coolant_flow_kg_s * hxcore.fluid(coolant).liquid("cp", mean) * change == pytest.approx(
            duty["load"]
        )
        through = chosen.count * chosen.required_area_m2 * chosen.k_W_m2K * chosen.mean_difference_K
        assert through == pytest.approx(duty["load"])
        assert chosen.area_m2 >= chosen.required_area_m2 * (1 + duty["margin"])
        assert chosen.velocity_m_s <= (2.0 if family in ("KTG", "KSK") else 2.5)
        assert chosen.pressure_drop_Pa <= duty.get("max_pressure_drop", np.inf)
        assert all(item.reasons for item in result.candidates if item.get("area_m2", 0) < chosen.area_m2)
        if n % 4 == 0:
            rated = hxcore.rate(duty | {"count": chosen.count}, chosen.designation).selected
            assert (rated.label, rated.margin) == (chosen.label, pytest.approx(chosen.margin))
            assert chosen.count == 1 or not hxcore.select(duty | {"count": chosen.count - 1}).ok
