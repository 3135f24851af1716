"""Random numbers for one batch of realizations."""

from __future__ import annotations

import math
from collections import defaultdict

import numpy as np

from ..arrays import Array, pieces


class Tally(defaultdict[str, list[float]]):
    """Figures that a sampler notes while it draws, by their name."""

    def __init__(self, *_: object) -> None:
        """Ignore the arguments: a copy is handed the default factory, which is always the same."""
        super().__init__(list)

    def absorb(self, other: Tally) -> None:
        for name, figures in other.items():
            self[name] += figures


class Deviates:
    """Random numbers that depend only on the seed and the batch's index. The `tally` goes back with the batch."""

    def __init__(self, seed: int, batch: int) -> None:
        self.batch, self.tally = batch, Tally()
        self.generator = np.random.Generator(np.random.SFC64(np.random.SeedSequence(seed, spawn_key=(batch,))))

    def pairs(self, count: int, scale: Array | float = 1.0) -> Array:
        """Complex numbers whose two parts are independent normals with standard deviation `scale`.

        Box-Muller in single precision runs on vector instructions, several times faster than NumPy's own
        normals. Its 32-bit uniforms end the tails at 6.7 standard deviations.
        """
        pairs = np.empty(count, np.complex64)
        scales = np.broadcast_to(np.asarray(scale, np.float32), count)
        for part in pieces(count, budget=1 << 16):
            size = part.stop - part.start
            bits = self.generator.bit_generator.random_raw(size).view(np.uint32)
            radius = bits[:size].astype(np.float32)
            radius += np.float32(0.5)
            radius *= np.float32(2.0**-32)
            np.log(radius, out=radius)
            radius *= np.float32(-2)
            np.sqrt(radius, out=radius)
            radius *= scales[part]
            angle = bits[size:].view(np.int32).astype(np.float32)
            angle *= np.float32(math.pi * 2.0**-31)
            np.multiply(np.cos(angle), radius, out=pairs.real[part])
            np.multiply(np.sin(angle), radius, out=pairs.imag[part])
        return pairs
