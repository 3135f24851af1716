"""What Qt 6 has dropped is not used. Import-linter sees to it that Qt comes through `qgis.PyQt`."""

import ast
from enum import Enum

from qgis import core, gui
from qgis.PyQt import QtCore, QtGui, QtWidgets, QtXml
from update_catalogues import sources

CLASSES = {
    name: member for module in (core, gui, QtCore, QtGui, QtWidgets, QtXml) for name, member in vars(module).items()
}
GONE = {"exec_", "print_", "QRegExp", "QTextCodec", "QDesktopWidget", "toTime_t", "qApp", "desktop", "fontMetrics"}


def dropped(tree):
    """Enum members that are not named through their enum, and names that are gone."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name) and node.value.id.startswith("Q"):
            member = getattr(CLASSES.get(node.value.id), node.attr, None)
            if isinstance(member, (int, Enum)) and type(member) is not int:
                yield ast.unparse(node)
        yield from GONE & {getattr(node, "attr", ""), getattr(node, "id", "")}


def test_enums_are_scoped_and_no_dropped_name_is_used():
    sample = "Qt.ISODate, Qt.DateFormat.ISODate, Qgis.Critical, Qgis.QGIS_VERSION_INT, dialog.exec_()"
    assert set(dropped(ast.parse(sample))) == {"Qt.ISODate", "Qgis.Critical", "exec_"}
    found = {(name, each) for name, tree in sources() if name.startswith("plugin") for each in dropped(tree)}
    # These are reached only before QGIS 3.38, whose fields take no QMetaType.
    assert found <= {("plugin/features.py", f"QVariant.{kind}") for kind in ("Double", "LongLong", "String")}
