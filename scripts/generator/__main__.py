"""Writes the JavaScript, GDScript and C# of core/runtime/undine/portable. docs/portable-code.md has the subset."""
from __future__ import annotations

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

from csharp import CSharp
from declarations import read_program
from gdscript import GdScript
from glsl import shader_constants
from javascript import JavaScript
from source import SourceError, parse

ROOT = Path(__file__).resolve().parents[2]
CONSTANTS = Path("shaders/surface/constants.glsl")
FOLDERS: dict[Path, type[JavaScript] | type[GdScript] | type[CSharp]] = {
    Path("resources/runtimes/three/undine/generated"): JavaScript,
    Path("resources/runtimes/godot/addons/undine/internal/generated"): GdScript,
    Path("resources/runtimes/unity/Runtime/Generated"): CSharp,
}


def formatted(files: dict[Path, str]) -> dict[Path, str]:
    with tempfile.TemporaryDirectory() as folder:
        copies = {path: Path(folder, path.name) for path in files}
        for path, copy in copies.items():
            copy.write_text(files[path], encoding="utf-8")
        prettier = ROOT / "tests/engines/node_modules/.bin/prettier"
        commands: dict[str, list[str | Path]] = {
            ".js": [prettier, "--log-level=warn", "--config", ROOT / ".prettierrc.json", "--write"],
            ".cs": ["clang-format", f"--style=file:{ROOT / '.clang-format'}", "-i"],
        }
        for suffix, command in commands.items():
            subprocess.run(command + [copy for copy in copies.values() if copy.suffix == suffix], check=True)
        return {path: copy.read_text(encoding="utf-8") for path, copy in copies.items()}


def files_of(source: Path) -> dict[Path, str]:
    namespaces = list(parse(sorted(source.resolve().glob("*.hpp"))))
    files: dict[Path, str] = {}
    for folder, printer in FOLDERS.items():
        program = read_program(namespaces, has_engine_vectors=printer is GdScript)
        for name, module in program.modules.items():
            files[folder / printer.file_name(name)] = printer(program, module).file()
    shaders = [path for path in (ROOT / "shaders").rglob("*.*") if path != ROOT / CONSTANTS]
    files[CONSTANTS] = shader_constants(program, "".join(path.read_text(encoding="utf-8") for path in shaders))
    return formatted(files)


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/generate", description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing, and list the files that are stale")
    parser.add_argument("--source", type=Path, default=ROOT / "core/runtime/undine/portable", help="read these headers")
    parser.add_argument("--into", type=Path, default=ROOT, help="write below this folder")
    options = parser.parse_args()
    try:
        files = files_of(options.source)
    except SourceError as error:
        print(error, file=sys.stderr)
        return 1
    present = {path.relative_to(options.into): path.read_text(encoding="utf-8")
               for pattern in [f"{folder}/*" for folder in FOLDERS] + [str(CONSTANTS)]
               for path in options.into.glob(pattern)}
    stale = sorted(path for path in files.keys() | present.keys() if files.get(path) != present.get(path))
    for path in stale:
        if options.check:
            print(f"{path} is stale; run scripts/generate", file=sys.stderr)
        elif path in files:
            (options.into / path).parent.mkdir(parents=True, exist_ok=True)
            (options.into / path).write_text(files[path], encoding="utf-8")
        else:
            (options.into / path).unlink()
    return 1 if options.check and stale else 0


sys.exit(main())
