import numpy as np
import pandas as pd
import pytest

import hxcore
from hxcore.selection import sweep

WATER = {"refrigerant": "R717", "coolant.fluid": "water", "coolant.inlet": 293.15, "coolant.outlet": 297.15}


def test_an_impossible_row_gets_its_own_reason_and_stops_no_other():
    load = [206e3, -5, np.nan, 206e3, 206e3, 206e3, 1e10]
    found = hxcore.select_many(WATER | {"load": load, "condensing": [301.15] * 3 + [295, 296, 420, 301.15]})
    assert found["designation"].tolist() == ["40КТГ"] + [None] * 6
    said = ["above zero", "lacks load", "(21.85 °C)", "(22.85 °C)", "supercritical", "nothing fits"]
    assert [words in error for words, error in zip(said, found["error"][1:], strict=True)] == [True] * 6


def test_a_dataframe_with_units_words_and_gaps():
    frame = pd.DataFrame(
        {
            "name": ["a", "b", "c", "d"],
            "refrigerant": ["R717", "R22", "NH3", "R0"],
            "load [kW]": [206, 150, 412, 100],
            "condensing": ["28 °C", "37 C", "28 °C", "28 °C"],
            "coolant.fluid": "water",
            "coolant.inlet [°C]": [20, 27, 20, 20],
            "coolant.outlet [°C]": [24, 31, 24, 24],
            "count": pd.array([None, None, 2, None], dtype="Int64"),
        }
    )
    found = pd.DataFrame(hxcore.select_many(frame))
    assert found.designation[:3].tolist() == ["40КТГ", "КТР-35", "40КТГ"]
    assert found["count"].tolist() == [1, 1, 2, 0]
    assert "refrigerant" in found.error[3]


def test_arrays_broadcast_and_chunks_change_nothing(monkeypatch):
    columns = WATER | {"load": np.linspace(5e4, 3e6, 9)[:, None], "condensing": np.array([296, 301.15, 305])}
    whole = hxcore.select_many(columns)
    monkeypatch.setattr(sweep, "CHUNK", 4)
    chunked = hxcore.select_many(columns)
    assert whole["margin"].shape == (9, 3)
    assert chunked["label"].tolist() == whole["label"].tolist()
    assert chunked["margin"] == pytest.approx(whole["margin"], nan_ok=True)


def test_warnings_stay_with_their_rows():
    found = hxcore.select_many(WATER | {"load": [206e3, 30e3], "condensing": 301.15})
    assert [len(texts) for texts in found["warnings"]] == [0, 1]


@pytest.mark.parametrize(
    ("columns", "said"),
    [
        ({"laod": [1e5]}, "Did you mean 'load'"),
        ({"load": [1e5, 2e5], "condensing": [300, 301, 302]}, "differ in length"),
    ],
)
def test_a_fault_of_the_whole_call_raises(columns, said):
    with pytest.raises(hxcore.InputError, match=said):
        hxcore.select_many(WATER | columns)


def test_no_rows_give_empty_columns():
    assert hxcore.select_many(WATER | {"load": np.array([]), "condensing": 301.15})["designation"].shape == (
        0,
    )


@pytest.mark.parametrize(
    "columns",
    [
        {
            "equipment": "compressor",
            "refrigerant": "R717",
            "evaporating": (228, 275),
            "condensing": (298, 312),
        },
        {
            "equipment": "compressor",
            "refrigerant": "R12",
            "evaporating": (248, 278),
            "condensing": (298, 315),
        },
        {
            "family": "IK",
            "equipment": "condenser",
            "refrigerant": "R717",
            "condensing": (298, 313),
            "air.wet_bulb": (280, 301),
        },
    ],
)
def test_other_equipment_equals_select_row_for_row(columns):
    random = np.random.default_rng(5)
    columns = {
        key: random.uniform(*value, 10) if isinstance(value, tuple) else value
        for key, value in columns.items()
    }
    columns["load"] = 10 ** random.uniform(4, 6, 10)
    many = hxcore.select_many(columns)
    assert many["adequate"].sum() >= 5
    for n in range(10):
        try:
            chosen = hxcore.select({k: v[n] if np.ndim(v) else v for k, v in columns.items()}).selected
        except hxcore.InputError:
            chosen = None
        assert (chosen is None) == (many["error"][n] is not None)
        for key, value in (chosen or {}).items():
            found = list(many[key][n]) if isinstance(value, list) else many[key][n]
            assert found == (
                pytest.approx(value, rel=1e-7, nan_ok=True) if isinstance(value, float) else value
            ), key


def test_one_column_may_hold_flows_by_mass_and_by_volume():
    duty = {"equipment": "condenser", "refrigerant": "R717", "load": 206e3, "condensing": 301.15}
    duty |= {"coolant.fluid": "water", "coolant.inlet": 293.15}
    for header, bare in (("coolant.flow", 11.0), ("coolant.flow [m3/h]", 11 * 3.6 * 0.9982**-1)):
        found = hxcore.select_many(duty | {header: ["45 m3/h", "12 kg/s", bare]})
        assert found["coolant_flow_kg_s"] == pytest.approx([12.5 * 0.9982, 12, 11], rel=1e-4)
