"""Many samples of a known field, scattered or along survey lines."""

import numpy as np

SIDE = 1000.0


def places(layout, count, generator):
    """Lines run east, wander a little, and are sampled forty times more closely than they are spaced."""
    if layout == "scattered":
        return generator.random((2, count)) * SIDE
    lines = round((count / 40) ** 0.5)
    line, along = np.arange(count) % lines, (np.arange(count) + generator.random(count)) / count * SIDE
    return np.array([along, (line + 0.5 + 0.1 * np.sin(along / 60 + line)) * SIDE / lines])


def exponential_field(points, reach, generator, waves=2000):
    """A sum of cosines with the spectrum of exp(−3h/reach). A nugget stands for the share that so few waves miss."""
    radius = 3 / reach * np.sqrt(np.geomspace(1, 1e-4, waves + 1)[1:] ** -2 - 1)
    shares = -np.diff(np.geomspace(1, 1e-4, waves + 1))
    angle, phase = 2 * np.pi * generator.random((2, waves))
    field = 0.01 * generator.standard_normal(len(points[0]))
    for frequency, turn, shift, share in zip(radius, angle, phase, shares):
        field += np.sqrt(2 * share) * np.cos(frequency * (np.cos(turn) * points[0] + np.sin(turn) * points[1]) + shift)
    return field
