"""Cokriging against gstat, the law of co-simulation, and the fit of a coregionalization."""

import json
from dataclasses import replace

import numpy as np
import pandas
import pytest
from checkout import EXAMPLES, FIXTURES
from laws import OneDeviate, linear_in_few_deviates, prepared
from scipy import stats
from sites import fixture_table, header, read, values_at

from condsim import core
from condsim.core.families.coregional.field import CoregionalField
from condsim.core.families.coregional.fit import fit_coregional
from condsim.core.families.file import ModelFile
from condsim.core.families.gaussian.options import FitOptions
from condsim.core.feedback import Feedback
from condsim.core.fields.deviates import Deviates
from condsim.core.fields.gaussian_field import DirectLimits
from condsim.core.inference.sample_variogram import cross_variogram
from condsim.core.samples.conditions import Conditions
from condsim.core.samples.observations import Observations
from condsim.core.sampling.chains import ChainPlan
from condsim.core.sampling.stream import realizations
from condsim.core.space.grid import Grid
from condsim.core.space.site import Site
from condsim.core.space.targets import Targets

QUIET = Feedback()
SAVED = FIXTURES / "format-1" / "coregionalization.json"
MODEL = ModelFile.read(SAVED).model
JURA = pandas.read_csv(EXAMPLES / "jura.csv")
PATCHY = JURA.assign(Cd=JURA.Cd[JURA.index % 3 == 0], Ni=JURA.Ni[JURA.index % 2 == 0], Zn=JURA.Zn[JURA.index % 5 > 0])
SAMPLES = [Observations(*PATCHY[["x", "y", name]].dropna().to_numpy().T) for name in MODEL.names]


def joint_covariance(model, first, second):
    """Between lists of each variable's points, in turn."""

    def block(a, b):
        east, north = first[a][0][:, None] - second[b][0], first[a][1][:, None] - second[b][1]
        return model.covariance(east, north)[..., a, b] + model.nugget[a][b] * (np.hypot(east, north) < 1e-9)

    return np.block([[block(a, b) for b in range(len(second))] for a in range(len(first))])


@pytest.mark.parametrize("kind", ["ordinary", "simple"])
def test_cokriging_agrees_with_gstat(kind):
    table = fixture_table("gstat_jura.csv")
    known = tuple(each._replace(mean=each.estimated_mean) for each in MODEL.variables)
    model = replace(MODEL, variables=known) if kind == "simple" else MODEL
    mean, covariance = model.krige(SAMPLES, (table["x"], table["y"]), QUIET)
    for a, name in enumerate(MODEL.names):
        np.testing.assert_allclose(mean[a], table[f"{kind}.{name}.pred"], atol=1e-6, rtol=0)
        np.testing.assert_allclose(covariance[a, a], table[f"{kind}.{name}.var"], atol=1e-6, rtol=0)
        for b, other in enumerate(MODEL.names[:a]):
            np.testing.assert_allclose(covariance[a, b], table[f"{kind}.cov.{other}.{name}"], atol=1e-6, rtol=0)


@pytest.mark.parametrize(
    "limits", [DirectLimits(), pytest.param(DirectLimits(0, 0), marks=pytest.mark.slow)], ids=["direct", "fast"]
)
def test_cosimulation_has_the_cokriging_mean_and_every_error_covariance(limits):
    grid, generator = Grid(0, 400, 80, 80, 5, 6), np.random.default_rng(0)
    x, y = np.append(generator.uniform(-50, 500, 8), 120), np.append(generator.uniform(-50, 450, 8), 200)
    samples = [
        Observations(x[kept], y[kept], np.exp(generator.normal(0, 0.4, x[kept].size)))
        for kept in (slice(3), slice(2, 9), slice(0, 8, 2))
    ]
    covariance = MODEL.covariance.scaled(1 / MODEL.covariance.deviations)
    system = MODEL.system(samples, QUIET)
    field = CoregionalField(covariance, grid, system, QUIET, limits)
    field.parts = [(mix, list(map(linear_in_few_deviates, priors)), sums) for mix, priors, sums in field.parts]
    none = OneDeviate(-1)
    mean = field.draw(none).ravel().astype(complex)
    columns = np.array([field.draw(OneDeviate(index)).ravel() - mean for index in range(none.used)])

    cells, points = [grid.centres()] * 3, [each.points for each in samples]
    bordered = np.block(
        [[joint_covariance(covariance, points, points), system.design], [system.design.T, np.zeros((3, 3))]]
    )
    right = np.vstack([joint_covariance(covariance, points, cells), np.repeat(np.eye(3), grid.size, axis=1)])
    solution = np.linalg.solve(bordered, right)
    np.testing.assert_allclose(mean.real, solution[:-3].T @ system.values, atol=0.01)
    exact = joint_covariance(covariance, cells, cells) - solution.T @ right
    np.testing.assert_allclose(columns.T @ columns.conj(), exact, atol=0.02 if limits.points == 0 else 1e-5)


