#!/usr/bin/env bash
# Runs a command in the environment in the folder $1.
prefix="$(cd "$1" && pwd)" || exit 1
shift
export PATH="$prefix/bin:$PATH"
if [ -d "$prefix/conda-meta" ]; then
    export CONDA_PREFIX="$prefix"
    for script in "$prefix"/etc/conda/activate.d/*.sh; do
        . "$script"
    done
fi
# With the network, PROJ would fetch datum grids, and results would depend on being online.
export PROJ_NETWORK=OFF
exec "$@"
