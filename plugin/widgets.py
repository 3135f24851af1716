"""The widgets for choices and numbers, in dialogs, batch tables and the model designer."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterDefinition
from qgis.gui import (
    QgsAbstractProcessingParameterWidgetWrapper,
    QgsGui,
    QgsProcessingGui,
)
from qgis.PyQt.QtCore import QLocale
from qgis.PyQt.QtWidgets import QComboBox, QLineEdit, QWidget

from .vectors import plain

_THOUSANDS_OR_DECIMALS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")


class ChoiceWrapper(QgsAbstractProcessingParameterWidgetWrapper):
    """A list of choices in words, whose value is the stored one."""

    def createWidget(self) -> QWidget:
        definition, box = self.parameterDefinition(), QComboBox()
        for label, value in zip(definition.metadata()["widget_wrapper"]["labels"], definition.options()):
            box.addItem(label, value)
        box.setToolTip(definition.toolTip())
        box.currentIndexChanged.connect(lambda _: self.widgetValueHasChanged.emit(self))
        return box

    def setWidgetValue(self, value: Any, context: QgsProcessingContext) -> None:
        box = self.wrappedWidget()
        box.setCurrentIndex(box.findData(plain(value) or self.parameterDefinition().defaultValue()))

    def widgetValue(self) -> Any:
        return self.wrappedWidget().currentData()


class NumberWrapper(QgsAbstractProcessingParameterWidgetWrapper):
    """A line for a number of any size. Unlike a spin box it can start empty, and it rounds nothing."""

    def createWidget(self) -> QWidget:
        line = QLineEdit()
        line.setToolTip(self.parameterDefinition().toolTip())
        line.textChanged.connect(lambda _: self.widgetValueHasChanged.emit(self))
        return line

    def setWidgetValue(self, value: Any, context: QgsProcessingContext) -> None:
        text = "" if plain(value) is None else str(value).removesuffix(".0")
        self.wrappedWidget().setText(text.replace(".", QLocale().decimalPoint()))

    def widgetValue(self) -> Any:
        """Return the number, with either decimal mark. Text that is none, or is in doubt, is refused by QGIS."""
        text = self.wrappedWidget().text().strip()
        if QLocale().decimalPoint() not in text and _THOUSANDS_OR_DECIMALS.fullmatch(text):
            return f"{text}?"
        try:
            return float(text.replace(",", "."))
        except ValueError:
            return text or None


class Widget:
    """The class that a parameter's metadata name, which Processing calls for its widget.

    A factory in QGIS's registry would be the newer way, but the bindings destroy a wrapper that Python makes there.
    """

    def __new__(cls, definition: QgsProcessingParameterDefinition, dialog: Any, *_: int, **settings: Any) -> Any:
        labels, kinds = settings.get("labels", []), QgsProcessingGui.WidgetType
        if type(dialog).__name__ != "ModelerParametersDialog":
            kind = kinds.Batch if type(dialog).__name__ == "BatchAlgorithmDialog" else kinds.Standard
            return (ChoiceWrapper if labels else NumberWrapper)(definition, kind)
        # The designer's own widget also takes a model's inputs and expressions.
        registry = QgsGui.processingGuiRegistry()
        widget = registry.createModelerParameterWidget(dialog.model, dialog.childId, definition, dialog.context)
        for box in widget.findChildren(QComboBox) if labels else ():
            if [box.itemData(index) for index in range(box.count())] == definition.options():
                for index, label in enumerate(labels):
                    box.setItemText(index, label)
        return widget
