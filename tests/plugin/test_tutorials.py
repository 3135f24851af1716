"""The tutorials' commands run in `qgis_process`, and give the figures that their tables quote."""

import re

import numpy as np
from checkout import ROOT
from qgis.core import QgsVectorLayer
from qgis_session import run
from scipy import stats
from sites import read
from tutorials import commands_in, follow

UNITS = {"ha": 1e4, "m": 1, "m³": 1, "t": 1}
NORMAL_95 = stats.norm.ppf(0.95)
QUANTILE_ERROR = np.sqrt(0.05 * 0.95) / stats.norm.pdf(NORMAL_95)
"""The standard error of a normal law's 5% or 95% quantile, over that of its mean."""


def page(name):
    return (ROOT / "docs" / f"tutorial-{name}.md").read_text(encoding="utf-8")


def results_of(name, headless, folder):
    """The first command only copies the example data, so it is spared the start of another QGIS."""
    (_, _, algorithm, _, *arguments), *commands = commands_in(page(name))
    pairs = (argument.split("=") for argument in arguments)
    run(algorithm.split(":")[1], **{key: folder / value if "OUTPUT" in key else value for key, value in pairs})
    return follow(commands, headless, folder)


def quoted(text):
    """Each output's value in the tables, with the most that rounding has changed it."""
    figures = {}
    for cell, name in re.findall(r"^\|[^|]+\| ([^|]+) \| `(\S+)` \|$", text, re.M):
        numbers, unit = re.findall(r"\d[\d,.]*", cell), UNITS[cell.split()[1]]
        names = [name.replace("…", end) for end in ("MEAN", "P05", "P95")] if "…" in name else [name]
        assert len(numbers) == len(names), cell
        for each, number in zip(names, numbers):
            figures[each] = unit * float(number.replace(",", "")), unit * 0.5 / 10 ** len(number.partition(".")[2])
    return figures


def errors_of(results, name, realizations):
    error = (results[f"{name}_P95"] - results[f"{name}_P05"]) / (2 * NORMAL_95 * np.sqrt(realizations))
    return {f"{name}_MEAN": error, f"{name}_P05": QUANTILE_ERROR * error, f"{name}_P95": QUANTILE_ERROR * error}


def check(text, results, errors):
    """The page and this run each have a Monte Carlo error, and may differ by three of their joint one."""
    figures = quoted(text)
    assert figures.keys() == errors.keys()
    for name, (value, rounding) in figures.items():
        assert abs(results[name] - value) <= 3 * np.sqrt(2) * errors[name] + rounding, (name, results[name])


def test_the_contaminated_site(tmp_path, headless):
    imported, risk, more, plan = results_of("site", headless, tmp_path)
    assert (imported["COUNT"], imported["ANALYTE_COUNT"]) == (155, 4)
    results, count = {**risk, **plan}, len(read(tmp_path / "zinc.tif"))
    errors = {**errors_of(risk, "AREA", count), **errors_of(risk, "BLOCK_AREA", count)}
    # Other realizations would also move blocks across the cut-off, and with them ground between the plan's areas.
    blocks = [(each["prob"], each["coverage"]) for each in QgsVectorLayer(str(tmp_path / "plan.gpkg")).getFeatures()]
    chance, coverage = np.array(blocks).T
    dug = stats.binom.sf(np.floor(count * plan["CUTOFF"]), count, chance)
    errors["AREA_REMOVED"] = moved = 200**2 * np.sqrt(np.sum(coverage**2 * dug * (1 - dug)))
    for name, share in (("AREA_LEFT", plan["CUTOFF"]), ("AREA_NEEDLESS", 1 - plan["CUTOFF"])):
        errors.update({key: np.hypot(error, share * moved) for key, error in errors_of(plan, name, count).items()})
    check(page("site"), results, errors)
    assert (count, plan["CUTOFF"], more["BEST_COUNT"]) == (100, 40 / 120, 10)
    assert 0.15 < more["LOSS_CUT"] < 0.25
    assert "Meuse flood plain" in (tmp_path / "plan.html").read_text(encoding="utf-8")


def test_the_volume(tmp_path, headless):
    volume, _, topsoil = results_of("volume", headless, tmp_path)
    count = len(read(tmp_path / "topsoil.tif"))
    errors = {**errors_of(volume, "VOLUME", count), **errors_of(volume, "TONNAGE", count)}
    check(page("volume"), {**volume, **topsoil}, {**errors, **errors_of(topsoil, "AREA", count)})


def test_the_cable(tmp_path, headless):
    _, results = results_of("cable", headless, tmp_path)
    errors = errors_of(results, "LENGTH", len(read(tmp_path / "bed.tif")))
    check(
        page("cable"), results, {**errors, "LENGTH_ORDER": errors["LENGTH_P95"], "LENGTH_SMOOTH": errors["LENGTH_MEAN"]}
    )
    assert results["LENGTH_SMOOTH"] < results["LENGTH_P05"]


def test_the_rock_types(tmp_path, headless):
    simulated, results = results_of("rocks", headless, tmp_path)
    check(page("rocks"), results, errors_of(results, "AREA", len(read(tmp_path / "rocks.tif"))))
    portlandian = 3
    assert 60**2 * np.sum(read(tmp_path / "likely.tif") == portlandian) < results["AREA_MEAN"]
    assert simulated["R_HAT"] <= 1.05