def test_unconditional_cosimulation_reproduces_the_cross_covariances():
    grid = Grid(0, 0, 60, 60, 45, 45)
    source = prepared(MODEL, grid)
    fields = np.array([each for batch in range(100) for each in source.scores(Deviates(1, batch))])
    fields = (fields - np.array([0, 2.9, 4.2])[:, None]).reshape(-1, 3, *grid.shape)
    for rows, columns in ((0, 0), (0, 2), (5, 3)):
        first, second = fields[:, :, rows:, columns:], fields[:, :, : 45 - rows, : 45 - columns]
        products = np.einsum("raij,rbij->rab", first, second) / first[0, 0].size
        exact = MODEL.covariance.covariance(*grid.lag(np.array(rows), np.array(columns))) + np.array(
            MODEL.covariance.nugget
        ) * (rows + columns == 0)
        assert np.all(np.abs(products.mean(axis=0) - exact) < 4 * stats.sem(products))


@pytest.mark.slow
def test_the_fit_finds_a_correlation_between_variables_that_share_no_place():
    truth = replace(
        MODEL.covariance,
        nugget=((0.05, 0), (0, 0.2)),
        structures=MODEL.covariance.structures[1:],
        sills=(((1, -1.6), (-1.6, 4)),),
    )
    generator, found = np.random.default_rng(0), []
    for _ in range(3):
        points = [tuple(5000 * generator.random((2, count))) for count in (120, 160)]
        values = np.split(
            np.linalg.cholesky(joint_covariance(truth, points, points)) @ generator.standard_normal(280), [120]
        )
        samples = [Observations(*where, 10 + each) for where, each in zip(points, values)]
        fitted = fit_coregional(
            "ab", samples, FitOptions(transform="none", structure="exponential", anisotropy="off"), QUIET
        ).covariance
        sills = fitted.covariance(np.array(100.0), np.array(0.0))
        found.append(sills[0, 1] / np.sqrt(sills[0, 0] * sills[1, 1]))
    assert np.median(found) == pytest.approx(-0.8, abs=0.15)


def test_the_cross_variogram_is_the_same_from_shared_places_and_from_separate_ones():
    generator, truth = np.random.default_rng(0), MODEL.covariance
    here, there = (tuple(4000 * generator.random((2, 250))) for _ in range(2))
    points, found = [here, tuple(map(np.append, here, there))], []
    for a, b, apart in (
        np.split(each, 3)
        for each in generator.standard_normal((30, 750)) @ np.linalg.cholesky(joint_covariance(truth, points, points)).T
    ):
        found.append(
            [
                cross_variogram((here, a), other, truth.total[:2, :2], QUIET).values[:6]
                for other in ((here, b), (there, apart))
            ]
        )
    gaps = np.diff(found, axis=1)[:, 0]
    assert np.all(np.abs(gaps.mean(axis=0)) < 4 * stats.sem(gaps))


def test_nickel_and_zinc_improve_the_map_of_sparse_cadmium(tmp_path):
    sparse, held = JURA.assign(Cd=PATCHY.Cd), JURA[PATCHY.Cd.isna()]
    job = {
        "input": sparse,
        "field": "Cd",
        "formula": "log(Cd)",
        "transform": "log",
        "cell_size": 30,
        "structure": "exponential",
    }
    maps = (
        core.krigepower(output=tmp_path / f"{len(others)}.tif", fields=others, **job)["output"]
        for others in (["Ni", "Zn"], [])
    )
    helped, alone = (np.mean((values_at(path, held.x, held.y)[:, 0] - np.log(held.Cd)) ** 2) for path in maps)
    assert helped < 0.8 * alone


