"""What a Python function gives back: outputs that load as objects, plot, and show in a notebook."""

from __future__ import annotations

import importlib.util
import io
import json
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, cast

import geopandas
import pandas

from ..errors import CondSimError, InputError
from ..families.file import ModelFile
from ..i18n import tr
from ..jobs.result import Outcome
from ..layers.features import Features
from ..parameters import Kind, Parameter
from ..report.canvas import render
from ..report.html import picture, table, tag
from ..report.plots import frame_map
from ..report.wording import number
from .features import frame_of
from .held import Held
from .pictures import plot_features, plot_raster

_NOT_MAPS = (".json", ".html", ".csv", ".nc", ".vtk", ".qpt")


@dataclass(frozen=True, repr=False)
class SavedModel:
    """A model file's content. It prints its description, and any function takes it as `model`."""

    text: str

    @property
    def variogram(self) -> str | None:
        """The single best variogram, as one would type it, if the family has one."""
        return json.loads(self.text).get("variogram")

    def save(self, path: str | Path) -> Path:
        Path(path).write_text(self.text, encoding="utf-8")
        return Path(path)

    def __repr__(self) -> str:
        return "\n".join(f"{name}: {text}" for name, text in ModelFile.from_json(self.text).model.describe())


@dataclass(frozen=True, eq=False, repr=False)
class Result(Outcome):
    """The outputs by their Processing names in lower case, such as `result["area_mean"]`.

    `summary` is the answer in words, and `notes` is everything that the job logged. `load` gives an output as an
    object. Another function takes the result itself in place of a layer, a stack or a model.
    """

    declared: Sequence[Parameter]

    def load(self, name: str | None = None) -> Any:
        """Return an output, by default the first.

        A raster is a DataArray, a vector layer a GeoDataFrame, a table a DataFrame, and a report its HTML.
        """
        output = self._output(name)
        place, appearance = self[output.name], self.appearances[output.name]
        if output.kind is Kind.RASTER_OUTPUT:
            from .data_arrays import data_array  # Late, since xarray is slow to import.

            return data_array(place, appearance.title, getattr(appearance.colours, "unit", ""))
        content = place.content if isinstance(place, Held) else None
        if isinstance(content, Features) or (output.kind is Kind.VECTOR_OUTPUT and place.suffix.lower() != ".csv"):
            frame = frame_of(content) if isinstance(content, Features) else geopandas.read_file(place)
            is_table = output.geometry == "table"
            return pandas.DataFrame(frame).drop(columns="geometry", errors="ignore") if is_table else frame
        if output.file_name.endswith(".nc"):
            return importlib.import_module("xarray").open_dataset(place)["value"]
        text = Path(place).read_text(encoding="utf-8") if content is None else content
        if output.kind is Kind.VECTOR_OUTPUT or output.file_name.endswith(".csv"):
            return pandas.read_csv(io.StringIO(text))
        return SavedModel(text) if output.name == "output_model" else text

    def plot(self, name: str | None = None, ax: Any = None, band: int = 0) -> Any:
        """Draw a map in the colours that QGIS gives it, by default the main one, and return the axes."""
        output = self._output(name) if name else next(iter(self._maps), None)
        if output is None or output not in self._maps:
            raise InputError(
                tr(
                    "There is no such map. This result has: {names}.",
                    names=", ".join(each.name for each in self._maps) or "–",
                )
            )
        axes = ax or importlib.import_module("matplotlib.pyplot").subplots(layout="constrained")[1]
        appearance, place = self.appearances[output.name], self[output.name]
        if appearance.colours:
            plot_raster(axes, self.load(output.name), appearance.colours, band)
        else:
            plot_features(
                axes,
                self.load(output.name),
                cast(Features, place.content).style if isinstance(place, Held) else appearance.style,
            )
        frame_map(axes, appearance.title)
        axes.set(xlabel="", ylabel="")
        axes.title.set_parse_math(False)
        return axes

    def output_for(self, wanted: Parameter) -> Any:
        """Return the output that an input of another function takes."""
        kinds = {Kind.VECTOR: Kind.VECTOR_OUTPUT, Kind.FILE: Kind.FILE_OUTPUT}
        able = [each for each in self._made if each.kind is kinds.get(wanted.kind, Kind.RASTER_OUTPUT)]
        if wanted.kind is Kind.VECTOR and wanted.geometry not in ("any", "table"):
            able = [each for each in able if each.geometry == wanted.geometry]
        if wanted.kind is Kind.FILE:
            able = [each for each in able if Path(each.file_name).suffix in wanted.suffixes]
        if not able:
            raise InputError(
                tr("The result that is given as {name} holds no {kind}.", name=wanted.name, kind=wanted.kind.value)
            )
        return self[max(able, key=lambda each: (each.name == f"output_{wanted.name}", each.name == "output")).name]

    @property
    def _made(self) -> list[Parameter]:
        return [each for each in self.declared if each.name in self.appearances]

    @property
    def _maps(self) -> list[Parameter]:
        def suffix(name: str) -> str:
            return Path(getattr(self[name], "file_name", self[name])).suffix.lower()

        return [each for each in self._made if suffix(each.name) not in _NOT_MAPS and each.geometry != "table"]

    def _output(self, name: str | None) -> Parameter:
        for each in self._made:
            if name is None or name.lower() == each.name:
                return each
        names = ", ".join(each.name for each in self._made) or "–"
        raise InputError(
            tr(
                "This result holds no '{name}', but only: {names}. Ask for it by a file's name.",
                name=name or "output",
                names=names,
            )
        )

    def _repr_html_(self) -> str:
        parts = [tag("p", self.summary), *(tag("p", text, ' style="color: #b45f06"') for text in self.warnings)]
        # The files may have gone since.
        with suppress(CondSimError, OSError, RuntimeError):
            if self._maps:
                parts.append(
                    picture(
                        render([lambda axes: self.plot(ax=axes)], 4.2, 1, None),
                        self.appearances[self._maps[0].name].title,
                    )
                )
        figures = [
            (name, number(value, 4) if isinstance(value, float) else value)
            for name, value in self.items()
            if name not in self.appearances
        ]
        loaded = tr("Outputs: {names}", names=", ".join(each.name for each in self._made))
        return "\n".join([*parts, table(figures, ()) if figures else "", tag("small", loaded) if self._made else ""])
