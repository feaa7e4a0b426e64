"""Colla's followers beside those of pymatchmaker, in accuracy and in time.

Each peer runs with its defaults. It reports a chord when its position first reaches it, or passes
it by a few chords. Its imports are free, and so is its preparation of the score; Colla's time is
that of the whole program.
"""

import argparse
import contextlib
import importlib.util
import io
import subprocess
import sys
import tempfile
import time
import warnings
from collections import defaultdict
from pathlib import Path
from statistics import mean

import mido
import numpy
from cases import Case, cases_tagged

METHODS = {
    "midi": ["pthmm", "hmm", "outerhmm", "arzt", "pf"],
    "audio": ["arzt", "dixon", "skf", "pf"],
}
LIMITS_MS = (25, 100, 300, 2000)
SAME_SCORE_TIME_MS = 1.5
LONGEST_STEP = 4
PATIENCE_S = 60  # a peer that has taken this long gets no further case

Reports = list[tuple[float, float]]  # ms of the report, ms in the score


def provide_soundfont(soundfont: Path) -> None:
    """Where partitura looks for one on import. Without it, it would download one."""
    spec = importlib.util.find_spec("partitura")
    if spec is None or spec.origin is None:
        raise SystemExit("install lab/peers/requirements-matchmaker.txt first")
    link = Path(spec.origin).parent / "assets" / "MuseScore_General.sf3"
    if not link.exists():
        link.symlink_to(soundfont.resolve(strict=True))


def score_ms(score: Path, ticks: list[int]) -> list[float]:
    file = mido.MidiFile(score)
    known_ticks, known_ms, tempo = [0], [0.0], 500_000
    for message in mido.merge_tracks(file.tracks):
        known_ticks.append(known_ticks[-1] + message.time)
        known_ms.append(known_ms[-1] + message.time * tempo / file.ticks_per_beat / 1000)
        tempo = getattr(message, "tempo", tempo)
    return list(numpy.interp(ticks, known_ticks, known_ms))


def follow_with_peer(case: Case, kind: str, method: str) -> tuple[Reports, float]:
    from matchmaker import Matchmaker

    numpy.random.seed(0)
    peer = Matchmaker(case.score, case.performance, kind, method)
    notes = peer.score_part.note_array()
    beats, first = numpy.unique(notes["onset_beat"], return_index=True)
    times = score_ms(case.score, list(notes["onset_div"][first]))
    start = time.perf_counter()
    for _ in peer.run(verbose=False):
        pass
    seconds = time.perf_counter() - start
    reports, before = [], -1
    for beat, now in peer.score_follower.alignment_path.T:
        chord = int(numpy.searchsorted(beats, beat + 1e-4)) - 1
        passed = range(max(min(before + 1, chord), chord - LONGEST_STEP, 0), chord + 1)
        reports += [(now * 1000, times[index]) for index in passed if chord != before]
        before = chord
    return reports, seconds


def rows_of(path: Path) -> list[list[float]]:
    return [list(map(float, line.split()[:3])) for line in path.read_text().splitlines()]


def follow_with_colla(colla: Path, case: Case, output: Path) -> tuple[Reports, float]:
    start = time.perf_counter()
    subprocess.run([colla, "follow", case.score, case.performance, "-qo", output], check=True)
    return [(row[1], row[2]) for row in rows_of(output)], time.perf_counter() - start


def shares_told(truth: Path, reports: Reports) -> list[float]:
    onsets: dict[float, float] = {}
    for onset, written, _ in rows_of(truth):
        onsets[written] = min(onset, onsets.get(written, onset))
    told, named = numpy.array([*reports, (numpy.inf, -1e9)]).T
    errors = [
        abs(told[abs(named - written) < SAME_SCORE_TIME_MS].min(initial=numpy.inf) - onset)
        for written, onset in onsets.items()
    ]
    return [mean(float(error <= limit) for error in errors) for limit in LIMITS_MS]


def with_midi_score(colla: Path, case: Case, folder: Path) -> Case:
    score, truth = folder / "score.mid", folder / "reference.txt"
    for flags in (["--part", "score", "-o", str(score)], ["-o", str(truth)]):
        subprocess.run([colla, "convert", case.truth, *flags], check=True, capture_output=True)
    return Case(case.set, case.name, score, case.performance, truth)


def compare(colla: Path, kind: str, cases: list[Case], folder: Path) -> bool:
    """Prints Colla's figures beside each peer's, on the cases that the peer ran on."""
    results: dict[str, list[list[list[float]]]] = defaultdict(list)
    for given in cases:
        case = with_midi_score(colla, given, folder) if kind == "midi" else given
        reports, seconds = follow_with_colla(colla, case, folder / "result.txt")
        own = [*shares_told(case.truth, reports), seconds]
        for method in METHODS[kind]:
            if sum(peer[-1] for peer, _ in results[method]) > PATIENCE_S:
                continue
            try:
                with contextlib.redirect_stdout(io.StringIO()):
                    reports, seconds = follow_with_peer(case, kind, method)
                results[method].append([[*shares_told(case.truth, reports), seconds], own])
            except Exception as error:  # noqa: BLE001 - a peer may fail in any way
                print(f"{method} does not run on {case.name}: {error!r}"[:200], flush=True)
    print(f"{kind:<12}{'cases':>5}", *(f"{limit:>5} ms" for limit in LIMITS_MS), " seconds")
    is_ahead = True
    for method, rows in filter(lambda item: item[1], results.items()):
        theirs, ours = numpy.mean(rows, axis=0)
        for name, (*shares, seconds) in ((method, theirs), ("  Colla", ours)):
            cells = (f"{figure:8.3f}" for figure in (*shares, seconds * len(rows)))
            print(f"{name:<12}{len(rows):>5}", *cells, flush=True)
        is_ahead &= bool(min(ours[:-1] - theirs[:-1]) >= 0 and ours[-1] < theirs[-1])
    return is_ahead


def shortest_of_each_set(cases: list[Case], size: int) -> list[Case]:
    """Some peers take many minutes for a long piece."""
    sets: dict[str, list[Case]] = defaultdict(list)
    for case in sorted(cases, key=lambda own: own.performance.stat().st_size):
        sets[case.set].append(case)
    return [case for own in sets.values() for case in own[:size]]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("soundfont", type=Path, help="for the peers to render the score with")
    parser.add_argument("--colla", type=Path, default=Path("build/bin/colla"))
    parser.add_argument("--cases", type=int, default=1, help="the shortest of each set")
    options = parser.parse_args()
    warnings.simplefilter("ignore")
    provide_soundfont(options.soundfont)

    is_ahead = True
    for kind in METHODS:
        cases = cases_tagged(options.corpus, kind)
        cases = [case for case in cases if kind == "midi" or case.truth.suffix == ".txt"]
        chosen = shortest_of_each_set(cases, options.cases)
        with tempfile.TemporaryDirectory() as folder:
            is_ahead &= compare(options.colla, kind, chosen, Path(folder))
    return 0 if is_ahead else 1


if __name__ == "__main__":
    sys.exit(main())
