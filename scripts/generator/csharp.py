"""Prints C# 7.2. A struct with no array stays a struct, so a query makes no garbage. clang-format lays it out."""
from __future__ import annotations

from model import DOUBLE, Declaration, Enum, Expression, Function, Statement, Struct, Type, Variable, number
from printer import ATOM, PRECEDENCE, UNARY, WIDTH, Printed, Printer, capitalised, head_of, wrapped

MATH = {"fabs": "Abs", "fmin": "Min", "fmax": "Max", "floor": "Floor"}
KEYWORDS = ("base", "checked", "event", "fixed", "in", "is", "lock", "object", "out", "params", "ref", "string")


def doc(lines: list[str]) -> list[str]:
    return [f"// {line}".rstrip() for line in wrapped(lines, WIDTH - 12)]


def type_name(kind: Type) -> str:
    return kind.name + "[]" * kind.is_array


def local_name(name: str) -> str:
    return "@" * (name in KEYWORDS) + name


class CSharp(Printer):
    @staticmethod
    def file_name(module: str) -> str:
        return "Portable" + module.title().replace("_", "") + ".cs"

    def file(self) -> str:
        types: list[Declaration] = [one for one in self.module.declarations if isinstance(one, (Struct, Enum))]
        members = [one for one in self.module.declarations if one not in types]
        lines = head_of(self.module, "//") + ["using System;", "using static Undine.Generated.Portable;", ""]
        lines += ["namespace Undine.Generated", "{", *self.declarations(types)[1:], ""]
        return "\n".join(lines + ["static partial class Portable", "{", *self.declarations(members)[1:], "}", "}", ""])

    def is_value(self, kind: Type) -> bool:
        return kind.is_struct and self.program.struct(kind.name).is_plain

    def is_zero(self, value: Expression | None) -> bool:
        """Whether C#'s own default is the same."""
        if value is not None and value.kind == "new" and self.is_value(value.type):
            return all(self.is_zero(member.value) for member in self.program.struct(value.type.name).fields)
        return value is not None and (value == number(0, value.type) or value.text == "false")

    def created(self, value: Expression) -> str:
        name = value.type.name
        if not value.type.is_array:
            return f"{name}.Create()" if self.is_value(value.type) and not self.is_zero(value) else f"new {name}()"
        one = Expression("new", Type(name))
        if not one.type.is_struct or self.is_zero(one):
            return f"new {name}[{self.text(value.parts[0])}]"
        return f"Array.ConvertAll(new int[{self.text(value.parts[0])}], _ => {self.created(one)})"

    def math(self, value: Expression) -> Printed:
        if value.text == "infinity":
            return "double.PositiveInfinity", ATOM
        if value.text == "fmod":
            return self.infix(Expression("binary", DOUBLE, "%", value.parts), "%")
        if value.text == "clamp":
            return f"Math.Min(Math.Max({self.listed(value.parts[:2])}), {self.text(value.parts[2])})", ATOM
        return f"Math.{MATH.get(value.text, capitalised(value.text))}({self.listed(value.parts)})", ATOM

    def call(self, value: Expression) -> str:
        arguments = ["ref " * (parameter.passing == "write" and self.is_value(parameter.type)) + self.text(argument)
                     for parameter, argument in zip(self.program.function(value.text).parameters, value.parts)]
        return f"{capitalised(value.text)}({', '.join(arguments)})"

    def special(self, value: Expression) -> Printed | None:
        parts = value.parts
        match value.kind:
            case "variable":
                return local_name(value.text), ATOM
            case "constant":
                return capitalised(value.text), ATOM
            case "layout":
                return "Layout." + ".".join(capitalised(name) for name in value.text.split(".")), ATOM
            case "field":
                return f"{self.operand(parts[0], ATOM)}.{capitalised(value.text)}", ATOM
            case "call":
                return self.call(value), ATOM
            case "math":
                return self.math(value)
            case "convert" if value.text == "explicit" or value.type != DOUBLE:
                return f"({value.type.name}){self.operand(parts[0], ATOM)}", UNARY
            case "new":
                return self.created(value), ATOM
            case "empty":
                return f"Array.Empty<{value.type.name}>()", ATOM
            case "copy":
                return self.expression(parts[0])
            case "is_empty":
                return f"{self.text(parts[0])}.Length {'==' if value.text == 'true' else '>'} 0", PRECEDENCE["=="]
        return None

    def let(self, statement: Statement) -> str:
        variable, value = statement.parts
        start = f"{type_name(variable.type)} {self.text(variable)} = "
        if statement.text in ("read", "write") and self.is_value(variable.type):
            # Mono's compiler fails on `ref readonly`, so a part of an `in` parameter is copied.
            assert self.current is not None
            values = [one for one in self.current.parameters if self.is_value(one.type)]
            read_only = [one.name for one in values if one.passing == "read"]
            if not any(part.kind == "variable" and part.text in read_only for part in value.walk()):
                return f"ref {start}ref {self.text(value)}"
        return start + self.text(value)

    def assignment(self, statement: Statement) -> str:
        return f"{self.text(statement.parts[0])} {statement.text} {self.text(statement.parts[1])}"

    def loop_start(self, variable: Expression, first: Expression) -> str:
        return f"int {self.text(variable)} = {self.text(first)}"

    def swap(self, first: Expression, second: Expression) -> list[str]:
        a, b = self.text(first), self.text(second)
        return [f"{first.type.name} swapped = {a};", f"{a} = {b};", f"{b} = swapped;"]

    def constant(self, constant: Variable) -> list[str]:
        assert constant.value is not None
        start = f"public const {type_name(constant.type)} {capitalised(constant.name)}"
        return doc(constant.comment) + [f"{start} = {self.text(constant.value)};"]

    def enum(self, enum: Enum) -> list[str]:
        members = [f"public const int {name} = {index};" for index, name in enumerate(enum.members)]
        return [*doc(enum.comment), f"static class {enum.name}", "{", *members, "}"]

    def struct(self, struct: Struct) -> list[str]:
        lines = [*doc(struct.comment), f"{'struct' if struct.is_plain else 'sealed class'} {struct.name}", "{"]
        firsts: list[str] = []
        for member in struct.fields:
            assert member.value is not None
            name = capitalised(member.name)
            first = "" if struct.is_plain and self.is_zero(member.value) else f" = {self.text(member.value)}"
            firsts += [f"made.{name}{first};"] * bool(first)
            lines += doc(member.comment) + [f"public {type_name(member.type)} {name}{first * (not struct.is_plain)};"]
        if struct.is_plain and firsts:
            lines += ["", f"public static {struct.name} Create()", "{", f"{struct.name} made = new {struct.name}();"]
            lines += [*firsts, "return made;", "}"]
        return lines + ["}"]

    def function(self, function: Function) -> list[str]:
        parameters = [{"read": "in ", "write": "ref ", "": ""}[one.passing] * self.is_value(one.type)
                      + f"{type_name(one.type)} {local_name(one.name)}" for one in function.parameters]
        head = f"public static {type_name(function.result)} {capitalised(function.name)}({', '.join(parameters)})"
        return [*doc(function.comment), head, "{", *self.block(function.body), "}"]
