#!/usr/bin/env bash
# Creates the environment in the folder $1, unless it is there and up to date.
set -euo pipefail
mkdir -p "$(dirname "$1")"
prefix="$(cd "$(dirname "$1")" && pwd)/$(basename "$1")"
cd "$(dirname "$0")/.."
recipe="$(cat environment.yml requirements-dev.txt | cksum)"
[ "$(cat "$prefix/.recipe" 2>/dev/null)" = "$recipe" ] && exit 0

manager="$(command -v micromamba || command -v mamba || command -v conda || true)"
if [ -n "$manager" ]; then
    echo "Installing QGIS 3.44 in $prefix. This is done once, and takes a few minutes."
    "$manager" env create --yes --quiet --prefix "$prefix" --file environment.yml
else
    echo "There is no micromamba, mamba or conda, so $prefix is a virtual environment without QGIS."
    python3 -m venv "$prefix"
    "$prefix/bin/python" -m pip install --quiet --editable .
fi
"$prefix/bin/python" -m pip install --quiet --requirement requirements-dev.txt
echo "$recipe" > "$prefix/.recipe"
