#!/usr/bin/env bash
# Install the committed tree as users do, from a wheel and from git, and run it from another folder.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT
export HXCORE_HOME="$scratch/home"
cd "$scratch"

git clone -q "$root" source
"${PYTHON:-python3}" -m venv venv
venv/bin/python -m pip wheel -q --no-deps -w dist ./source
venv/bin/python -m pip install -q --no-compile dist/*.whl pytest "setuptools>=77"
cp source/examples/duties/condenser.yaml .
rm -rf source

selects() {
    venv/bin/hxcore select condenser.yaml --json --strict --report report.html | venv/bin/python -c '
import json, sys
found = json.load(sys.stdin)["selected"]["designation"]
sys.exit(found != "40\u041a\u0422\u0413" and f"selected {found}")'
    echo "hxcore select runs from $1"
}

selects "a wheel"
"$root/scripts/check_plugins.sh" "$scratch/venv"
venv/bin/python -m pip install -q --no-deps --force-reinstall "git+file://$root"
selects "a git install"
