"""An alignment under the ids that another reader has given the same notes."""

from collections import defaultdict

from colla._arrays import Fields
from colla._errors import Error

Notes = list[tuple[str, float, int]]  # id, onset, pitch
Link = dict[str, str]
_LEAST_SHARE = 0.9


def names_in(fields: Fields, onset_field: str, own: Notes) -> dict[str, str]:
    """Their id for each of Colla's, by pitch and by onset. Quarters count from the first note."""
    onsets = fields.numbers(onset_field, -1e9, 1e9)
    if onset_field == "onset_quarter":
        onsets += min(note[1] for note in own) - onsets.min()
    theirs = defaultdict(list)
    for name, onset, pitch in zip(
        fields.ids(), onsets, fields.numbers("pitch", 0, 127), strict=True
    ):
        theirs[round(pitch), round(onset * 100)].append((name, onset))
    names = {}
    for name, onset, pitch in own:
        cells = [theirs[pitch, round(onset * 100) + step] for step in (0, -1, 1)]
        near = [
            (other != name, abs(at - onset), other, at, cell)
            for cell in cells
            for other, at in cell
        ]
        if near:
            *_, names[name], at, cell = min(near, key=lambda entry: entry[:2])
            cell.remove((names[name], at))
    if len(names) < _LEAST_SHARE * len(own):
        raise Error(f"the {fields.role} has only {len(names)} of the piece's {len(own)} notes")
    return names


def renamed(links: list[Link], key: str, names: dict[str, str], theirs: list[str]) -> list[Link]:
    """A note that they lack leaves its partner alone, and one that only they have is alone."""
    alone = {"score_id": "deletion", "performance_id": "insertion"}
    other = next(own for own in alone if own != key)
    result = []
    for link in links:
        if key not in link:
            result.append(link)
        elif link[key] in names:
            result.append({**link, key: names[link[key]]})
        elif other in link and (link["label"], other) != ("ornament", "score_id"):
            result.append({"label": alone[other], other: link[other]})
    named = set(names.values())
    return result + [{"label": alone[key], key: name} for name in theirs if name not in named]
