"""Lays out the corpus for the fits and benchmarks, from the public data sets.

A MIDI data set that is not given is cloned into OUT/sources. The recordings have to be downloaded
from their makers, and converting them needs the Python package mido.
"""

import argparse
import sys
from collections.abc import Iterator
from pathlib import Path

import played
from listing import Case, cloned, link, selection, write_list

REPOSITORIES = ("vienna4x22", "batik_plays_mozart", "asap-dataset")
SONATA = ("Dvorkine03.mid", "Dvorkine03.match", "midi_score.mid")
FOLDERS = {
    **dict.fromkeys(REPOSITORIES, "a copy of this data set"),
    "bach10": "the Bach10 data set",
    "maps": "MAPS, with its sets ENSTDkCl and ENSTDkAm",
    "a-maps": "the MIDI files of A-MAPS, for --maps",
    "bach-violin": "the Bach Violin Dataset; cutting it needs ffmpeg",
    "recordings": "further cases: SET/NAME/ with score.mid, audio.* and reference.txt",
    "performances": "further cases: SET/NAME/ with score.*, performance.mid and truth.match",
    "scores": "scores to render for training",
}


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("out", type=Path)
    for name, meaning in FOLDERS.items():
        parser.add_argument(f"--{name}", type=Path, metavar="FOLDER", help=meaning)
    parser.add_argument(
        "--maestro",
        type=Path,
        metavar="COLLA",
        help="take the recording that (n)ASAP's script has cut from MAESTRO; this program, such as "
        "build/bin/colla, converts its truth",
    )
    call = parser.parse_args()
    if bool(call.maps) != bool(call.a_maps):
        parser.error("--maps and --a-maps go together")
    return call


def recorded_cases(call: argparse.Namespace, asap: Path, out: Path) -> Iterator[Case]:
    if not (call.bach10 or call.maps or call.bach_violin or call.maestro):
        return
    import recorded  # only this needs mido

    if call.maestro:
        yield from recorded.maestro(asap, call.maestro.resolve(), out)
    if call.bach10:
        yield from recorded.bach10(call.bach10, out)
    if call.maps:
        yield from recorded.maps(call.maps, call.a_maps, out)
    if call.bach_violin:
        yield from recorded.bach_violin(call.bach_violin, out)


def further_cases(root: Path, tags: str, *patterns: str) -> Iterator[Case]:
    """The patterns are those of the score, the performance and the truth."""
    for truth in sorted(root.glob(f"*/*/{patterns[-1]}")):
        folder = truth.parent
        files = (min(folder.glob(pattern), default=folder / pattern) for pattern in patterns)
        yield Case(folder.parent.name, folder.name, tags, *files)


def main() -> None:
    call = arguments()
    corpus = call.out / "corpus"
    vienna, batik, asap = (
        link(corpus / name, getattr(call, name.replace("-", "_")) or cloned(name, call.out))
        for name in REPOSITORIES
    )
    cases = [*played.vienna(vienna), *played.batik(batik), *played.asap(asap)]
    for name in sorted(selection().keys() - {case.name for case in cases}):
        print(f"{name} is not found, so the figures will be of fewer cases", file=sys.stderr)
    cases += recorded_cases(call, asap, corpus / "converted")
    if call.recordings:
        root = link(corpus / "recordings", call.recordings)
        cases += further_cases(root, "audio", "score.mid", "audio.*", "reference.txt")
    if call.performances:
        root = link(corpus / "performances", call.performances)
        cases += further_cases(root, "midi", "score.*", "performance.mid", "truth.match")
    if call.scores:
        link(corpus / "scores", call.scores)
    for name in SONATA:
        if (file := asap / "Liszt" / "Sonata" / name).exists():
            link(call.out / "samples" / "long" / name, file)

    # The aligners' networks learn from the first list, and are only measured on the second.
    first = [case for case in cases if case.set.startswith(("vienna", "batik", "asap", "real-"))]
    write_list(corpus / "cases.tsv", first)
    write_list(corpus / "more.tsv", [case for case in cases if case not in first])


if __name__ == "__main__":
    main()
