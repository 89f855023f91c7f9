"""Makes one file of the parts of each Parquet dataset, so that it is read, judged and replaced as a whole."""

import hashlib
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from data_contracts.findings import Finding, Severity, as_typed
from data_contracts.text import Text
from transforms.inbox import part_names
from transforms.inbox.entries import InboxFile, Part, path_of
from transforms.inbox.part_names import CHECKSUM, SUMMARY, column_of, is_part, numbered, stem_of

_ANY = "*"
"""Stands in a dataset's label for what differs among its parts."""
_ALL_PARTS = f"{_ANY}.parquet"

_NONE_COUNTS = Text(
    "So no part of the dataset counts. Write or copy it again as a whole.",
    "Поэтому ни одна часть набора не учтена. Запишите или скопируйте его заново целиком.",
)
MISSING_PART = Text("The part {part} is missing.", "Нет части {part}.").then(_NONE_COUNTS)
_GAP = Text("A part is missing before {part}.", "Перед {part} не хватает части.").then(_NONE_COUNTS)
_UNREAD = Text("{part} could not be read.", "Не удалось прочитать {part}.").then(_NONE_COUNTS)
_UNFINISHED = Text("The dataset was not written to the end.", "Набор данных не дописан.").then(_NONE_COUNTS)
_DELTA = Text(
    "This is a Delta Lake table, whose folder keeps deleted rows too, so none of it counts. Export it as Parquet.",
    "Это таблица Delta Lake: в её папке остаются и удалённые строки, поэтому она не учтена. Выгрузите её в Parquet.",
)
_FROM_ONE = Text(
    "The parts begin with {part}, while programs number them from 0. Check that none is missing.",
    "Части начинаются с {part}, а программы нумеруют их с нуля. Проверьте, что все части на месте.",
)
_COPY = Text(
    "This is a byte-identical copy of {part}, which counts in its place.",
    "Это точная копия файла {part}; учтён только он.",
)
_SEVERAL_WRITES = Text(
    "The dataset was written more than once, and the rows of all the writes add up. "
    "If the last was to replace the others, empty the folder and write it again.",
    "Набор записывали несколько раз, и строки всех записей складываются. "
    "Если последняя должна была заменить прежние, очистите папку и запишите набор заново.",
)
_TWO_VERSIONS = Text(
    "The dataset holds two versions of the same rows, which differ in the folder {folder}. Nothing shows which is "
    "right, so no part counts. Empty the dataset's folder and write it again.",
    "В наборе две версии одних и тех же строк, и в папке {folder} они расходятся. Какая верна, неизвестно, "
    "поэтому ни одна часть не учтена. Очистите папку набора и запишите его заново.",
)
_NOT_A_COLUMN = Text(
    "A folder named key=value gives a column to Parquet files only, so «{name}» was not read. "
    "If it matters, put it in the file.",
    "Папка вида ключ=значение задаёт столбец только файлам Parquet, поэтому «{name}» не прочитан. "
    "Если он нужен, внесите его в сам файл.",
)


class _Place(NamedTuple):
    shape: tuple[str, ...]
    """The folders, with _ANY for each that is a column."""
    name: str
    columns: tuple[tuple[str, str | None], ...]

    @property
    def root(self) -> tuple[str, ...]:
        depth = max((i + 1 for i, folder in enumerate(self.shape) if folder != _ANY), default=0)
        return self.shape[:depth]


def _place(path: str, senders: Collection[str]) -> _Place:
    """The name of a sender's folder is the regulator's choice, and never a column."""
    *folders, name = path.split("/")
    found = [None if i == 0 and f in senders else column_of(f) for i, f in enumerate(folders)]
    shape = tuple(_ANY if column else folder for folder, column in zip(folders, found, strict=True))
    return _Place(shape, name, tuple(filter(None, found)))


