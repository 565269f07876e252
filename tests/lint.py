#!/usr/bin/python3
"""Checks the C++ with clang-format and clang-tidy, and the scripts with shellcheck and flake8.

Usage: lint.py [TARGET...], where the targets, such as episiam_base, narrow the work of clang-tidy.
"""

import json
import os
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
JOINED = ROOT / "build-lint"
APART = JOINED / "apart"

# The static analyser follows included .cpp files only from a file whose name has "UnifiedSource".
CMAKE_UNIT, UNIT = "unity_0_cxx.cxx", "UnifiedSource.cxx"

# What files that are each right can give when they are joined, as two functions of one name do.
CLASH = re.compile(r"^.*\[(clang-diagnostic-|readability-redundant-declaration).*$", re.MULTILINE)


def project_files() -> list[Path]:
    folders = [path for path in ROOT.iterdir() if path.is_dir() and not path.name.startswith(("build", ".git", ".cache"))]
    return sorted(path for path in [*ROOT.iterdir(), *(inner for folder in folders for inner in folder.rglob("*"))] if path.is_file())


def scripts(files: list[Path], suffix: str, interpreter: bytes) -> list[Path]:
    """The files with that suffix, and those with none whose first line names that interpreter."""
    first_line = re.compile(rb"#!.*[/ ]" + interpreter + rb"\b")
    return [path for path in files if path.suffix == suffix or (not path.suffix and first_line.match(path.read_bytes()))]


def passes(*command: str | Path) -> bool:
    return subprocess.run(command, cwd=ROOT, check=False).returncode == 0


def configure(folder: Path, *options: str) -> None:
    subprocess.run(["cmake", "--preset", "lint", "-B", folder, "--log-level=WARNING", *options], cwd=ROOT, check=True, stdout=subprocess.DEVNULL)


def units_by_target() -> dict[str, list[Path]]:
    """Each target's files joined into one, so that its heavy headers are read once; and those that cannot be joined."""
    configure(JOINED)
    database = JOINED / "compile_commands.json"
    database.write_text(database.read_text().replace(CMAKE_UNIT, UNIT))
    units: dict[str, list[Path]] = {}
    for entry in json.loads(database.read_text()):
        path = Path(entry["file"])
        if path.name == UNIT:
            shutil.copy(path.with_name(CMAKE_UNIT), path)
        elif path.resolve().is_relative_to(JOINED):
            continue  # Qt generates these.
        target = re.findall(r"CMakeFiles/([^/]+)\.dir/", entry["command"])[0]
        units.setdefault(target, []).append(path)
    return units


def tidy(folder: Path, files: list[Path]) -> dict[Path, str]:
    """What clang-tidy says of each file that fails. The largest go first, so that the cores end together."""
    def run(path: Path) -> subprocess.CompletedProcess[str]:
        return subprocess.run(["clang-tidy", "-p", folder, "--quiet", "--extra-arg=-Wno-unknown-warning-option", path],
                              check=False, text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)

    ordered = sorted(files, key=lambda path: -path.stat().st_size)
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        return {path: result.stdout for path, result in zip(ordered, pool.map(run, ordered)) if result.returncode != 0}


def is_tidy(targets: list[str]) -> bool:
    units = units_by_target()
    if unknown := set(targets) - units.keys():
        sys.exit(f"There is no target {', '.join(sorted(unknown))}. The targets are {', '.join(sorted(units))}.")
    findings = tidy(JOINED, [unit for target in targets or units for unit in units[target]])

    # The real build compiles each file alone, so that is the verdict on a unit that may have failed only for being joined.
    members = []
    for unit, text in list(findings.items()):
        if unit.name == UNIT and (clash := CLASH.search(text)):
            print(f"Joined, a target's files give this, so they are read one by one:\n  {clash[0]}", flush=True)
            members += [Path(name) for name in re.findall(r'^#include "(.*)"', unit.read_text(), re.MULTILINE)]
            del findings[unit]
    if members:
        configure(APART, "-DCMAKE_UNITY_BUILD=OFF")
        findings |= tidy(APART, members)

    print(*findings.values(), sep="", end="")
    return not findings


def main() -> None:
    files = project_files()
    quick_checks = [
        passes("clang-format", "--dry-run", "--Werror", *(path for path in files if path.suffix in (".cpp", ".h"))),
        passes("shellcheck", *scripts(files, ".sh", b"(ba|da)?sh")),
        passes("flake8", *scripts(files, ".py", b"python3?")),
    ]
    if not (all(quick_checks) and is_tidy(sys.argv[1:])):
        sys.exit(1)


if __name__ == "__main__":
    main()
