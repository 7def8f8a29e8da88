"""Prints the constants that the hand-written shaders name, as floats. `surfSkew` is UNDINE_SURF_SKEW."""
from __future__ import annotations

import re

from model import Expression, Program, Variable
from printer import snake_case


def value_of(value: Expression, program: Program) -> float:
    if value.kind == "convert":
        return value_of(value.parts[0], program)
    return program.layout[value.text] if value.kind == "layout" else float(value.text)


def shader_constants(program: Program, shaders: str) -> str:
    lines = ["// Generated from the constants in Undine's core/runtime/undine/portable. Do not edit."]
    for constant in program.declarations.values():
        name = "UNDINE_" + snake_case(constant.name).upper()
        if isinstance(constant, Variable) and constant.name != "pi" and re.search(rf"\b{name}\b", shaders):
            assert constant.value is not None
            lines.append(f"#define {name} {float(value_of(constant.value, program))!r}")
    return "\n".join(lines) + "\n"
