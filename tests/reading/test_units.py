import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hxcore.errors import InputError
from hxcore.reading import units, vocabulary
from hxcore.reading.names import fold

K, R = "W/(m2 K)", "m2 K/W"
# Each line: the value, its SI unit, and spellings of it.
SPELLINGS = [
    (
        206e3,
        "W",
        "206 kW|206kW|206 KW|206 kw|206 кВт|206 КВТ|206 кBт|0,206 MW|0.206 mw|2.06e5 W|206\u00a0000 Вт",
    ),
    (206e3, "W", "2,06·10^5 W|2.06×10⁵ W|206,000.0 W|206.000,0 W|206'000 W|206 K W|206 kJ/s|+206 кВт."),
    (177e3 * 1.163, "W", "177 000 ккал/ч|177\u202f000 kcal/h|177 тыс. ккал/час|0,177 Gcal/h|177000 ккал/год"),
    (3516.853, "W", "1 TR|12000 Btu/h|1 ton of refrigeration"),
    (735.49875, "W", "1 л.с."),
    (301.65, "K", "28,5 °C|28.5C|28.5 ℃|28.5 ºC|28,5 оС|28.5 deg C|28.5 degC|28,5 град. С|301.65 K|83.3 °F"),
    (258.15, "K", "-15 C|−15 °С|– 15 ° c|-15 с|-15°|258,15 К"),
    (5, "dK", "5 K|5 °C|9 °F|5 град"),
    (0.025, "m", "25 mm|25 MM|2,5 см|.025 m|25мм"),
    (0.0254, "m", "1 in"),
    (47, "m2", "47m2|47 m²|47 м^2|47 m**2|47 кв. м|47 м.кв.|47 sq m"),
    (0.00075, R, "0.75 m2 K/kW|0,750 m2K/kW|0.00075 м2·К/Вт|0.00075 (m²·°C)/W|0,75 м2*K/кВт"),
    (930, K, "930 W/m2K|930 W/m2/K|930 W m-2 K-1|930 W·m⁻²·K⁻¹|0.93 kW/(m^2*K)|930 Вт/(м2 С)|930 W/m2-K"),
    (930.4, K, "800 ккал/(м2 ч °C)|800 ккал/м2·ч·град|800 kcal/m2hC|800 kcal/(h m2 K)|800 kcal/hm2K"),
    (0.5, "W/(m K)", "0.5 W/mK|500 mW/(m K)|0,5 Вт/мК"),
    (3000, "kg", "3t|3 т|3 T"),
    (12, "1/s", "720 rpm|720 об/хв|720 об/мин|720 1/min|720 мин-1|720/min|12 Hz|12 1/s|12 rev/s"),
    (2.3e5, "Pa", "2.3 bar|0.23 MPa|0.23 MPA|0.23 mpa|0,23 МПа|230 kPa|2.3 bar(a)|2.3 bar abs"),
    (98066.5, "Pa", "1 at|1 ата|1 кгс/см2|1 кг/см²|10000 mm H2O|10 м вод. ст.|10000 mmH₂O|10 mWC"),
    (101325, "Pa", "1 atm|760 mmHg|760 мм рт. ст.|14.69595 psi"),
    (0.01, "m3/s", "36 m3/h|10 l/s|10 л/c|600 L/min|36 куб.м/ч|36 м³/год"),
    (10, "kg/s", "36 t/h|10 КГ/С|36 т/ч"),
    (1.5, "m/s", "1,5 м/с|1.5 M/S|1.5 м/сек"),
    (1e-3, "Pa s", "1 mPa s|1 mPas|1 cP|1 мПа·с|1 MPA S|0.001 kg/ms"),
    (4186.8, "J/(kg K)", "1 ккал/(кг °C)|4.1868 kJ/kgK"),
    (0.1, "", "10 %|10%|0,1|100 g/kg"),
]


@pytest.mark.parametrize(("value", "unit", "spellings"), SPELLINGS)
def test_spellings(value, unit, spellings):
    for text in spellings.split("|"):
        assert units.to_si(text, unit, "x") == pytest.approx(value, rel=1e-6), text
        assert units.fits(text, unit), text


