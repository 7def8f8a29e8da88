"""The program between Clang's AST and the scripts. Its vectors have been split into their components."""
from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

VECTORS = {"Vec2": "xz", "Vec3": "xyz"}
SCALARS = ("double", "float", "int", "bool", "byte", "ushort", "void", "Vector3")


@dataclass(frozen=True)
class Type:
    name: str
    """One of SCALARS, or a struct's."""
    is_array: bool = False

    @property
    def is_vector(self) -> bool:
        return self.name in VECTORS and not self.is_array

    @property
    def is_struct(self) -> bool:
        return self.name not in SCALARS and not self.is_array


DOUBLE = Type("double")
INT = Type("int")
BOOL = Type("bool")
ENGINE_VECTOR = Type("Vector3")
"""An EngineVec3 that is not split, for GDScript."""


@dataclass(frozen=True)
class Expression:
    """
    By kind, `text` and `parts` are:

    number, bool     its text
    variable         its name
    constant         its name
    layout           "group.member", of package_layout.hpp
    enumerator       "Enum.Name"
    field            the field's name; the object
    element          nothing; the array and the index
    call             the function's name; the arguments
    math             the name in <cmath>; the arguments
    vector           nothing; the components of an ENGINE_VECTOR
    method           its name; an ENGINE_VECTOR, and the arguments
    unary, binary    the operator; the operands
    choice           nothing; the condition and both values
    convert          "explicit" or "implicit"; a number of another type
    new              nothing; for an array, its length
    copy             nothing; a struct
    empty            nothing. It stands for a null pointer.
    is_empty         "true" or "false"; an array
    """
    kind: str
    type: Type
    text: str = ""
    parts: tuple[Expression, ...] = ()

    def walk(self) -> Iterator[Expression]:
        yield self
        for part in self.parts:
            yield from part.walk()


def number(value: float, kind: Type = DOUBLE) -> Expression:
    return Expression("number", kind, repr(float(value)) if kind == DOUBLE else str(int(value)))


@dataclass
class Statement:
    """
    By kind, `text` and `parts` are:

    let              "const", nothing, or for a reference "read" or "write"; the variable and its value
    assign           the operator; the target and the value
    swap             nothing; two structs
    run, return      nothing; an expression, or none for a plain return
    if, while        nothing; the condition
    for              nothing; the variable, its first value and its end
    break, continue  nothing
    comment          its text, or nothing for a blank line
    """
    kind: str
    text: str = ""
    parts: tuple[Expression, ...] = ()
    body: list[Statement] = field(default_factory=list)
    otherwise: list[Statement] = field(default_factory=list)

    def walk(self) -> Iterator[Statement]:
        yield self
        for inner in self.body + self.otherwise:
            yield from inner.walk()


@dataclass
class Variable:
    """A constant, a field or a parameter."""
    name: str
    type: Type
    value: Expression | None = None
    comment: list[str] = field(default_factory=list)
    passing: str = ""
    """For a parameter that is a reference: "read" or "write"."""


@dataclass
class Struct:
    name: str
    fields: list[Variable]
    comment: list[str]
    is_plain: bool
    """It holds no array, and so may be copied."""
    is_copied: bool = False


@dataclass
class Enum:
    name: str
    members: list[str]
    comment: list[str]


@dataclass
class Function:
    name: str
    result: Type
    parameters: list[Variable]
    body: list[Statement]
    comment: list[str]


Declaration = Variable | Struct | Enum | Function


@dataclass
class Module:
    """One header."""
    name: str
    comment: list[str]
    declarations: list[Declaration] = field(default_factory=list)


@dataclass
class Program:
    modules: dict[str, Module] = field(default_factory=dict)
    declarations: dict[str, Declaration] = field(default_factory=dict)
    homes: dict[str, str] = field(default_factory=dict)
    """The module of each declaration."""
    layout: dict[str, int] = field(default_factory=dict)

    def struct(self, name: str) -> Struct:
        found = self.declarations[name]
        assert isinstance(found, Struct)
        return found

    def function(self, name: str) -> Function:
        found = self.declarations[name]
        assert isinstance(found, Function)
        return found
