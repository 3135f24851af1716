#!/usr/bin/env bash
# mypy and import-linter need the checkout to be called `condsim`, so they run beside a link of that name.
set -euo pipefail
root="$(cd "$(dirname "$0")/.." && pwd)"
scratch="$(mktemp -d)"
trap 'rm -r "$scratch"' EXIT
ln -s "$root" "$scratch/condsim"
cp "$root"/scripts/*.py "$scratch"
cd "$scratch"
# QGIS's own stubs would shadow the ones that the types are checked against.
export PYTHONPATH="$scratch"
mypy --config-file "$root/pyproject.toml" --cache-dir "$root/.mypy_cache" -p condsim.core -p condsim.plugin
mypy --config-file "$root/pyproject.toml" --cache-dir "$root/.mypy_cache" --follow-imports silent ./*.py
lint-imports --config "$root/pyproject.toml" --no-cache
