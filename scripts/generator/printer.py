"""What the languages' printers share. The defaults are those of the languages with braces."""
from __future__ import annotations

import re
import textwrap
from abc import ABC, abstractmethod

from model import Declaration, Enum, Expression, Function, Module, Program, Statement, Struct, Variable

WIDTH = 120
CHOICE, UNARY, ATOM = 1, 8, 9
PRECEDENCE = {"||": 2, "&&": 3, "==": 4, "!=": 4, "<": 5, ">": 5, "<=": 5, ">=": 5,
              "+": 6, "-": 6, "*": 7, "/": 7, "%": 7}

Printed = tuple[str, int]
"""Text, and the precedence of its loosest operator."""


def snake_case(name: str) -> str:
    return re.sub(r"(?<=.)([A-Z])", r"_\1", name).lower()


def capitalised(name: str) -> str:
    return name[0].upper() + name[1:]


def wrapped(comment: list[str], width: int) -> list[str]:
    """Lines stay as they are, unless one is too long."""
    if all(len(line) <= width for line in comment):
        return comment
    lines: list[str] = []
    for paragraph in "\n".join(comment).split("\n\n"):
        lines += [""] + (paragraph.split("\n") if paragraph.startswith(" ") else textwrap.wrap(paragraph, width))
    return lines[1:]


def head_of(module: Module, mark: str) -> list[str]:
    notice = f"Generated from Undine's core/runtime/undine/portable/{module.name}.hpp. Do not edit."
    return [f"{mark} {line}".rstrip() for line in [notice] + wrapped(module.comment, WIDTH - 3)]


def is_reassigned(variable: Expression, function: Function) -> bool:
    for statement in (inner for outer in function.body for inner in outer.walk()):
        if statement.kind == "swap" and variable in statement.parts:
            return True
        if statement.kind == "assign" and statement.parts[0] == variable and not variable.type.is_struct:
            return True
    return False


class Printer(ABC):
    """One prints one module."""

    def __init__(self, program: Program, module: Module) -> None:
        self.program = program
        self.module = module
        self.used: set[str] = set()
        """The declarations of other modules, and the groups of the layout, that it has named."""
        self.current: Function | None = None

    @abstractmethod
    def file(self) -> str: ...

    @abstractmethod
    def special(self, value: Expression) -> Printed | None:
        """An expression that the language writes in its own way."""

    @abstractmethod
    def let(self, statement: Statement) -> str: ...

    @abstractmethod
    def constant(self, constant: Variable) -> list[str]: ...

    @abstractmethod
    def enum(self, enum: Enum) -> list[str]: ...

    @abstractmethod
    def struct(self, struct: Struct) -> list[str]: ...

    @abstractmethod
    def function(self, function: Function) -> list[str]: ...

    @abstractmethod
    def swap(self, first: Expression, second: Expression) -> list[str]: ...

    def declaration(self, declaration: Declaration) -> list[str]:
        if isinstance(declaration, Function):
            self.current = declaration
            return self.function(declaration)
        if isinstance(declaration, Struct):
            return self.struct(declaration)
        return self.enum(declaration) if isinstance(declaration, Enum) else self.constant(declaration)

    def declarations(self, chosen: list[Declaration], gap: int = 1) -> list[str]:
        lines: list[str] = []
        for index, declaration in enumerate(chosen):
            is_in_list = index > 0 and isinstance(declaration, Variable) and isinstance(chosen[index - 1], Variable)
            lines += [""] * gap * (not is_in_list) + self.declaration(declaration)
        return lines

    def use(self, name: str) -> str:
        if self.program.homes.get(name) != self.module.name:
            self.used.add(name)
        return name

    def imports(self) -> dict[str, list[str]]:
        """The names that it has used, by their module. The layout's is "layout"."""
        modules: dict[str, list[str]] = {}
        for name in sorted(self.used):
            modules.setdefault(self.program.homes.get(name, "layout"), []).append(name)
        return dict(sorted(modules.items()))

    def operand(self, value: Expression, least: int) -> str:
        text, precedence = self.expression(value)
        return text if precedence >= least else f"({text})"

    def text(self, value: Expression) -> str:
        return self.expression(value)[0]

    def listed(self, values: tuple[Expression, ...]) -> str:
        return ", ".join(self.text(value) for value in values)

    def infix(self, value: Expression, operator: str) -> Printed:
        own = PRECEDENCE[value.text]
        # GDScript ranks all comparisons alike, and an "and" within an "or" is clearer in brackets.
        is_grouped = value.text in ("==", "!=") or (value.text == "||" and value.parts[0].text == "&&")
        left = self.operand(value.parts[0], own + 2 if is_grouped else own)
        right = self.operand(value.parts[1], own + 2 if value.text in ("==", "!=", "||") else own + 1)
        return f"{left} {operator} {right}", own

    def expression(self, value: Expression) -> Printed:
        if (own := self.special(value)) is not None:
            return own
        parts = value.parts
        if value.kind == "field":
            return f"{self.operand(parts[0], ATOM)}.{value.text}", ATOM
        if value.kind == "element":
            return f"{self.operand(parts[0], ATOM)}[{self.text(parts[1])}]", ATOM
        if value.kind == "unary":
            return value.text + self.operand(parts[0], ATOM), UNARY
        if value.kind == "binary":
            return self.infix(value, value.text)
        if value.kind == "choice":
            condition, yes, no = (self.operand(part, CHOICE + 1) for part in parts)
            return f"{condition} ? {yes} : {no}", CHOICE
        if value.kind == "convert":
            return self.expression(parts[0])
        return value.text, ATOM

    def assignment(self, statement: Statement) -> str:
        target, value = statement.parts
        if target.type.is_struct:
            return f"{self.text(target)}.assign({self.text(value)})"
        return f"{self.text(target)} {statement.text} {self.text(value)}"

    def loop_start(self, variable: Expression, first: Expression) -> str:
        return f"let {self.text(variable)} = {self.text(first)}"

    def block(self, statements: list[Statement]) -> list[str]:
        return [line for statement in statements for line in self.statement(statement)]

    def statement(self, statement: Statement) -> list[str]:
        parts = statement.parts
        if statement.kind == "comment":
            return [f"// {statement.text}" if statement.text else ""]
        if statement.kind == "swap":
            return self.swap(*parts)
        if statement.kind == "for":
            counter = self.text(parts[0])
            end = self.operand(parts[2], PRECEDENCE["+"])
            head = f"{self.loop_start(parts[0], parts[1])}; {counter} < {end}; {counter}++"
            return [f"for ({head}) {{", *self.block(statement.body), "}"]
        if statement.kind in ("if", "while"):
            otherwise = ["} else {", *self.block(statement.otherwise)] if statement.otherwise else []
            return [f"{statement.kind} ({self.text(parts[0])}) {{", *self.block(statement.body), *otherwise, "}"]
        return [self.simple_statement(statement) + ";"]

    def simple_statement(self, statement: Statement) -> str:
        if statement.kind == "let":
            return self.let(statement)
        if statement.kind == "assign":
            return self.assignment(statement)
        words = [statement.kind] * (statement.kind != "run") + [self.text(part) for part in statement.parts]
        return " ".join(words)
