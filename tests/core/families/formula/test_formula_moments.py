"""The formula's parser, and its moments against the reference values and against plain integration."""

import math

import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from scipy import integrate, stats
from sites import reference_cases

from condsim.core import InputError, ModelError, PowerLaw
from condsim.core.covariance.text import parse_variogram
from condsim.core.families.formula.expression import Expression
from condsim.core.families.formula.moments import FormulaMoments
from condsim.core.families.formula.text import parse_formula
from condsim.core.families.gaussian.kriging import krige
from condsim.core.families.gaussian.model import GaussianModel
from condsim.core.feedback import Feedback
from condsim.core.inference.transforms import BoxCox, Identity, Log
from condsim.core.samples.observations import Observations


def law(formula, inputs, negative_base="signed"):
    return PowerLaw(formula.format(**inputs), inputs["m"], inputs["sd"], negative_base)


def moments(text, mean, covariance, transforms, notes=None):
    expression = Expression(parse_formula(text), "zero", tuple("abcde"[: len(mean)]), transforms)
    feedback = Feedback(on_note=(notes if notes is not None else []).append)
    found = FormulaMoments(expression, np.array(mean, float)[:, None], np.array(covariance, float)[..., None], feedback)
    return [each[0] for each in found.mean_and_deviation()]


def corrected_variance(inputs):
    model = GaussianModel(Identity(), parse_variogram("1 exponential(6)"))
    kriged = krige(
        model,
        Observations(inputs["x"], np.zeros(3), np.zeros(3)),
        (np.array([inputs["x0"]]), np.zeros(1)),
        None,
        Feedback(),
    )
    return (kriged.variance - 2 * kriged.lagrange)[0]


REFERENCES = {
    "power_moment_integer": lambda case: law("base^{p}", case).mean(),
    "power_variance": lambda case: law("base^{p}", case).variance(),
    "power_moment_noninteger": lambda case: [
        law("base^{p}", case, each).mean() for each in ("absolute", "signed", "zero")
    ],
    "power_times_exponential": lambda case: law("base^{p} * exp({q}*base)", case).mean(),
    "power_covariance": lambda case: law("base^{p}", case).covariance(case["rho"], law("base^{q}", case)),
    "lognormal_covariance": lambda case: law("exp({q}*base)", case).covariance(case["rho"]),
    "ordinary_kriging_correction": corrected_variance,
}


@pytest.mark.parametrize("key", REFERENCES)
def test_the_reference_values(key):
    for case in reference_cases(key):
        assert REFERENCES[key](case["inputs"]) == pytest.approx(
            case["value"], rel=case["tolerance"], abs=case["tolerance"]
        )


def test_the_taylor_sums_converge_to_lognormal_kriging():
    sums = ["+".join(f"base^{power}/{math.factorial(power)}" for power in range(terms)) for terms in (3, 6, 10, 18)]
    errors = [abs(PowerLaw(text, 1.2, 0.7).mean() / math.exp(1.2 + 0.7**2 / 2) - 1) for text in sums]
    assert errors == sorted(errors, reverse=True)
    assert errors[-1] < 1e-6


FUNCTIONS = {
    "1 + 2*base - 0.5*base^3": lambda z: 1 + 2 * z - 0.5 * z**3,
    "-base^2 * exp(-base/2) + 2^base": lambda z: -(z**2) * np.exp(-z / 2) + 2**z,
    "(3*base)^1.5 - abs(base)": lambda z: (3 * max(z, 0)) ** 1.5 - abs(z),
    "sqrt(base - 1)": lambda z: max(z - 1, 0) ** 0.5,
    "min(base, 1) / (1 + base**2)": lambda z: min(z, 1) / (1 + z * z),
    "log10(1 + exp(base))": lambda z: np.log10(1 + np.exp(z)),
}


