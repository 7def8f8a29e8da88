"""Runs Clang, and reads the places, types and comments of the nodes of its AST."""
from __future__ import annotations

import functools
import json
import re
import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from model import Type

Node = dict[str, Any]

SCALAR_NAMES = {
    "double": "double", "float": "float", "bool": "bool", "void": "void", "unsigned char": "byte",
    "unsigned short": "ushort", "int": "int", "unsigned int": "int", "unsigned long": "int", "size_t": "int",
}


class SourceError(Exception):
    """Its message starts with the file and the line."""


def parse(headers: list[Path]) -> Iterator[Node]:
    """Each block of the namespace undine."""
    command = ["clang++", "-std=c++17", "-Wshadow", "-Werror", "-fsyntax-only", "-x", "c++", "-"]
    command += ["-Xclang", "-ast-dump=json", "-Xclang", "-ast-dump-filter=undine"]
    includes = "".join(f'#include "{header}"\n' for header in headers)
    run = subprocess.run(command, input=includes, capture_output=True, text=True, check=False)
    if run.returncode != 0:
        raise SourceError(run.stderr)
    last_file = ""

    # Clang names a place's file only where it differs from that of the place before.
    def with_file(node: Node) -> Node:
        nonlocal last_file
        if "offset" in node:
            last_file = node.setdefault("file", last_file)
        return node

    decoder = json.JSONDecoder(object_hook=with_file)
    start = run.stdout.find("{")
    while start >= 0:
        namespace, end = decoder.raw_decode(run.stdout, start)
        yield namespace
        start = run.stdout.find("{", end)


def children(node: Node) -> list[Node]:
    return [child for child in node.get("inner", []) if child.get("kind") != "FullComment"]


def place_of(node: Node, end: str = "begin") -> tuple[Path, int]:
    place = node["range"][end]
    place = place.get("expansionLoc", place)
    return Path(place["file"]), place["offset"]


@functools.cache
def bytes_of(path: Path) -> bytes:
    return path.read_bytes()


def refuse(node: Node, reason: str) -> SourceError:
    path, offset = place_of(node)
    line = bytes_of(path).count(b"\n", 0, offset) + 1
    return SourceError(f"{path}:{line}: {reason}. See the subset in docs/portable-code.md.")


def comment_text(line: str) -> str:
    return re.sub(r"^\s*//+<? ?", "", line)


def comments_of(node: Node) -> tuple[bool, list[str]]:
    """Whether a blank line comes first; and the comment over a node, with the one at the end of its line."""
    path, offset = place_of(node)
    *above, start = bytes_of(path)[:offset].decode().split("\n")
    if start.strip():
        return False, []
    lines: list[str] = []
    while above and above[-1].lstrip().startswith("//"):
        lines.insert(0, comment_text(above.pop()))
    last_line = bytes_of(path)[place_of(node, "end")[1]:].split(b"\n", 1)[0].decode()
    if node["kind"] not in ("IfStmt", "ForStmt", "WhileStmt") and "//" in last_line:
        lines.append(comment_text(last_line[last_line.index("//"):]))
    return bool(above) and not above[-1].strip(), lines


def head_comment_of(path: Path) -> list[str]:
    return [comment_text(line) for line in bytes_of(path).decode().split("#ifndef")[0].splitlines()]


def spelling_of(node: Node) -> str:
    return str(node["type"].get("desugaredQualType", node["type"]["qualType"]))


def length_of(node: Node) -> int | None:
    """Of an array that is not a pointer."""
    found = re.search(r"\[(\d+)\]$", spelling_of(node))
    return int(found[1]) if found else None


def type_named(spelling: str, enums: set[str]) -> Type:
    bare = re.sub(r"\b(const|struct|enum)\b|\w+::|&", "", spelling)
    name, count = re.subn(r"\*|\[\d+\]", "", bare)
    name = name.strip() + "*" * (count - 1)
    return Type("int" if name in enums else SCALAR_NAMES.get(name, name), count > 0)
