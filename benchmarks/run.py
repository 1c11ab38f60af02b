"""Each figure is a ratio to a peer timed in the same run, after both have given the same answers."""

import json
import os
import platform
import subprocess
import sys
import time
import warnings
from pathlib import Path

import ht
import ht.vectorized
import numpy as np
import peers
from numpy.testing import assert_allclose

import hxcore

HERE = Path(__file__).parent
RANDOM = np.random.default_rng(1986)


def race(ours, peer, rounds=7):
    """The best time of each, taken in turns."""
    best = [np.inf, np.inf]
    for _ in range(rounds):
        for side, work in enumerate((ours, peer)):
            start = time.perf_counter()
            work()
            best[side] = min(best[side], time.perf_counter() - start)
    return best


def by_name():
    Re, Pr = RANDOM.uniform(1e4, 1e6, 10**6), RANDOM.uniform(0.7, 50, 10**6)

    def ours():
        return hxcore.evaluate("mikheev_tube_turbulent", Re=Re, Pr=Pr).value

    assert_allclose(ours(), peers.mikheev(Re, Pr), rtol=1e-12)
    return race(ours, lambda: peers.mikheev(Re, Pr), 15)


def by_range():
    """The two libraries pick different correlations, so outside the transition they agree only roughly."""
    Re, Pr = 10 ** RANDOM.uniform(2, 5, 10**6), RANDOM.uniform(2, 10, 10**6)

    def ours():
        return hxcore.evaluate("tube_flow", Re=Re, Pr=Pr).value

    def peer():
        return ht.vectorized.Nu_conv_internal(Re, Pr)

    found, other = ours(), peer()
    assert_allclose(found[Re < 2000], other[Re < 2000], rtol=1e-9)
    assert_allclose(found[Re > 1e4], other[Re > 1e4], rtol=0.3)
    return race(ours, peer, 3)


def scalar():
    checked, calls = hxcore.get("mikheev_tube_turbulent"), 50_000
    assert_allclose(checked(Re=2e4, Pr=7.0), ht.Nu_conv_internal(Re=2e4, Pr=7.0), rtol=0.3)

    def many(function):
        for _ in range(calls):
            function(Re=2e4, Pr=7.0)

    return [best / calls for best in race(lambda: many(checked), lambda: many(ht.Nu_conv_internal))]


def from_fluid():
    T, velocity = RANDOM.uniform(278, 330, 10**5), RANDOM.uniform(1, 2.5, 10**5)

    def ours():
        return hxcore.evaluate("tube_flow", fluid="water", T=T, velocity=velocity, diameter=0.02).h

    assert_allclose(ours(), peers.water_h(T, velocity, 0.02), rtol=1e-4)
    return race(ours, lambda: peers.water_h(T, velocity, 0.02), 3)


def duties(size):
    inlet = RANDOM.uniform(288, 301, size)
    outlet = inlet + RANDOM.uniform(3, 6, size)
    columns = {"load": RANDOM.uniform(6e4, 8e5, size), "condensing": outlet + RANDOM.uniform(3, 6, size)}
    columns |= {"coolant.inlet": inlet, "coolant.outlet": outlet}
    return columns | {"equipment": "condenser", "refrigerant": "R717", "coolant.fluid": "water"}


def selections():
    size, sample = 10**5, 1000
    columns = duties(size)
    rows = np.column_stack(list(columns.values())[:4])[:sample].tolist()

    def peer():
        return np.array([peers.condenser(*row) for row in rows])

    found = hxcore.select_many(columns)
    ours = np.column_stack([found[key] for key in ("area_m2", "required_area_m2", "pressure_drop_Pa")])
    assert_allclose(ours[:sample], peer(), rtol=1e-4)
    many, loop = race(lambda: hxcore.select_many(columns), peer, 5)
    return many / size, loop / sample


def start_up():
    """Warm includes the bytecode, which pip writes for the peer but not for an editable install."""
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    duty = HERE.parent / "examples" / "duties" / "condenser.yaml"

    def python(*arguments):
        command = [sys.executable, *arguments]
        return subprocess.run(command, check=True, capture_output=True, env=environment).stdout

    assert json.loads(python("-m", "hxcore", "select", duty, "--json"))["selected"]["designation"] == "40КТГ"
    return race(
        lambda: python("-m", "hxcore", "select", duty), lambda: python("-c", "import CoolProp.CoolProp"), 5
    )


def growth():
    small, large = duties(10**5), duties(10**6)
    return race(lambda: hxcore.select_many(large), lambda: hxcore.select_many(small), 3)


def memory():
    """The peak of a process of its own that selects for a million rows, in MB; None where it is not known."""
    if sys.platform != "linux":
        return None
    code = "import run; run.hxcore.select_many(run.duties(10**6)); print(open('/proc/self/status').read())"
    status = subprocess.run(
        [sys.executable, "-c", code], cwd=HERE, check=True, capture_output=True, text=True
    )
    return int(status.stdout.split("VmHWM:")[1].split()[0]) / 1000


# What is timed, its peer, and the most that our time may be as a share of the peer's.
RACES = [
    ("`evaluate` by name, 1e6 points", "the bare NumPy formula", by_name, 1.5),
    ("`tube_flow` by range, 1e6 points", "`ht.vectorized.Nu_conv_internal`", by_range, 1 / 25),
    ("one scalar call through `get()`", "`ht.Nu_conv_internal`", scalar, 1),
    ("`tube_flow` from fluid and T, 1e5 points", "`PropsSI` on arrays, then NumPy", from_fluid, 1 / 50),
    ("`select_many`, a duty of 1e5", "a loop with `PropsSI` and `brentq`", selections, 1 / 200),
    ("warm `hxcore select`, whole process", "`import CoolProp.CoolProp`", start_up, 1 / 3),
    ("`select_many`, 1e6 duties", "the same on 1e5", growth, 12),
]


def seconds(value):
    scale, unit = (1, "s") if value >= 1 else (1e3, "ms") if value >= 1e-3 else (1e6, "µs")
    return f"{value * scale:.3g} {unit}"


def times(share):
    return f"{1 / share:.3g}× faster" if share < 1 else f"{share:.3g}× its time"


def main():
    warnings.simplefilter("ignore", hxcore.ProvisionalWarning)
    print(f"Python {platform.python_version()}, NumPy {np.__version__}, ht {ht.__version__}\n")
    print("| Work | Peer | hxcore | Peer's time | Ratio | Target | |\n|---|---|--:|--:|--:|--:|---|")
    missed = False
    for work, peer, measure, target in RACES:
        ours, theirs = measure()
        met = ours / theirs <= target
        missed |= not met
        cells = [work, peer, seconds(ours), seconds(theirs), times(ours / theirs), times(target)]
        print(f"| {' | '.join(cells)} | {'met' if met else 'MISSED'} |", flush=True)
    if (peak := memory()) is not None:
        print(f"\nPeak memory for 1e6 duties: {peak:.0f} MB, against a limit of 1000.")
        missed |= peak >= 1000
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
