"""`evaluate`, `compare` and `engrave`."""

import contextlib
import json
import os
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any, Literal, TypeAlias

from colla import _core
from colla._errors import SCRATCH_PREFIX, Error
from colla._piece import Piece
from colla._tables import Table, table_of
from colla._words import Names, PathLike, Range, is_path, list_of, range_of, words_of

Alignment: TypeAlias = PathLike | Piece


@contextlib.contextmanager
def _scratch() -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix=SCRATCH_PREFIX) as folder:
        yield Path(folder)


def _file_of(given: Alignment, folder: Path, name: str = "", ending: str = ".match") -> PathLike:
    if not isinstance(given, Piece):
        return given
    folder.mkdir(exist_ok=True)
    path = folder / ((name or given.name).replace("/", "-") + ending)
    given.save(path)
    return path


def evaluate(
    reference: Alignment, result: Alignment, *, tolerance: float | None = None
) -> dict[str, Any]:
    """Scores a result against the truth, and returns the keys of `colla evaluate --json`.

    Each is a piece or a file, or both are folders. With links on both sides there are "match_f",
    "insertion_f" and "deletion_f". With a MIREX file there are the measures of score following,
    in which a note that is further off than `tolerance` milliseconds is missed. Between match files
    it pairs the notes that are heard in a recording, and is 50 by default.
    """
    with _scratch() as folder:
        is_of_times = is_path(reference) and Path(reference).suffix.lower() == ".txt"
        files = [
            _file_of(reference, folder / "1"),
            _file_of(result, folder / "2", ending=".txt" if is_of_times else ".match"),
        ]
        return dict(json.loads(_core.evaluate(words_of(files, tolerance=tolerance))))


def compare(
    performances: Alignment | Iterable[Alignment] | Mapping[str, Piece],
    *more: Alignment,
    by: Literal["beat", "bar", "note", "parts"] = "beat",
    score: PathLike | None = None,
    piece: str | None = None,
    bars: Range = None,
    pass_: int | None = None,
    instrument: Names = None,
    staff: Names = None,
    voice: Names = None,
    smooth: int | None = None,
    labels: PathLike | None = None,
    labelled: str | None = None,
    output: PathLike | None = None,
    format: Literal["audacity", "sonic-visualiser"] | None = None,
    measure: str | None = None,
    chart: Literal["curves", "heat-map", "similarity"] | None = None,
    normalise: bool = False,
    difference: bool = False,
    group: str | None = None,
    highlight: Names = None,
) -> Table:
    """The table of `colla compare`: a row for each performance and beat, bar or note.

    It takes pieces, files, folders or a manifest; a mapping gives pieces their names. The keywords
    are the command's options. `output` also writes the table, or a figure as .svg, .pdf or .png;
    `format` and the keywords after it go with that. A likely error of alignment is a warning.
    """
    named: list[tuple[str, Alignment]] = []
    if isinstance(performances, Mapping):
        named += performances.items()
    elif isinstance(performances, (str, bytes)) or not isinstance(performances, Iterable):
        named.append(("", performances))
    else:
        named += [("", own) for own in performances]
    named += [("", own) for own in more]
    if not named:
        raise Error("there is no performance to compare")
    options = dict(by=by, score=score, piece=piece, bars=range_of(bars), smooth=smooth, quiet=True)
    options |= {"pass": pass_, "labels": labels, "labelled": labelled}
    chosen = {"instrument": instrument, "staff": staff, "voice": voice}
    asked: dict[str, Any] = options | {key: list_of(own) for key, own in chosen.items()}
    looks = dict(format=format, measure=measure, chart=chart, normalise=normalise, group=group)
    with _scratch() as folder:
        files = [
            _file_of(own, folder / str(at), str(name)) for at, (name, own) in enumerate(named, 1)
        ]
        table = folder / "table.csv"
        _core.compare(words_of(files, output=table, **asked))
        if output is not None:
            asked |= looks | {"difference": difference, "highlight": list_of(highlight)}
            _core.compare(words_of(files, output=output, **asked))
        with table.open(encoding="utf-8", errors="replace", newline="") as text:
            return table_of(text.read())


def engrave(
    alignment: Alignment,
    output: PathLike,
    *,
    score: PathLike | None = None,
    bars: Range = None,
    instrument: Names = None,
    plain: bool = False,
    colour: Literal["timing", "loudness", "articulation"] | None = None,
) -> list[Path]:
    """Writes the score in notation, marked with the alignment, and returns the files.

    `output` ends in .svg, .pdf, .png or .mei; several pages are NAME-1.svg, NAME-2.svg and so on.
    `plain` leaves out the marks, and `score` names the notation where a match file does not.
    """
    words = words_of(
        [alignment.name if isinstance(alignment, Piece) else alignment],
        output=output,
        score=score,
        bars=range_of(bars),
        instrument=list_of(instrument),
        plain=plain,
        colour=colour,
    )
    core = alignment._fit_for(b"", "match") if isinstance(alignment, Piece) else None
    return [Path(os.fsdecode(page)) for page in _core.engrave(words, core)]
