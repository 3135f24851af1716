"""The `condsim` Processing provider."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.version import VERSION
from .algorithms.blocks import Blocks
from .algorithms.compare import Compare
from .algorithms.connectivity import Connectivity
from .algorithms.cosimulate import Cosimulate
from .algorithms.curves import Curves
from .algorithms.exampledata import ExampleData
from .algorithms.explore import Explore
from .algorithms.fit import Fit
from .algorithms.fitdiffusion import FitDiffusion
from .algorithms.fitplurigaussian import FitPlurigaussian
from .algorithms.fitsubstitution import FitSubstitution
from .algorithms.importsamples import ImportSamples
from .algorithms.krige import Krige
from .algorithms.krigediffusion import KrigeDiffusion
from .algorithms.krigepower import KrigePower
from .algorithms.probability import Probability
from .algorithms.profile import Profile
from .algorithms.remediate import Remediate
from .algorithms.riskmap import Riskmap
from .algorithms.simulate import Simulate
from .algorithms.simulateboolean import SimulateBoolean
from .algorithms.simulatediffusion import SimulateDiffusion
from .algorithms.simulateexcursion import SimulateExcursion
from .algorithms.simulateplurigaussian import SimulatePlurigaussian
from .algorithms.simulatepower import SimulatePower
from .algorithms.simulatesubstitution import SimulateSubstitution
from .algorithms.summarize import Summarize
from .algorithms.validate import Validate
from .algorithms.zones import Zones
from .models import BundledModel

_RESOURCES = Path(__file__).parents[1] / "resources"
ALGORITHMS = (
    Riskmap,
    ExampleData,
    ImportSamples,
    Simulate,
    Summarize,
    Probability,
    Blocks,
    Explore,
    Fit,
    Validate,
    Krige,
    Zones,
    Profile,
    Curves,
    Remediate,
    Compare,
    FitSubstitution,
    SimulateSubstitution,
    FitPlurigaussian,
    SimulatePlurigaussian,
    SimulateExcursion,
    SimulateBoolean,
    Connectivity,
    KrigePower,
    SimulatePower,
    Cosimulate,
    FitDiffusion,
    KrigeDiffusion,
    SimulateDiffusion,
)


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "condsim"

    def name(self) -> str:
        return "CondSim"

    def versionInfo(self) -> str:
        return VERSION

    def svgIconPath(self) -> str:
        return str(_RESOURCES / "icon.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        return [("GTiff", extension) for extension in self.supportedOutputRasterLayerExtensions()]

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        # A model finds its steps through the registry, so it can load only once this provider is in it.
        if self.parent():
            for path in sorted((_RESOURCES / "models").glob("*.model3")):
                self.addAlgorithm(BundledModel(path))
