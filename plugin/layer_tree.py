"""Where the results of a run go in the layer panel: one map in view, under the samples, and the rest in a group."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple, cast

from qgis.core import (
    QgsLayerTree,
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsLayerTreeNode,
    QgsRasterLayer,
    QgsRenderContext,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import Qt

_OURS = "condsim/run"


class Loaded(NamedTuple):
    """A result's layer by its id, the `group` of its run, and whether it is to be in view."""

    layer: str
    group: str
    is_in_view: bool


def arrange(root: QgsLayerTreeGroup, results: Sequence[Loaded], samples: Collection[str]) -> None:
    """Put the `results`, in order, over the topmost layer that covers ground, and the `samples` over them."""
    own = {each.layer for each in results}
    cover = next((node for node in root.findLayers() if node.layerId() not in own and _covers_ground(node)), None)
    beneath = root.findLayers()[root.findLayers().index(cover) :] if cover is not None else []
    parent = cover.parent() if cover is not None else root

    def place(node: QgsLayerTreeNode) -> None:
        parent.insertChildNode(len(parent.children()) if cover is None else parent.children().index(cover), node)

    for node in beneath:
        if node.layerId() in samples and node.layerId() not in own:
            _move(node, node.itemVisibilityChecked(), place)
    groups, is_covered = dict[str, list[QgsLayerTreeLayer]](), False
    nodes_of = {each: found for each in results if (found := root.findLayer(each.layer)) is not None}
    rasters = {each for each, found in nodes_of.items() if isinstance(found.layer(), QgsRasterLayer)}
    for each in sorted(nodes_of, key=lambda each: each.is_in_view and each in rasters):
        if each.is_in_view and not is_covered:
            is_covered = each in rasters
            _move(nodes_of[each], True, place)
        else:
            groups.setdefault(each.group, []).append(nodes_of[each])
    for name, nodes in groups.items():
        group = QgsLayerTreeGroup(name)
        group.setCustomProperty(_OURS, True)
        place(group)
        for node in nodes:
            _move(node, False, group.addChildNode)
    _remove_empty_groups(root)


def _move(node: QgsLayerTreeLayer, is_ticked: bool, insert: Callable[[QgsLayerTreeNode], None]) -> None:
    moved = cast(QgsLayerTreeLayer, node.clone())
    moved.setItemVisibilityChecked(is_ticked)
    moved.setExpanded(is_ticked)
    insert(moved)
    node.parent().removeChildNode(node)


def _covers_ground(node: QgsLayerTreeLayer) -> bool:
    """Whether a layer is in view and hides what lies beneath it, as points, lines and bare outlines do not."""
    layer = node.layer()
    if layer is None or not node.isVisible():
        return False
    if not isinstance(layer, QgsVectorLayer):
        return True
    if layer.geometryType() != QgsWkbTypes.GeometryType.PolygonGeometry or not layer.renderer():
        return False
    parts = (part for symbol in layer.renderer().symbols(QgsRenderContext()) for part in symbol.symbolLayers())
    return any(
        part.brushStyle() != Qt.BrushStyle.NoBrush
        if part.layerType() == "SimpleFill"
        else "Line" not in part.layerType()
        for part in parts
    )


def _remove_empty_groups(parent: QgsLayerTreeNode) -> None:
    for group in filter(QgsLayerTree.isGroup, parent.children()):
        _remove_empty_groups(group)
        if group.customProperty(_OURS) and not group.children():
            parent.removeChildNode(group)
