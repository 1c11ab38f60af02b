#!/usr/bin/env bash
# Usage: scripts/check_plugins.sh VENV
#
# VENV is a scratch virtual environment with hxcore's wheel installed. Outside the checkout, this writes, edits
# and installs a plugin as a user would, beside a broken one, and then installs and runs each example plugin.
# The plugins are uninstalled at the end; setuptools and pytest stay.
set -euo pipefail

[[ $# == 1 && -x $1/bin/hxcore ]] || { echo "usage: $0 VENV, with hxcore installed in VENV" >&2; exit 2; }
root=$(cd "$(dirname "$0")/.." && pwd)
venv=$(cd "$1" && pwd)
work=$(mktemp -d)
export PATH="$venv/bin:$PATH" HXCORE_HOME="$work/home" PIP_DISABLE_PIP_VERSION_CHECK=1
unset PYTHONPATH HXCORE_DISABLE
cd "$work"
trap 'cd /; rm -rf "$work"' EXIT

fail() { echo "FAILED: $*" >&2; cat out err >&2 2>/dev/null || true; exit 1; }
# exits CODE COMMAND...: run it, keeping its output in the files out and err.
exits() {
    local wanted=$1 code=0
    shift
    "$@" >out 2>err || code=$?
    [[ $code == "$wanted" ]] || fail "'$*' exited $code, not $wanted"
}
ok() { exits 0 "$@"; }
has() { grep -qF -- "$2" "$1" || fail "'$2' is not in std$1"; }
# holds EXPRESSION: it is true of the last command's JSON, `out`, and of the first selection, `before`.
holds() {
    python -c 'import json, sys
out, before = (json.load(open(name, encoding="utf-8")) for name in ("out", "before.json"))
sys.exit(not eval(sys.argv[1]))' "$1" || fail "$1"
}
install() { ok python -m pip install --no-build-isolation --no-deps --no-index --no-compile "$@"; }

ok python -c 'import importlib.util as u, sys; sys.exit(not u.find_spec("hxcore").origin.startswith(sys.prefix))'
ok python -m pip install "setuptools>=70.1" pytest
cp -R "$root/examples" examples
packages=(my-plugin broken-plugin)
for folder in examples/plugins/*/; do packages+=("example-$(basename "$folder")"); done
trap 'python -m pip uninstall -qy "${packages[@]}" >/dev/null 2>&1; cd /; rm -rf "$work"' EXIT

duty=examples/duties/condenser.yaml
ok hxcore select $duty --json
cp out before.json

echo "A new plugin passes at once"
ok hxcore plugins new my_plugin
ok python -m pytest -q my_plugin
ok hxcore plugins new broken_plugin
echo 'raise RuntimeError("broken on purpose")' >broken_plugin/broken_plugin/__init__.py

echo "With its formula edited, the check points to the table"
sed -i.old 's/return 0.023/return 0.0115/' my_plugin/my_plugin/__init__.py
exits 1 hxcore plugins check my_plugin
has out verification/my_plugin_tube.csv
printf 'Re,Pr,expected,tolerance,evidence\n1e5,32,460,0.001,computed\n' \
    >my_plugin/my_plugin/verification/my_plugin_tube.csv

echo "Installed, it passes and is used when the duty names it"
install ./my_plugin
ok hxcore plugins check my-plugin --strict
ok hxcore select my_plugin/duty.yaml --json
holds 'out["selected"]["required_area_m2"] > 1.1 * before["selected"]["required_area_m2"]'
holds '("my_plugin", "0.1.0") in [(row["plugin"], row["version"]) for row in out["correlations"]]'
cp out named.json

echo "Beside a plugin that raises on import, it is listed, compared, warned of and used as before"
install ./broken_plugin
ok hxcore list --json
holds '"my_plugin_tube" in [row["name"] for row in out]'
ok hxcore compare tube_flow Re=1e5 Pr=32 --json
holds '[round(row["value"]) for row in out["rows"] if row["correlation"] == "my_plugin_tube"] == [460]'
ok hxcore eval my_plugin_tube Re=5000 Pr=7 --json
has err "outside its range"
ok hxcore select my_plugin/duty.yaml --json
cmp -s out named.json || fail "the broken plugin changed the selection"
[[ $(grep -c "broken on purpose" err) == 1 ]] || fail "the broken plugin is not told in one line"
ok hxcore --help
ok hxcore plugins
has out "RuntimeError"
exits 1 hxcore list --strict
export HXCORE_DISABLE=broken_plugin

echo "The examples install, pass and run"
install examples/plugins/*/
ok python -c 'import sys; from hxcore.testing import check_plugin
assert all(item["level"] != "not verified" for name in sys.argv[1:] for item in check_plugin(name))' "${packages[@]:2}"
ok hxcore select $duty --json --strict
holds 'out["selected"] == before["selected"]'
# Example: correlation
ok hxcore select examples/plugins/correlation/duty.yaml --json
holds '"gnielinski_short" in out["selected"]["correlations"]'
# Example: case
ok hxcore eval drop_in_gas Re=100 Pr=0.729 --json
holds 'abs(out["value"] - 7.4) < 1e-9'
# Example: fluid
ok hxcore eval tube_flow fluid=DowJ T=-20C velocity=2m/s diameter=20mm
has out "Dowtherm J"
# Example: catalog
ok hxcore select examples/plugins/catalog/duty.yaml --json
holds 'out["selected"]["designation"] == "WORKS-38" and out["catalog"]["version"] == "1.0"'
# Example: equipment
ok hxcore select examples/plugins/equipment/duty.yaml --json
holds 'out["selected"]["designation"] == "TANK-750"'
ok hxcore design examples/plugins/equipment/duty.yaml --json
holds 'round(out["design"]["diameter_m"], 2) == 0.55'
echo "Plugins: all passed in $SECONDS s"
