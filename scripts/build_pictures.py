"""Draws the manual's pictures in docs/images, the tutorials' from their own commands, and runs its notebook."""

from __future__ import annotations

import json
import os
import tempfile
from pathlib import Path
from typing import Any

import geopandas
import nbformat
import numpy as np
import rasterio
from headless import ROOT, Headless
from matplotlib.colors import ListedColormap, LogNorm
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from notebooks import NOTEBOOK, executed
from PIL import Image
from rasterio.plot import plotting_extent
from scipy.ndimage import map_coordinates
from tutorials import commands_in, follow

DOCS = ROOT / "docs"
ROCK_COLOURS = ListedColormap(["#e69f00", "#56b4e9", "#009e73", "#f0e442", "#0072b2"])
SIDE_COLOURS = ListedColormap(["#f1efe8", "#2b6a8f"])
RED = "#c0392b"
FAMILIES: dict[str, tuple[str, dict[str, object]]] = {
    "Gaussian": ("simulate", {"VARIOGRAM": "1 spherical(250)"}),
    "Substitution": ("simulatesubstitution", {"MODEL_TYPE": "hermitian", "SCALE": 100, "DRIFT_RANGE": 500}),
    "Formula: the Gaussian squared": ("simulatepower", {"VARIOGRAM": "1 spherical(250)", "FORMULA": "base^2"}),
    "Correlated variables": ("cosimulate", {}),
    "Diffusion, from the lower left": ("simulatediffusion", {"DIFFUSION": 5e-7}),
    "Plurigaussian": (
        "simulateplurigaussian",
        {
            "RULE": "Y(d, Z(a, b, c))",
            "PROPORTIONS": "a=0.25, b=0.3, c=0.25, d=0.2",
            "VARIOGRAM": "1 cubic(600, 120, 60)",
            "VARIOGRAM_Z": "1 cubic(400)",
        },
    ),
    "Excursion set": ("simulateexcursion", {"VARIOGRAM": "1 matern(150, smoothness=1.5)", "PROPORTION": 0.35}),
    "Boolean": (
        "simulateboolean",
        {"SHAPE": "ellipse", "RADIUS": 60, "RADIUS_LAW": "gamma", "ELONGATION": 3, "AZIMUTH": 70, "COVERAGE": 0.3},
    ),
}
JOINT_MODEL = {
    "format": 1,
    "family": "coregionalization",
    "variables": [{"name": name, "transform": {"name": "none"}, "mean": 0} for name in "ab"],
    "nugget": [[0, 0], [0, 0]],
    "structures": [{"variogram": "1 spherical(250)", "sills": [[1, 0.8], [0.8, 1]]}],
}


def bare(axes: Any, title: str) -> Any:
    axes.set_axis_off()
    axes.set_title(title, fontsize=11, y=1)
    return axes


def show(axes: Any, title: str, path: Path, band: int = 1, **style: Any) -> Any:
    with rasterio.open(path) as file:
        values, extent = file.read(band, masked=True), plotting_extent(file)
    return bare(axes, title).imshow(values, extent=extent, interpolation="nearest", **style)


def save(figure: Figure, name: str) -> None:
    figure.savefig(DOCS / "images" / f"{name}.png", dpi=90)
    shrink(name)


def shrink(name: str) -> None:
    """A palette makes the file several times smaller."""
    path = DOCS / "images" / f"{name}.png"
    Image.open(path).convert("RGB").quantize(256, Image.Quantize.FASTOCTREE).save(path, optimize=True)


def site(folder: Path, results: dict[str, Any]) -> Figure:
    figure = Figure((11, 4.2), layout="constrained")
    first, second, third, fourth = panels = figure.subplots(1, 4, sharex=True, sharey=True)
    samples, boundary, plan = (geopandas.read_file(folder / f"{name}.gpkg") for name in ("samples", "site", "plan"))
    zinc: dict[str, Any] = {"cmap": "viridis", "norm": LogNorm(100, 2000)}
    bar: dict[str, Any] = {"location": "bottom", "shrink": 0.8}
    bare(first, "Samples").scatter(samples.geometry.x, samples.geometry.y, 14, samples.zinc, **zinc)
    image = show(second, "One realization", folder / "zinc.tif", **zinc)
    figure.colorbar(image, ax=panels[:2], label="zinc (mg/kg)", ticks=[100, 200, 500, 2000], format="%g", **bar)
    image = show(third, "Chance of exceeding 500", folder / "probability.tif", cmap="YlOrRd", vmin=0, vmax=1)
    figure.colorbar(image, label="probability", **bar)
    plan.clip(boundary).plot(
        "dig", ax=bare(fourth, "To dig, and to sample"), cmap=ListedColormap(["#eef3e6", RED]), ec="grey"
    )
    geopandas.read_file(folder / "next.gpkg").plot(ax=fourth, color="#ffd92f", edgecolor="black", markersize=30)
    for axes in panels:
        boundary.boundary.plot(ax=axes, color="black", linewidth=0.5)
    first.set_ylim(boundary.total_bounds[1::2] + np.array([-50, 50]))
    return figure


