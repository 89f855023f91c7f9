"""Builds a wheel whose only top-level package is `emreg`. See emreg/relocation.py."""

import runpy
import shutil
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class RelocatingHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._staging = Path(tempfile.mkdtemp(prefix="emreg-wheel-"))
        if version == "editable":
            return
        # By its path, since importing `emreg` needs what is not installed yet.
        relocation = runpy.run_path(str(Path(self.root, "emreg", "relocation.py")))
        home = self._staging.joinpath(*relocation["HOME"].split("."))
        sources = shutil.ignore_patterns("__pycache__", ".*")
        shutil.copytree(Path(self.root, "emreg"), self._staging / "emreg", ignore=sources)
        for package in relocation["PACKAGES"]:
            shutil.copytree(Path(self.root, package), home / package, ignore=sources)
        for file in self._staging.rglob("*.py"):
            file.write_text(relocation["relocated"](file.read_text("utf-8")), "utf-8", newline="\n")
        (home / "__init__.py").write_text('"""The packages behind `emreg`. They are no public API."""\n')
        build_data["force_include"][str(self._staging / "emreg")] = "emreg"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        shutil.rmtree(self._staging)
