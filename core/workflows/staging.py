"""Files that appear whole or not at all: each is written in a scratch folder, and all are moved at the end."""

from __future__ import annotations

import os
import shutil
import sqlite3
import uuid
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path

from ..data.files import writing

_PREFIX = ".condsim-"
_SPARE_BYTES = 1 << 16


class Staging:
    """Use as a context manager. The files are put in place only if the block ends without an error.

    A scratch folder holds the `new` files, the `old` ones while they are replaced, and a `lock`.
    """

    def __init__(self) -> None:
        self._scratch: dict[Path, Path] = {}
        self._tidying = ExitStack()

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, kind: type[BaseException] | None, *_: object) -> None:
        with self._tidying:
            if kind is None:
                self._put_all_in_place()

    def stand_in(self, path: Path) -> Path:
        """Where to write what will become `path`. Files written beside it, as a shapefile's are, go with it."""
        if path.parent not in self._scratch:
            _remove_abandoned(path.parent)
            scratch = path.parent / f"{_PREFIX}{uuid.uuid4().hex[:12]}"
            scratch.mkdir()
            self._tidying.callback(shutil.rmtree, scratch, ignore_errors=True)
            # Where a disk has no locks, no other job can take this one either.
            with suppress(sqlite3.Error):
                self._tidying.enter_context(_locked(scratch, "rwc"))
            for name in ("old", "new"):
                (scratch / name).mkdir()
            self._scratch[path.parent] = scratch
        return self._scratch[path.parent] / "new" / path.name

    def text(self, path: Path, text: str) -> None:
        with writing(path):
            try:
                self.stand_in(path).write_text(text, encoding="utf-8", errors="replace")
            except OSError:
                self.stand_in(path).unlink(missing_ok=True)
                raise

    def require_whole(self) -> None:
        """GDAL can lose the end of a file without a word. If a file cannot grow, its disk may have cut it short."""
        for folder, scratch in self._scratch.items():
            for written in sorted(filter(Path.is_file, (scratch / "new").rglob("*"))):
                with writing(folder / written.name), written.open("r+b") as file:
                    size = file.seek(0, os.SEEK_END)
                    file.write(os.urandom(_SPARE_BYTES))
                    file.flush()
                    file.truncate(size)

    def _put_all_in_place(self) -> None:
        """If one cannot be, as when another program holds it open, the others are taken back."""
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


def _companions(path: Path) -> list[Path]:
    """The statistics, overviews, journal, index or CRS of an older file would be applied to the new one."""
    added = [path.with_name(path.name + ending) for ending in (".aux.xml", ".ovr", "-wal", "-shm")]
    return added + [path.with_suffix(suffix) for suffix in (".qix", ".prj") if path.suffix.lower() == ".shp"]


@contextmanager
def _locked(scratch: Path, mode: str) -> Iterator[None]:
    """SQLite's lock works on every platform, between threads too, and ends with the process that holds it."""
    address = f"{(scratch / 'lock').as_uri()}?mode={mode}"
    with closing(sqlite3.connect(address, timeout=1 if "c" in mode else 0, uri=True)) as database:
        database.execute("PRAGMA journal_mode=OFF")
        database.execute("BEGIN EXCLUSIVE")
        yield


def _remove_abandoned(folder: Path) -> None:
    """The scratch folders of killed jobs. A running job takes its lock before it makes `new`."""
    for scratch in folder.glob(f"{_PREFIX}*"):
        with suppress(OSError, sqlite3.Error):
            if (scratch / "new").is_dir():
                with _locked(scratch, "rw"):
                    shutil.rmtree(scratch / "new")
                shutil.rmtree(scratch)
