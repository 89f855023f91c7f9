"""The output folder with its kept runs, and how an old declaration reads its tables."""

from transforms.common.library import Library
from transforms.common.sql import FIXED_POINT
from transforms.engine.compiling.names import reads
from transforms.engine.context import SOURCE_FIELDS
from transforms.store.connection import side_by_side
from transforms.store.declarations import from_json
from transforms.store.folder import PUBLISHED_FILES, REGISTRY, OutputFolder

__all__ = [
    "FIXED_POINT",
    "PUBLISHED_FILES",
    "REGISTRY",
    "SOURCE_FIELDS",
    "Library",
    "OutputFolder",
    "from_json",
    "reads",
    "side_by_side",
]