@pytest.mark.parametrize(
    ("text", "unit", "said"),
    [
        ("206", "W", "no unit.*206 kW"),
        ("206 kg", "W", "a mass, not a power"),
        ("206 kWh", "W", "an energy, not a power"),
        ("177000 kcal", "W", "an energy, not a power"),
        ("1,200 kW", "W", "either 1200 or 1.2"),
        ("5 mW", "W", "write MW"),
        ("5 мВт", "W", "write МВт"),
        ("5 mPa", "Pa", "write MPa"),
        ("5 MPa s", "Pa s", "write mPa"),
        ("5 barg", "Pa", "gauge"),
        ("5 ати", "Pa", "gauge"),
        ("5 tons", "W", "not a unit"),
        ("75 rad/s", "1/s", "not a rotational speed"),
        ("10 K", "", "a temperature, not a plain number"),
        ("10³ W", "W", "not a"),
        ("20-24 °C", "K", "not a number"),
        ("20 24 °C", "K", "not a number"),
        ("1 1/2 in", "m", "not a"),
        ("1,2,3 m", "m", "not a number"),
        ("5 kW/", "W", "not a unit"),
        ("1e999 W", "W", "too large"),
        ("1e308 MW", "W", "too large"),
        ("nan W", "W", "not a number"),
        ("inf", "", "not a number"),
        ("", "W", "empty"),
        ("9**9**9 W", "W", "not a number"),
        ("9 m**9**9**9", "m", "not a unit"),
        ("1 " + "(" * 5000, "m", "not a number"),
    ],
)
def test_refusals(text, unit, said):
    with pytest.raises(InputError, match=f"^load: .*{said}"):
        units.to_si(text, unit, "load")


def test_a_bare_number_is_si_on_request():
    assert units.to_si("300", "K", "T", bare=True) == 300


@pytest.mark.parametrize(
    ("text", "decimal", "value"),
    [("1,200", ",", 1.2), ("1,200", ".", 1200), ("1.200", None, 1.2), ("1200,500", None, 1200.5),
     ("1 200,500", None, 1200.5), ("1,200,000", None, 1.2e6), ("1,5", ".", 1.5), ("012", None, 12)],
)  # fmt: skip
def test_number(text, decimal, value):
    assert units.number(text, "x", decimal) == value


def test_a_point_among_decimal_commas_may_group_thousands():
    with pytest.raises(InputError, match="ambiguous"):
        units.number("1.200", "x", ",")


def test_si_unit_and_suffix():
    written = {"mm": "m", "kW": "W", "°C": "K", "rpm": "1/s", "m3/h": "m3/s", "%": "", "ккал/(м2 ч °C)": K}
    written |= {
        "m2 K/kW": R,
        "М/С": "m/s",
        "Вт/(м2 с)": K,
        "kg/m": "kg/m",
        "m2/m3": "1/m",
        "шт.": "",
        "dK": "dK",
    }
    assert {text: units.si_unit(text) for text in written} == written
    assert [units.suffix(u) for u in (K, "m/s", R, "dK", "")] == ["W_m2K", "m_s", "m2K_W", "K", ""]
    assert units.converter("°C", "K", "x") == (1, 273.15)
    assert units.fits("1/min", "1/s")
    assert not units.fits("47 m2", "W")


def test_listed_sizes_agree_with_pint():
    names = {"at": "at", "atm": "atm", "kgf": "kgf", "bar": "bar", "лс": "metric_horsepower", "cp": "cP"}
    names |= {"cst": "cSt", "kcal": "kilocal_it", "water": "meter_H2O/meter", "deg": "degree", "day": "day"}
    for word, name in names.items():
        expected = vocabulary._registry().Quantity(1, name).to_base_units().magnitude
        assert float(vocabulary.size(vocabulary.WORDS[word][0])) == pytest.approx(expected, rel=1e-12), word


def test_a_damaged_or_unwritable_cache_is_survived(home):
    def foot():
        return vocabulary._registry.__wrapped__().Quantity(1, "foot").to("m").magnitude

    foot()
    pickles = list(home.rglob("*.pickle"))
    assert pickles
    for file in pickles:
        file.write_bytes(file.read_bytes()[:50])
    assert foot() == pytest.approx(0.3048)
    (home / "cache" / "units").write_text("a file in the folder's place")
    assert foot() == pytest.approx(0.3048)


def test_metric_units_do_not_load_pint():
    code = "from hxcore.reading.units import *; import sys; to_si('1 kcal/h', 'W', 'x')"
    code += "; print('pint' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_any_float_reads_back(value):
    assert units.to_si(f"{value!r} W", "W", "x") == value


@given(st.text("0123456789.,e- /()^*°%mkWKCсмч²", max_size=14))
def test_any_text_gives_a_number_or_an_input_error(text):
    try:
        assert abs(units.to_si("1" + text, "W", "x")) < float("inf")
    except InputError as error:
        assert str(error).startswith("x: ")


@pytest.mark.parametrize(
    ("typed", "plain"),
    [(" Max  Velocity", "max_velocity"), ("max-velocity", "max_velocity"), ("Объём", "объем"),
     ("HAГPУЗKA", "нагрузка"), ("lоаd", "load"), ("Coolant. Inlet", "coolant.inlet"), ("мaсса", "масса"),
     ("вхiд", "вхід"), ("\ufeffname", "name"), ("Об’єм", "об'єм")],
)  # fmt: skip
def test_fold(typed, plain):
    assert fold(typed) == plain == fold(plain)
