"""Keywords as the words of a command line, which checks them as it does its own."""

import os
from collections.abc import Iterable
from typing import Any, TypeAlias, TypeGuard

from colla._errors import Error

PathLike: TypeAlias = str | os.PathLike[str]
Names: TypeAlias = str | int | Iterable[str | int] | None
Range: TypeAlias = str | float | tuple[float | str | None, float | str | None] | None


def is_path(given: object) -> TypeGuard[PathLike]:
    return isinstance(given, (str, bytes, os.PathLike))


def path_of(given: PathLike | None) -> bytes:
    """Empty for none."""
    if given is not None and not (is_path(given) and os.fspath(given)):
        raise Error(f"the name of a file is expected, not {given!r:.60}")
    return b"" if given is None else os.fsencode(given)


def list_of(given: Any) -> list[str]:
    if given is None:
        return []
    is_one = isinstance(given, str) or not isinstance(given, Iterable)
    return [str(given)] if is_one else [str(one) for one in given]


def range_of(given: Range) -> str | None:
    """Such as "17-48" for (17, 48)."""
    if isinstance(given, (tuple, list)):
        return "-".join("" if end is None else str(end) for end in given)
    return None if given is None else str(given)


def words_of(files: Iterable[PathLike], **options: Any) -> list[bytes]:
    """An option is left out if it is None, False or empty; a list gives it several times."""
    words = []
    for key, given in options.items():
        name = b"--" + key.replace("_", "-").encode()
        if given is True:
            words.append(name)
        elif given is not None and given is not False:
            for value in given if isinstance(given, list) else [given]:
                text = os.fsencode(value if is_path(value) else str(value))
                words += [name + b"=" + text] if text else []
    return [*words, b"--", *map(path_of, files)]