def volume(folder: Path, results: dict[str, Any]) -> Figure:
    figure = Figure((11, 2.7), layout="constrained")
    panels = figure.subplots(1, 4)
    for axes, band in zip(panels, (1, 3, 5)):
        title = f"{(band - 1) / 10:g} to {band / 10:g} m"
        image = show(axes, title, folder / "levels.tif", band, cmap="YlOrRd", vmin=0, vmax=1)
    figure.colorbar(image, ax=panels[:3], label="chance of a pH below 5.5", shrink=0.5, location="bottom")
    figure.colorbar(
        show(panels[3], "Depth", folder / "depth.tif", cmap="Blues"), label="m", shrink=0.8, location="bottom"
    )
    return figure


def cable(folder: Path, results: dict[str, Any]) -> Figure:
    figure = Figure((11, 5.2), layout="constrained")
    panels = figure.subplot_mosaic("aac;bbb")
    soundings, route = (geopandas.read_file(folder / f"{name}.gpkg").geometry for name in ("soundings", "route"))
    image = show(panels["a"], "One realization, the soundings and the route", folder / "bed.tif", cmap="YlGnBu_r")
    figure.colorbar(image, label="elevation (m)")
    panels["a"].plot(soundings.x, soundings.y, "k.", markersize=2)
    panels["a"].plot(*route[0].xy, color=RED)
    x, y = np.array(route[0].segmentize(10).coords).T
    steps = np.hypot(np.diff(x), np.diff(y))
    with rasterio.open(folder / "bed.tif") as file:
        columns, rows = ~file.transform * (x, y)
        heights = np.array([map_coordinates(band, [rows - 0.5, columns - 0.5], order=1) for band in file.read()])
    along = np.cumsum([0, *steps])
    drawn, *_ = panels["b"].plot(along, heights[:3].T, color="#56b4e9", linewidth=0.8)
    (mean,) = panels["b"].plot(along, heights.mean(axis=0), "k")
    panels["b"].legend([drawn, mean], ["three realizations", "mean surface"])
    panels["b"].set(xlabel="distance along the route (m)", ylabel="elevation (m)")
    panels["c"].hist(np.hypot(steps, np.diff(heights)).sum(axis=1), 20, color="#56b4e9")
    panels["c"].axvline(results["LENGTH_SMOOTH"], color="black", label="mean surface")
    panels["c"].axvline(results["LENGTH_ORDER"], color=RED, label="to order")
    panels["c"].set(xlabel="length (m)", ylabel="realizations")
    panels["c"].legend(loc="lower right", bbox_to_anchor=(1, 1), ncols=2, frameon=False)
    return figure


def rocks(folder: Path, results: dict[str, Any]) -> Figure:
    figure = Figure((11, 3.8), layout="constrained")
    panels, samples = figure.subplots(1, 4), geopandas.read_file(folder / "jura.gpkg")
    codes: dict[str, Any] = {"cmap": ROCK_COLOURS, "vmin": 0.5, "vmax": 5.5}
    show(panels[0], "One realization", folder / "rocks.tif", **codes)
    show(panels[1], "Another", folder / "rocks.tif", 2, **codes)
    show(panels[2], "Most likely, and the samples", folder / "likely.tif", **codes)
    panels[2].plot(samples.geometry.x, samples.geometry.y, "k.", markersize=2)
    figure.colorbar(show(panels[3], "Entropy", folder / "entropy.tif", cmap="Purples", vmin=0, vmax=1), shrink=0.7)
    keys = [Patch(color=ROCK_COLOURS(index), label=name) for index, name in enumerate(sorted(set(samples.Rock)))]
    figure.legend(handles=keys, loc="lower center", ncols=5, frameon=False)
    return figure


def families(folder: Path, headless: Headless) -> Figure:
    figure = Figure((11, 6), layout="constrained")
    path, other, model = folder / "first.tif", folder / "second.tif", folder / "joint.json"
    model.write_text(json.dumps(JOINT_MODEL))
    run = {"EXTENT": "0,1000,0,1000", "CELL_SIZE": 5, "REALIZATIONS": 1, "OUTPUT": path}
    colours = {"Plurigaussian": ROCK_COLOURS, "Excursion set": SIDE_COLOURS, "Boolean": SIDE_COLOURS}
    for axes, (title, (algorithm, parameters)) in zip(figure.subplots(2, 4).flat, FAMILIES.items()):
        if algorithm == "cosimulate":
            headless.run("condsim:cosimulate", **{**run, "EXTENT": "0,1000,0,480"}, MODEL=model, OUTPUT_2=other)
            show(bare(axes, title).inset_axes((0, 0.52, 1, 0.48)), "", path)
            show(axes.inset_axes((0, 0, 1, 0.48)), "", other)
            axes.set_aspect(1)
        else:
            headless.run(f"condsim:{algorithm}", **run, **parameters)
            show(axes, title, path, cmap=colours.get(title))
    return figure


def main(folder: Path) -> None:
    headless = Headless(folder / "profile")
    for draw in (site, volume, cable, rocks):
        name = f"tutorial-{draw.__name__}"
        *_, results = follow(commands_in((DOCS / f"{name}.md").read_text(encoding="utf-8")), headless, folder)
        save(draw(folder, results), name)
    save(families(folder, headless), "families")
    headless.show(ROOT / "scripts" / "screenshot.py")
    shrink("riskmap")
    shrink("layout")
    (folder / "condsim").symlink_to(ROOT)
    nbformat.write(executed(folder, dict(os.environ)), NOTEBOOK)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