class _Gatherer:
    def __init__(self, files: Sequence[InboxFile], findings: Sequence[Finding]) -> None:
        self._senders = {file.sender.folder for file in files if file.sender}
        self._unread = {path_of(finding) for finding in findings}
        paths = [*(file.path for file in files), *self._unread]
        self._places = {path: _place(path, self._senders) for path in paths}
        places = self._places.values()
        self._summed_up = {place.root for place in places if place.name == SUMMARY}
        self._series = {(p.root, n[0]) for p in places if (n := numbered(p.name)) and n[1] == "0"}
        self._unread_parts = {self._label(self._places[p]): p for p in sorted(self._unread)}
        as_folders = {_place(f"{path}/", self._senders).shape: path for path in sorted(self._unread)}
        self._unread_folders = {shape: path for shape, path in as_folders.items() if _ANY in shape}
        self._checksums: dict[str | None, set[str]] = defaultdict(set)
        self._spoilt: dict[str, Text] = {}
        self._taken = {file.path for file in files}
        self.files: list[InboxFile] = []
        self.findings = list(findings)

    def _label(self, place: _Place) -> str | None:
        """Of the dataset that a file belongs to. People count from 1, and name a file for what it holds."""
        if stem_of(place.name) is None:
            return None
        root, series = place.root, numbered(place.name)
        prefix = series[0] if series and (root, series[0]) in self._series else None
        in_named_folder = bool(root) and stem_of(root[-1]) is not None and not self._is_senders(root)
        by_program = is_part(place.name) or (prefix is not None and part_names.names_no_table(prefix))
        if by_program or in_named_folder or root in self._summed_up:
            return self._label_of_root(root)
        if place.columns:
            name = place.name if prefix is None else prefix + _ALL_PARTS
            return "/".join((*root, *[_ANY] * (root != place.shape), name))
        return None

    def _is_senders(self, root: Sequence[str]) -> bool:
        return len(root) == 1 and root[0] in self._senders

    def _label_of_root(self, root: Sequence[str]) -> str:
        # A finding about a sender's folder itself would be about all that it holds.
        return "/".join(root if any(root) and not self._is_senders(root) else (*root, _ALL_PARTS))

    def gather(self, files: Sequence[InboxFile]) -> None:
        members: dict[str, list[InboxFile]] = defaultdict(list)
        for file in files:
            place = self._places[file.path]
            if self._is_bookkeeping(file.path, place):
                continue
            if label := self._label_of_root(place.root) if place.name == SUMMARY else self._label(place):
                members[label].append(file)
                continue
            self.files.append(file)
            for name, _ in place.columns:
                self._tell("warning", "lost_column", _NOT_A_COLUMN.fill(name=as_typed(name)), file.path)
        for label, message in sorted(self._spoilt.items()):
            self._tell("error", "incomplete_dataset", message, label)
        for label, parts in sorted(members.items()):
            if label not in self._spoilt and any(self._places[p.path].name != SUMMARY for p in parts):
                self._add(label, parts)

    def _is_bookkeeping(self, path: str, place: _Place) -> bool:
        for folder, message in (("_delta_log", _DELTA), ("_temporary", _UNFINISHED)):
            if folder in place.shape and (message is _DELTA or is_part(place.name) or place.name[0] == "."):
                above = place._replace(shape=place.shape[: place.shape.index(folder)])
                self._spoilt[self._label_of_root(above.root)] = message
                return True
        if checked := CHECKSUM.fullmatch(place.name):
            if is_part(checked[1]):
                self._checksums[self._label_of_root(place.root)].add(path[: -len(place.name)] + checked[1])
            return True
        return False

    def _tell(self, severity: Severity, code: str, message: Text, path: str) -> None:
        self.findings.append(Finding(severity, code, message, path))

    def _add(self, label: str, files: list[InboxFile]) -> None:
        name = label
        while name in self._taken:  # a file may be called just so
            name += _ANY
        if name in self._unread:  # it has been set aside
            return
        if fault := next(self._faults(label, files), None):
            self._tell("error", "incomplete_dataset", fault, name)
            return
        if differing := next(part_names.corrected({file.path: file.sha256 for file in files}), None):
            folder = as_typed(differing.rpartition("/")[0])
            self._tell("error", "several_writes", _TWO_VERSIONS.fill(folder=folder), name)
            return
        for path, missing in part_names.gaps([file.path for file in files]):
            if not missing:
                self._tell("warning", "incomplete_dataset", _FROM_ONE.fill(part=as_typed(path)), name)
        files = self._without_copies(name, files)
        listing = repr([(file.path.removeprefix(label), file.sha256) for file in files])
        self.files.append(
            InboxFile(
                files[0].location,
                name,
                sum(file.size_bytes for file in files),
                hashlib.sha256(listing.encode()).hexdigest(),
                (),
                any(file.nested for file in files),
                files[0].sender,
                tuple(Part(file, self._places[file.path].columns) for file in files),
            )
        )

    def _faults(self, label: str, files: list[InboxFile]) -> Iterator[Text]:
        paths, shapes = {file.path for file in files}, {self._places[file.path].shape for file in files}
        if label in self._unread_parts:
            yield _UNREAD.fill(part=as_typed(self._unread_parts[label]))
        above = {shape[:depth] for shape in shapes for depth in range(1, len(shape) + 1)}
        yield from (
            _UNREAD.fill(part=as_typed(self._unread_folders[s]))
            for s in sorted(above)
            if s in self._unread_folders
        )
        checked = self._checksums.get(label, set())
        if all(path in checked or path.endswith(SUMMARY) for path in paths):
            yield from (MISSING_PART.fill(part=as_typed(path)) for path in sorted(checked - paths))
        for path, missing in part_names.gaps(sorted(paths)):
            if missing:
                yield _GAP.fill(part=as_typed(path))

    def _without_copies(self, label: str, files: list[InboxFile]) -> list[InboxFile]:
        """A program that is run again adds its parts under new names, and leaves the old ones."""
        first: dict[tuple[str, str], tuple[str, str]] = {}
        writes: dict[tuple[str, str], set[str]] = defaultdict(set)
        kept = []
        for file in files:
            folder, _, name = file.path.rpartition("/")
            write, rest = part_names.write_of(name)
            its_write, original = first.setdefault((folder, file.sha256), (write, file.path))
            if write and its_write and its_write != write:
                self._tell("warning", "copy", _COPY.fill(part=as_typed(original)), file.path)
                continue
            kept.append(file)
            if any(map(str.isdigit, rest)):
                writes[folder, rest].add(write)
        if any(len(ids) > 1 for ids in writes.values()):
            self._tell("warning", "several_writes", _SEVERAL_WRITES, label)
        return kept


def gather_datasets(files: list[InboxFile], findings: list[Finding]) -> tuple[list[InboxFile], list[Finding]]:
    """A dataset with a part that is missing or could not be listed is left out, and a finding says so."""
    concerned = [file for file in files if _may_concern(file.path)]
    if not concerned:
        return files, findings
    gatherer = _Gatherer(concerned, findings)
    gatherer.gather(concerned)
    others = [file for file in files if not _may_concern(file.path)]
    return sorted([*others, *gatherer.files], key=path_of), sorted(gatherer.findings, key=path_of)


def _may_concern(path: str) -> bool:
    name = path.rpartition("/")[2]
    return bool(stem_of(name)) or name == SUMMARY or name[0] == "." or "=" in path or "_delta_log/" in path


def is_dataset(name: str, paths: Collection[str]) -> bool:
    """Whether a folder of this name, with files at these paths within it, holds one dataset and nothing else."""
    places = [_place(path, ()) for path in paths]
    data = [place for place in places if place.name != SUMMARY and not CHECKSUM.fullmatch(place.name)]
    if not data or any(place.root or stem_of(place.name) is None for place in data):
        return False
    return stem_of(name) is not None or all(p.columns or is_part(p.name) or numbered(p.name) for p in data)
