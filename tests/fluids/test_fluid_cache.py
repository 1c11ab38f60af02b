import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from hxcore.fluids import cache

WORK = """
import numpy as np
from hxcore.fluids import fluid, humid_air

T = np.linspace(233.15, 323.15, 901)
results = [fluid("R407C").notes, fluid("air").single_phase("viscosity", T)]
for refrigerant in map(fluid, ("аммиак", "R22")):
    entropy = refrigerant.superheated("entropy", 223.15, T)
    results += [refrigerant.isentropic("enthalpy", T[::-1], entropy), refrigerant.liquid("conductivity", T)]
    results.append(refrigerant.saturation_temperature(refrigerant.saturation_pressure(T)))
ratio = humid_air.humidity_ratio(T, 0.7)
results += [humid_air.wet_bulb(T, 0.7), humid_air.dew_point(T, ratio), humid_air.enthalpy(T, ratio)]
results += [fluid("water").liquid("expansion", np.linspace(273.15, 373.15, 9001))]
results += [fluid("CaCl2 1250 kg/m3").liquid(prop, T[100:800]) for prop in ("viscosity", "expansion")]
summary = str([np.asarray(result).tolist() for result in results])
"""
WARM = """
import sys
fluid("CaCl2 17.3 %").liquid("cp", 270)
assert "CoolProp" not in sys.modules
print(summary)
"""


def test_two_cold_processes_agree_and_leave_tables_that_need_no_coolprop(home):
    def run(code):
        done = subprocess.run([sys.executable, "-X", "utf8", "-"], input=code.encode(), capture_output=True)
        assert done.returncode == 0, done.stderr.decode()
        return done.stdout

    with ThreadPoolExecutor() as pool:
        first, second = pool.map(run, [WORK + "print(summary)"] * 2)
    assert first == second == run(WORK + WARM)
    assert not list(home.rglob("*.part*"))


def test_a_stored_table_is_not_built_again_until_coolprop_changes(home, monkeypatch):
    cache.stored("table", lambda: [1, 2])
    assert cache.stored("table", lambda: [3, 4]).tolist() == [1, 2]
    monkeypatch.setattr(cache, "coolprop_version", lambda: "99")
    assert cache.stored("table", lambda: [3, 4]).tolist() == [3, 4]


@pytest.mark.parametrize("damage", [lambda old: b"", lambda old: old[:-8], lambda old: old[:-1] + b"\x01"])
def test_a_damaged_table_is_rebuilt(home, damage):
    cache.stored("table", lambda: [1, 2])
    (path,) = home.rglob("table.bin")
    sound = path.read_bytes()
    path.write_bytes(damage(sound))
    assert cache.stored("table", lambda: [1, 2]).tolist() == [1, 2]
    assert path.read_bytes() == sound


def test_a_cache_that_cannot_be_written(home):
    home.write_text("a file where the folder should be")
    assert cache.stored("table", lambda: [1, 2]).tolist() == [1, 2]
