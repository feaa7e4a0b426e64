"""Lays out the corpus for the fits and benchmarks, as links into the public data sets.

A MIDI data set that is not given is cloned into OUT/sources.
"""

import argparse
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

REPOSITORIES = ("vienna4x22", "batik_plays_mozart", "asap-dataset")
VIENNA_PIANISTS = 11
SONATA = ("Dvorkine03.mid", "Dvorkine03.match", "midi_score.mid")


class Case(NamedTuple):
    set: str
    name: str
    tags: str
    score: Path
    performance: Path
    truth: Path


def selection() -> dict[str, str]:
    lines = Path(__file__).with_name("selection.txt").read_text(encoding="utf-8").splitlines()
    return {name: tags for name, _, tags in (line.partition(" ") for line in lines[1:])}


def tags_of(further: str) -> str:
    return further if further == "passages" else f"midi,{further}".rstrip(",")


def vienna(root: Path) -> Iterator[Case]:
    for truth in sorted(root.glob("match/*_p[0-9][0-9].match")):
        piece, _, pianist = truth.stem.rpartition("_p")
        if int(pianist) <= VIENNA_PIANISTS:
            tags = tags_of("audio" if int(pianist) == 1 else "")
            score = root / "musicxml" / f"{piece}.musicxml"
            yield Case(
                "vienna", truth.stem, tags, score, root / "midi" / f"{truth.stem}.mid", truth
            )


def batik(root: Path, chosen: dict[str, str]) -> Iterator[Case]:
    for truth in sorted(root.glob("match/*.match")):
        if (name := truth.stem) in chosen:
            files = root / "scores" / f"{name}.musicxml", root / "midi" / f"{name}.mid", truth
            yield Case("batik", name, tags_of(chosen[name]), *files)


def asap(root: Path, chosen: dict[str, str]) -> Iterator[Case]:
    for truth in sorted(root.glob("*/**/*.match")):
        name = "_".join(truth.relative_to(root).with_suffix("").parts)
        if name in chosen:
            kind = "passages" if chosen[name] == "passages" else "asap"
            files = truth.with_name("xml_score.musicxml"), truth.with_suffix(".mid"), truth
            yield Case(kind, name, tags_of(chosen[name]), *files)


def bach10(root: Path, out: Path) -> Iterator[Case]:
    """Its tables have a note's ms in the sound and in the score, its pitch, and its player."""
    for table in sorted(root.glob("*/[0-9][0-9]-*[a-z].txt")):
        lines = table.read_text(encoding="utf-8").splitlines()
        notes = [line.split() for line in lines if line.strip()]
        truth = out / "bach10" / table.name
        truth.parent.mkdir(exist_ok=True)
        truth.write_text("".join("\t".join(note[:3]) + "\n" for note in notes), encoding="utf-8")
        files = table.with_suffix(".mid"), table.with_suffix(".wav"), truth
        yield Case("real-quartet", table.stem, "audio", *files)


def recordings(root: Path) -> Iterator[Case]:
    for truth in sorted(root.glob("*/*/reference.txt")):
        folder = truth.parent
        sound = next(folder.glob("audio.*"), folder / "audio.wav")
        yield Case(folder.parent.name, folder.name, "audio", folder / "score.mid", sound, truth)


def link(place: Path, target: Path) -> Path:
    if not target.exists():
        sys.exit(f"{target}: it is not there")
    place.parent.mkdir(parents=True, exist_ok=True)
    place.unlink(missing_ok=True)
    place.symlink_to(target.resolve())
    return place


def source_of(name: str, given: Path | None, out: Path) -> Path:
    clone = out / "sources" / name
    if given is None and not clone.exists():
        address = f"https://github.com/CPJKU/{name}"
        subprocess.run(["git", "clone", "--depth", "1", address, clone], check=True)
    return given or clone


def write_list(path: Path, cases: list[Case]) -> None:
    lines = ["\t".join(Case._fields)]
    for case in cases:
        files = case.score, case.performance, case.truth
        if missing := [file for file in files if not file.is_file()]:
            sys.exit(f"{missing[0]}: it is not there")
        places = (str(file.relative_to(path.parent)) for file in files)
        lines.append("\t".join((case.set, case.name, case.tags, *places)))
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    print(f"{path}: {len(cases)} cases")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("out", type=Path)
    for name in REPOSITORIES:
        parser.add_argument(f"--{name}", dest=name, type=Path, metavar="FOLDER")
    parser.add_argument("--bach10", type=Path, metavar="FOLDER")
    parser.add_argument(
        "--recordings",
        type=Path,
        metavar="FOLDER",
        help="with SET/NAME/score.mid, audio.* and reference.txt",
    )
    parser.add_argument("--scores", type=Path, metavar="FOLDER", help="to render for training")
    call = parser.parse_args()

    corpus = call.out / "corpus"
    roots = [
        link(corpus / name, source_of(name, getattr(call, name), call.out)) for name in REPOSITORIES
    ]
    chosen = selection()
    cases = [*vienna(roots[0]), *batik(roots[1], chosen), *asap(roots[2], chosen)]
    for name in sorted(chosen.keys() - {case.name for case in cases}):
        print(f"{name} is not found, so the figures will be of fewer cases", file=sys.stderr)
    if call.bach10:
        cases += bach10(link(corpus / "Bach10", call.bach10), corpus)
    if call.recordings:
        cases += recordings(link(corpus / "recordings", call.recordings))
    if call.scores:
        link(corpus / "scores", call.scores)
    for name in SONATA:
        if (file := roots[2] / "Liszt" / "Sonata" / name).exists():
            link(call.out / "samples" / "long" / name, file)

    # The networks for recordings learn from the first list, and are only measured on the second.
    first = [
        case
        for case in cases
        if case.set in ("vienna", "batik", "asap") or case.set.startswith("real-")
    ]
    write_list(corpus / "cases.tsv", first)
    write_list(corpus / "more.tsv", [case for case in cases if case not in first])


if __name__ == "__main__":
    main()
