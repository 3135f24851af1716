"""Files that appear whole or not at all: each is written in a scratch folder, and all are moved at the end."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, ExitStack, suppress
from pathlib import Path
from unicodedata import normalize

from ..errors import OutputError, writing
from ..i18n import tr
from .scratch import claim, scratch_in

Release = Callable[[Sequence[Path]], AbstractContextManager[object]]
"""A context in which the host program lets go of these files, and after which it reads them anew."""


class Staging:
    """A context manager that puts files in place only if its block ends without an error.

    Otherwise the folders that were made for them are removed too.
    """

    def __init__(self, release: Release) -> None:
        self._release = release
        self._replaced: list[Path] = []
        self._scratch: dict[Path, Path] = {}
        self._tidying = ExitStack()

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, kind: type[BaseException] | None, *_: object) -> None:
        with self._tidying:
            if kind is None:
                with self._release(self._replaced):
                    self._put_all_in_place()

    def stand_in(self, path: Path) -> Path:
        """Return where to write what will become `path`. Files written beside it, as a shapefile's are, go with it."""
        if path.parent not in self._scratch:
            for folder in reversed([folder for folder in path.parents if not folder.exists()]):
                folder.mkdir(exist_ok=True)
                self._tidying.callback(_remove_if_empty, folder)
            self._scratch[path.parent] = self._tidying.enter_context(scratch_in(path.parent))
        return self._scratch[path.parent] / "new" / path.name

    def claim(self, paths: Sequence[Path]) -> None:
        """Keep other jobs from writing `paths` until this one ends, and prove that each can be put in place."""
        for path in sorted(paths):
            with writing(path):
                _require_name(self.stand_in(path))
                claim(self._scratch[path.parent], path.name)
        self._replaced += paths
        with self._release(paths):
            for path in filter(Path.exists, paths):
                _require_closed(path)

    def text(self, path: Path, text: str) -> None:
        with writing(path):
            try:
                self.stand_in(path).write_bytes(text.encode(errors="replace"))
            except OSError:
                self.stand_in(path).unlink(missing_ok=True)
                raise

    def _put_all_in_place(self) -> None:
        """Move every file into place. If one fails, as when another program holds it open, take the others back."""
        placed = []
        with ExitStack() as undoing:
            for folder, scratch in self._scratch.items():
                with writing(folder):
                    names = sorted(written.name for written in (scratch / "new").iterdir())
                for name in names:
                    with writing(folder / name):
                        _put_in_place(scratch / "new" / name, folder / name, scratch / "old" / name, undoing)
                    placed.append(folder / name)
            for leftover in {leftover for path in placed for leftover in _companions(path)}.difference(placed):
                with writing(leftover):
                    leftover.unlink(missing_ok=True)
            undoing.pop_all()


def _require_name(path: Path) -> None:
    """Raise `OSError` for a name that the disk cannot hold. Windows takes some, such as NUL, and makes no such file."""
    path.touch()
    if [normalize("NFC", each.name) for each in path.parent.iterdir()] != [normalize("NFC", path.name)]:
        raise OSError(tr("this system reserves that name."))
    path.unlink()


def _require_closed(path: Path) -> None:
    """Refuse a file that another program holds open. Only Windows minds, and there it cannot take its own name."""
    try:
        path.replace(path)
    except OSError as error:
        raise OutputError(
            tr("{path} is open in another program. Close it there, or choose a new file.", path=path)
        ) from error


def _put_in_place(written: Path, path: Path, kept: Path, undoing: ExitStack) -> None:
    existed = path.is_file()
    if existed:
        try:
            os.link(path, kept)
        except OSError:
            path.replace(kept)
        undoing.callback(_take_back, path, kept)
    written.replace(path)
    if not existed:
        undoing.callback(_take_back, path, None)


def _take_back(path: Path, kept: Path | None) -> None:
    with suppress(OSError):
        if kept:
            kept.replace(path)
        else:
            path.unlink()


def _remove_if_empty(folder: Path) -> None:
    with suppress(OSError):
        folder.rmdir()


def _companions(path: Path) -> list[Path]:
    """List the side files of an older file, which would be applied to the new one.

    They hold its mask, statistics, overviews, journal, index or CRS.
    """
    endings = (".aux.xml", ".aux", ".ovr", ".ovr.aux.xml", ".msk", ".msk.ovr", ".msk.aux.xml", ".vat.dbf")
    added = [path.with_name(path.name + each) for ending in endings for each in (ending, ending.upper())]
    added += [path.with_name(path.name + ending) for ending in ("-wal", "-shm", "-journal")]
    parts = (".qix", ".sbn", ".sbx", ".prj", ".qpj", ".cpg") if path.suffix.lower() == ".shp" else ()
    return added + [path.with_suffix(suffix) for suffix in parts]
