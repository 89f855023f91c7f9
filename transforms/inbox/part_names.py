"""How programs name the folders and part files of a Parquet dataset, and what the names give away."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from itertools import pairwise
from urllib.parse import unquote

SUMMARY = "_metadata"
"""Lists the parts, where a writer leaves it."""
CHECKSUM = re.compile(r"\.(.+\.parquet)\.crc")
"""Spark leaves one beside each part."""

_PARQUET = re.compile(r"(.+?)(?:\.(?:snappy|gz|gzip|zstd?|lz4\w*|br))?\.(?:parquet|parq|pq)", re.IGNORECASE)
_WRITE_ID = re.compile(r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}|[0-9a-f]{32}")
_PART = re.compile(
    r"part[-_.][0-9]{1,3}|part[-_.]0[0-9]+"  # pyarrow and Dask
    r"|part-(?:[mr]-)?[0-9]{5}(?:[-.].+)?"  # Spark
    rf"|(?:data_|part[-_])?(?:{_WRITE_ID.pattern})(?:[-_][0-9]+)?"  # pandas, and DuckDB when it appends
    r"|0000[0-9a-f]{4}"  # polars
)
_BARE_PART = re.compile(r"[0-9]{6}_[0-9]+|part-[0-9]{5}-.+[-.]c[0-9]{3}")  # Hive gives no suffix
_NUMBERED = re.compile(r"(|.*[-_]|part\.|[^\W\d]+)(0|[1-9][0-9]{0,3})|()(0000[0-9a-f]{4})")
_OF_NO_TABLE = re.compile(r"((data|part|chunk|batch|shard|file|out|output)[-_.]?)?")
_BLANKS = ("__HIVE_DEFAULT_PARTITION__", "NULL")


def column_of(folder: str) -> tuple[str, str | None] | None:
    """The column and value of a folder named `key=value`."""
    key, equals, value = folder.partition("=")
    return (unquote(key), None if value in _BLANKS else unquote(value)) if key and equals else None


def stem_of(name: str) -> str | None:
    """None for what is not named as Parquet."""
    if named := _PARQUET.fullmatch(name):
        return named[1]
    return name if _BARE_PART.fullmatch(name) else None


def is_part(name: str) -> bool:
    """Whether only a program would so name a file."""
    return bool(_PART.fullmatch(stem_of(name) or "") or _BARE_PART.fullmatch(name))


def names_no_table(prefix: str) -> bool:
    """Whether files that are so numbered from 0 are parts, and not revisions of what they are named for."""
    return bool(_OF_NO_TABLE.fullmatch(prefix))


def numbered(name: str) -> tuple[str, str] | None:
    """What comes before the file's number, and the number. Spark and Hive skip numbers, and have none here."""
    found = None if _BARE_PART.fullmatch(name) else _NUMBERED.fullmatch(stem_of(name) or "")
    return (found[1] or "", found[2] or found[4]) if found else None


def write_of(name: str) -> tuple[str, str]:
    """The id that one write gives to all its parts, and the name without it."""
    found = _WRITE_ID.search(name)
    return found[0] if found else "", _WRITE_ID.sub("", name)


def corrected(hashes: Mapping[str, str]) -> Iterator[str]:
    """Given each part's hash: the parts that differ between two writes which repeat each other elsewhere.

    Such writes are two versions of one table. Only `key=value` folders show it, as Spark's empty parts are all alike.
    """
    versions: dict[tuple[str, str], list[tuple[str, str]]] = defaultdict(list)
    first_write: dict[tuple[str, str, str], str] = {}
    repeated: dict[str, set[str]] = defaultdict(set)
    for path, digest in hashes.items():
        folder, _, name = path.rpartition("/")
        write, rest = write_of(name)
        if write and column_of(_name(folder)):
            versions[folder, rest].append((write, path))
            repeated[write].add(first_write.setdefault((folder, rest, digest), write))
    for parts in versions.values():
        seen: dict[str, str] = {}
        for write, path in parts:
            if any(seen.setdefault(other, hashes[path]) != hashes[path] for other in sorted(repeated[write])):
                yield path


def _name(path: str) -> str:
    return path.rpartition("/")[2]


def gaps(paths: Collection[str]) -> Iterator[tuple[str, int]]:
    """The first part after each gap in the numbering from 0, and the first number that is missing."""
    series: dict[str, list[tuple[str, str, str]]] = defaultdict(list)
    for path in paths:
        folder, _, name = path.rpartition("/")
        # Dask skips a number in each folder that it has no rows for.
        if (found := numbered(name)) and not (found[0] == "part." and "=" in folder):
            series[found[0]].append((folder, found[1], path))
    for prefix, members in series.items():
        if prefix != "data_" and not any(
            number == "0" or is_part(_name(path)) for _, number, path in members
        ):
            continue  # a person's numbers, such as years
        base = 10 if all(number.isdigit() for _, number, _ in members) else 16
        # Some writers count through all the folders, and others begin anew in each.
        throughout = len({number for _, number, _ in members}) == len(members)
        by_folder: dict[str, dict[int, str]] = defaultdict(dict)
        for folder, number, path in members:
            by_folder["" if throughout else folder][int(number, base)] = path
        for found_paths in by_folder.values():
            for before, after in pairwise([-1, *sorted(found_paths)]):
                if after > before + 1:
                    yield found_paths[after], before + 1