@example("sqrt(base - 1)", 0.0, 0.5)
@given(st.sampled_from(sorted(FUNCTIONS)), st.floats(-1, 30), st.floats(0.01, 2))
def test_closed_forms_and_quadrature_agree_with_plain_integration(text, mean, sd):
    def expected(function):
        ends = mean + 14 * sd * np.array([-1, 1])
        kinks = [kink for kink in (0, 1, mean) if ends[0] < kink < ends[1]]
        density = lambda z: math.exp(-(((z - mean) / sd) ** 2) / 2) / (sd * math.sqrt(2 * math.pi))  # noqa: E731
        return integrate.quad(lambda z: function(z) * density(z), *ends, points=kinks, epsabs=1e-13, limit=200)[0]

    found, exact = PowerLaw(text, mean, sd), expected(FUNCTIONS[text])
    assert found.mean() == pytest.approx(exact, rel=1e-6, abs=1e-7)
    assert found.variance() == pytest.approx(expected(lambda z: (FUNCTIONS[text](z) - exact) ** 2), rel=1e-5, abs=1e-7)


def test_terms_that_cancel_do_not_lose_the_answer():
    found = PowerLaw("(base - 1000)^6", 1000, 0.5)
    assert (found.mean(), found.variance()) == pytest.approx((15 / 2**6, (10395 - 225) / 2**12))


def test_correlated_bases_have_the_moments_of_a_quadratic_form_and_of_a_lognormal_ratio():
    mean, covariance, form = np.array([1.0, -2]), np.array([[0.5, -0.3], [-0.3, 0.8]]), np.array([[0.3, 1], [1, -1]])
    both = form @ covariance
    exact = mean @ form @ mean + np.trace(both), np.sqrt(2 * np.trace(both @ both) + 4 * mean @ both @ form @ mean)
    assert moments("0.3*a^2 + 2*a*b - b^2", mean, covariance, (Identity(),) * 2) == pytest.approx(exact)
    ratio = stats.lognorm(np.sqrt(0.25 * 0.5 + 0.8 + 0.3), scale=np.exp(2.5))
    assert moments("sqrt(a)/b", mean, covariance, (Log(),) * 2) == pytest.approx((ratio.mean(), ratio.std()))


@pytest.mark.parametrize("count", [2, 3, 4, 5])
def test_the_lattice_agrees_with_the_closed_form(count):
    text, notes = "a^2/b + " + "*".join("abcde"[:count]), []
    law = np.linspace(0, 1, count), 0.05 * np.eye(count) + 0.02
    found = moments(text, *law, (BoxCox(power=0),) * count, notes)
    assert found == pytest.approx(moments(text, *law, (Log(),) * count), rel=2e-3)
    assert "quadrature" in notes[-1].text


@pytest.mark.parametrize(
    ("text", "transform", "message"),
    [
        ("1/a", Identity(), "no mean: it divides"),
        ("a^-0.7", Identity(), "no standard deviation"),
        ("1/(a - 1)^2", Log(), "no mean: it divides"),
        ("1/sqrt(a)", Identity(lower=0), "no mean: it divides"),
        ("log(a)", Identity(), "no mean: it takes the logarithm"),
        ("exp(a^2)", Identity(), "no mean: it grows"),
        ("exp(0.3*a^2)", Identity(), "no standard deviation: it grows"),
        ("exp(0.001*a)", Log(), "no mean: it grows"),
    ],
)
def test_a_moment_that_does_not_exist_is_refused(text, transform, message):
    with pytest.raises(ModelError, match=message):
        moments(text, [1.2], [[1]], (transform,))


@pytest.mark.parametrize(
    "text", ["max(b - 9, 0)", "min(1, sqrt(0.05/(a^2*b)))", "exp(-1/a^2)", "exp(b)/(1 + exp(b))", "b/max(a, 0.1)"]
)
def test_formulas_that_only_look_dangerous_have_their_moments(text):
    mean, covariance, transforms = [0.4, 1.0], np.array([[0.09, 0.03], [0.03, 0.25]]), (Identity(), Log())
    drawn = Expression(parse_formula(text), "zero", ("a", "b"), transforms)(
        np.random.default_rng(0).multivariate_normal(mean, covariance, 10**6).T
    )
    assert moments(text, mean, covariance, transforms) == pytest.approx(
        [drawn.mean(), drawn.std()], abs=0.03 * drawn.std()
    )