def test_each_variable_gets_a_stack_that_honours_its_samples(tmp_path):
    x, y = JURA.x[0], JURA.y[0]
    job = {"model": SAVED, "extent": (x - 50, y - 450, x + 450, y + 50), "cell_size": 100, "realizations": 6}
    result = core.cosimulate(
        PATCHY.drop(columns="Zn"),
        other_input=PATCHY[["x", "y", "Zn"]].assign(x=PATCHY.x + 0.01 * PATCHY.Ni.notna()),
        folder=tmp_path,
        **job,
    )
    stacks = [result[name] for name in ("output", "output_2", "output_3")]
    assert [header(path)["tags"]["CONDSIM_VARIABLE"] for path in stacks] == ["Cd", "Ni", "Zn"]
    assert [np.unique(values_at(path, x, y)).size for path in stacks] == [1, 1, 6]
    assert values_at(stacks[1], x, y)[0, 0] == np.float32(JURA.Ni[0])
    assert "output_4" not in result
    assert result["report"].read_text().count("<img") == 1
    ratio = core.simulatepower(PATCHY, None, "Cd / Zn", output=tmp_path / "ratio.tif", threads=3, **job)["output"]
    np.testing.assert_allclose(read(ratio), read(stacks[0]) / read(stacks[2]), rtol=1e-5)


def test_a_saved_file_opens_whole():
    assert ModelFile.read(SAVED).to_json() == SAVED.read_text().replace('"format": 1', '"format": 2')


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"nugget": [[1, 2, 0], [2, 1, 0], [0, 0, 1]]}, "not a covariance matrix"),
        ({"nugget": [[1, 0.1, 0], [0, 1, 0], [0, 0, 1]]}, "not a covariance matrix"),
        ({"nugget": [[1, 0], [0, 1]]}, "a row and a column"),
        ({"nugget": []}, "a row and a column"),
        ({"structures": [{"variogram": "2 cubic(5)", "sills": []}]}, "with the sill 1"),
        ({"variables": []}, "its own name"),
    ],
)
def test_a_bad_file_is_explained(change, message):
    with pytest.raises(core.ModelError, match=message):
        ModelFile.from_json(json.dumps({**json.loads(SAVED.read_text()), **change}))


@pytest.mark.slow
def test_a_non_detect_has_the_law_of_rejection_sampling():
    x, y, count = np.array([0, 90, 200.0]), np.array([0, 40, 10.0]), 4000
    model = replace(MODEL, variables=tuple(each._replace(mean=each.estimated_mean) for each in MODEL.variables))
    values = [
        each.transform.inverse(each.mean + np.array([0.1, -0.2, 0.3]) * deviation)
        for each, deviation in zip(model.variables, model.covariance.deviations)
    ]
    samples = [Observations(x, y, each) for each in values]
    hidden = [replace(samples[0], low=np.array([values[0][0], -np.inf, values[0][2]]), high=values[0]), *samples[1:]]
    targets = Targets.at(np.array([90, 100.0]), np.array([40, 50.0]))
    site = Site(targets, np.ones((1, 2), bool), np.zeros((2, 0)))

    def drawn(variables):
        sampler = model.prepare(site, Conditions(variables), ChainPlan(1, 400), QUIET)
        return np.array(list(realizations(sampler, count, 1, 1, QUIET)))[:, 0, 0]

    found, free = drawn(hidden), drawn([samples[0].subset(np.array([0, 2])), *samples[1:]])
    kept = free[free[:, 0] < values[0][1]]
    assert found[:, 0].max() <= values[0][1] * (1 + 1e-5)
    assert np.all(
        np.abs(found.mean(axis=0) - kept.mean(axis=0)) < 4 * kept.std(axis=0) * np.sqrt(1 / count + 1 / len(kept))
    )


def test_a_joint_ensemble_opens_whole_and_its_correlations_vary():
    path = FIXTURES / "format-2" / "coregionalization.json"
    file = ModelFile.read(path)
    assert (len(file.model.members), file.to_json()) == (25, path.read_text())
    best, *drawn = (
        each.covariance.total[0, 1] / each.covariance.deviations.prod() for each in (file.model, *file.model.members)
    )
    assert np.quantile(drawn, 0.1) < best < np.quantile(drawn, 0.9)