def test_the_density_and_distribution_function_sum_over_the_roots():
    values, square = np.array([0.01, 0.5, 2, 9]), stats.ncx2(1, (1.2 / 0.7) ** 2, scale=0.49)
    np.testing.assert_allclose(PowerLaw("base^2", 1.2, 0.7).density(values), square.pdf(values), rtol=1e-6)
    np.testing.assert_allclose(PowerLaw("base^2", 1.2, 0.7).cdf([-1, *values]), square.cdf([-1, *values]), atol=1e-9)
    assert PowerLaw("base^1.5", 0.3, 1).cdf(0) == pytest.approx(stats.norm.cdf(-0.3))
    assert PowerLaw("exp(-base)", 0, 1).density(2) == pytest.approx(stats.lognorm.pdf(2, 1))


def test_covariances_are_exact_or_first_order():
    square = PowerLaw("base^2", 0, 1.5)
    assert (square.covariance(0.6), square.covariance(0.6, first_order=True)) == pytest.approx((2 * 0.36 * 1.5**4, 0))
    assert PowerLaw("base^3", 2, 0.5).covariance(0.4, first_order=True) == pytest.approx(144 * 0.4 * 0.25)
    for correlation in (-0.5, 0.6, 1):
        folded = 2 / math.pi * (math.sqrt(1 - correlation**2) + correlation * math.asin(correlation) - 1)
        assert PowerLaw("abs(base)", 0, 1).covariance(correlation) == pytest.approx(folded, abs=1e-7)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("2 base", "character 3, '2 ▶base': an operator"),
        ("exp(base", r"character 9, .*'\)' is missing"),
        ("1 + sin(base)", "character 5, .*the functions are"),
        ("base^^2", "character 6"),
        ("0,5*base", "character 2"),
        ("base + 1/0", "no finite value"),
        ("__import__('os')", "the functions are"),
        ("(" * 100 + "base" + ")" * 100, "nested more than 30"),
        ("base" + "+base" * 200, "longer than 500"),
        ("2^3", "no variable"),
    ],
)
def test_errors_point_to_the_place(text, message):
    with pytest.raises(InputError, match=message):
        parse_formula(text)


def test_signs_powers_and_quoted_names_bind_as_in_mathematics():
    expression = Expression(
        parse_formula('-"a b"^2^3 / 4 − 2**-1 * x'), names=("a b", "x"), transforms=(Identity(),) * 2
    )
    assert expression(np.array([2.0, 10])) == -(2**8) / 4 - 5


PIECES = [
    "base",
    "2",
    "0",
    "0.5",
    "-1",
    "1e300",
    "+",
    "-",
    "*",
    "/",
    "^",
    "(",
    ")",
    "exp(",
    "log(",
    "max(",
    ",",
    "abs(",
]
FORMULAS = st.recursive(
    st.sampled_from(["base", "base", "2", "0", "0.5", "-1.5", "700"]),
    lambda inner: (
        st.builds("({}){}({})".format, inner, st.sampled_from("+-*/^"), inner)
        | st.builds("{}({})".format, st.sampled_from(["exp", "log", "abs", "sqrt"]), inner)
    ),
    max_leaves=5,
)


@given(FORMULAS | st.lists(st.sampled_from(PIECES), max_size=8).map("".join) | st.text(max_size=6))
def test_any_text_gives_finite_moments_or_a_typed_error(text):
    try:
        found = PowerLaw(text, 1.2, 0.7)
        assert math.isfinite(found.mean() + found.variance())
    except InputError as error:
        assert str(error)
