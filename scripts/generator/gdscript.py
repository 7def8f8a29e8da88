"""Prints typed GDScript. No formatter for it is packaged, so this also breaks its long lines."""
from __future__ import annotations

import re

from model import DOUBLE, INT, Enum, Expression, Function, Statement, Struct, Type, Variable
from printer import ATOM, CHOICE, PRECEDENCE, WIDTH, Printed, Printer, capitalised, head_of, snake_case, wrapped

ARRAYS = {"double": "PackedFloat64Array", "float": "PackedFloat32Array", "int": "PackedInt32Array",
          "byte": "PackedByteArray", "ushort": "PackedByteArray"}
MATH = {"fabs": "absf", "floor": "floorf", "fmin": "minf", "fmax": "maxf", "clamp": "clampf"}
KEYWORDS = ("as", "await", "class", "func", "in", "is", "match", "pass", "self", "signal", "super", "var")
BREAKS = [r"(?= (?:if|else|or) )", r"(?= and )", r"(?<=,)(?= )", r"(?= [-+<>] )", r"(?= [*/] )"]
"""Where a line may be broken, from the best."""


def doc(lines: list[str]) -> list[str]:
    return [f"# {line}".rstrip() for line in wrapped(lines, WIDTH - 14)]


def indented(lines: list[str]) -> list[str]:
    return ["\t" + line if line else "" for line in lines]


def local_name(name: str) -> str:
    return snake_case(name) + "_" * (name in KEYWORDS)


def script_name(module: str) -> str:
    return "Layout" if module == "layout" else module.title().replace("_", "") + "Script"


def depth_of(text: str) -> int:
    return text.count("(") + text.count("[") - text.count(")") - text.count("]")


def broken(line: str) -> list[str]:
    indent = "\t" * (len(line) - len(line.lstrip("\t")) + 2)
    lines: list[str] = []
    depth = 0
    while len(line.expandtabs(4)) > WIDTH and not line.lstrip().startswith("#"):
        places = [(depth_of(line[:found.start()]), rank, -found.start()) for rank, pattern in enumerate(BREAKS)
                  for found in re.finditer(pattern, line) if 40 < len(line[:found.start()].expandtabs(4)) <= WIDTH - 2]
        place = -min(places)[2]
        depth += depth_of(line[:place])
        lines.append(line[:place] + " \\" * (depth == 0))
        line = indent + line[place + 1:]
    return lines + [line]


class GdScript(Printer):
    """A class's name gets an underscore, since an inner class may not be named as one of the game's own is."""

    @staticmethod
    def file_name(module: str) -> str:
        return module + ".gd"

    def file(self) -> str:
        body = self.declarations(self.module.declarations, gap=2)
        lines = ["@tool", "extends RefCounted", *head_of(self.module, "#"), ""]
        for home, names in self.imports().items():
            lines.append(f'const {script_name(home)} := preload("{"../" * (home == "layout")}{self.file_name(home)}")')
            types = [name for name in names if isinstance(self.program.declarations.get(name), (Struct, Enum))]
            lines += [f"const _{name} := {script_name(home)}._{name}" for name in types]
        text = "\n".join(part for line in lines + body for part in broken(line)) + "\n"
        return re.sub(r"\n{4,}", "\n\n\n", text)

    def qualified(self, name: str, spelling: str) -> str:
        home = self.program.homes[self.use(name)]
        return spelling if home == self.module.name else f"{script_name(home)}.{spelling}"

    def type_name(self, kind: Type) -> str:
        if kind.is_array:
            return ARRAYS.get(kind.name) or f"Array[_{self.use(kind.name)}]"
        return "_" + self.use(kind.name) if kind.is_struct else {"double": "float"}.get(kind.name, kind.name)

    def filled(self, name: str, value: Expression) -> list[str]:
        """Gives an empty array its length."""
        if value.kind != "new" or not value.type.is_array:
            return []
        if value.type.name in ARRAYS:
            return [f"{name}.resize({self.text(value.parts[0])})"]
        return [f"for _index: int in {self.text(value.parts[0])}:", f"\t{name}.append(_{value.type.name}.new())"]

    def operator(self, value: Expression) -> Printed | None:
        parts = value.parts
        if value.text == "!":
            return f"not {self.operand(parts[0], ATOM)}", PRECEDENCE["&&"] + 1
        if value.text in ("&&", "||"):
            return self.infix(value, "and" if value.text == "&&" else "or")
        if value.text == "/" and value.type == INT:
            return f"int({self.operand(parts[0], PRECEDENCE['/'])} / float({self.text(parts[1])}))", ATOM
        # Beside a float, an integer needs no conversion.
        if value.kind == "binary" and sum(part.kind == "convert" and part.type == DOUBLE for part in parts) == 1:
            plain = tuple(part.parts[0] if part.kind == "convert" and part.type == DOUBLE else part for part in parts)
            return self.infix(Expression("binary", value.type, value.text, plain), value.text)
        return None

    def special(self, value: Expression) -> Printed | None:
        parts = value.parts
        match value.kind:
            case "variable":
                return local_name(value.text), ATOM
            case "constant":
                return "PI" if value.text == "pi" else self.qualified(value.text, snake_case(value.text).upper()), ATOM
            case "layout":
                group, member = value.text.split(".")
                return f"{self.use('Layout')}.{capitalised(group)}.{snake_case(member).upper()}", ATOM
            case "enumerator":
                enum, member = value.text.split(".")
                return f"_{self.use(enum)}.{snake_case(member).upper()}", ATOM
            case "field":
                return f"{self.operand(parts[0], ATOM)}.{local_name(value.text)}", ATOM
            case "element" if parts[0].type.name == "ushort":
                return f"{self.text(parts[0])}.decode_u16(2 * {self.operand(parts[1], ATOM)})", ATOM
            case "call":
                return f"{self.qualified(value.text, snake_case(value.text))}({self.listed(parts)})", ATOM
            case "vector":
                is_zero = all(part.text == "0.0" for part in parts)
                return "Vector3.ZERO" if is_zero else f"Vector3({self.listed(parts)})", ATOM
            case "method":
                return f"{self.operand(parts[0], ATOM)}.{value.text}({self.listed(parts[1:])})", ATOM
            case "math":
                return "INF" if not parts else f"{MATH.get(value.text, value.text)}({self.listed(parts)})", ATOM
            case "unary" | "binary":
                return self.operator(value)
            case "choice":
                condition, yes, no = (self.operand(part, CHOICE + 1) for part in parts)
                return f"{yes} if {condition} else {no}", CHOICE
            case "convert" if INT in (value.type, parts[0].type):
                return f"{self.type_name(value.type)}({self.text(parts[0])})", ATOM
            case "new" | "empty" if value.type.is_array:
                return f"{ARRAYS[value.type.name]}()" if value.type.name in ARRAYS else "[]", ATOM
            case "new" | "copy":
                copying = "".join(f".assign({self.text(original)})" for original in parts)
                return f"{self.type_name(value.type)}.new(){copying}", ATOM
            case "is_empty":
                empty = f"{self.text(parts[0])}.is_empty()"
                return (empty, ATOM) if value.text == "true" else ("not " + empty, PRECEDENCE["&&"] + 1)
        return None

    def let(self, statement: Statement) -> str:
        variable, value = statement.parts
        return f"var {self.text(variable)}: {self.type_name(variable.type)} = {self.text(value)}"

    def swap(self, first: Expression, second: Expression) -> list[str]:
        a, b = self.text(first), self.text(second)
        return [f"var swapped: {self.type_name(first.type)} = {a}", f"{a} = {b}", f"{b} = swapped"]

    def statement(self, statement: Statement) -> list[str]:
        parts = statement.parts
        if statement.kind == "comment":
            return [f"# {statement.text}" if statement.text else ""]
        if statement.kind == "swap":
            return self.swap(*parts)
        body = indented(self.block(statement.body))
        if statement.kind == "for":
            values = self.text(parts[2]) if parts[1].text == "0" else f"range({self.listed(parts[1:])})"
            return [f"for {self.text(parts[0])}: int in {values}:", *body]
        if statement.kind in ("if", "while"):
            otherwise = ["else:", *indented(self.block(statement.otherwise))] if statement.otherwise else []
            return [f"{statement.kind} {self.text(parts[0])}:", *body, *otherwise]
        filling = self.filled(self.text(parts[0]), parts[1]) if statement.kind == "let" else []
        return [self.simple_statement(statement), *filling]

    def constant(self, constant: Variable) -> list[str]:
        assert constant.value is not None
        if constant.name == "pi":  # which is a keyword
            return []
        name = self.text(Expression("constant", constant.type, constant.name))
        return doc(constant.comment) + [f"const {name}: {self.type_name(constant.type)} = {self.text(constant.value)}"]

    def enum(self, enum: Enum) -> list[str]:
        members = ", ".join(snake_case(member).upper() for member in enum.members)
        return doc(enum.comment) + [f"enum _{enum.name} {{ {members} }}"]

    def struct(self, struct: Struct) -> list[str]:
        lines: list[str] = []
        filling: list[str] = []
        copying: list[str] = []
        for member in struct.fields:
            assert member.value is not None
            name = local_name(member.name)
            is_default = member.type.is_array or self.text(member.value) in ("0", "0.0", "false", "Vector3.ZERO")
            first = "" if is_default else f" = {self.text(member.value)}"
            lines += doc(member.comment) + [f"var {name}: {self.type_name(member.type)}{first}"]
            filling += self.filled(name, member.value)
            copying.append(f"{name}.assign(other.{name})" if member.type.is_struct else f"{name} = other.{name}")
        if filling:
            lines += ["", "func _init() -> void:", *indented(filling)]
        if struct.is_copied:
            lines += ["", f"func assign(other: _{struct.name}) -> _{struct.name}:"]
            lines += indented(copying + ["return self"])
        return [*doc(struct.comment), f"class _{struct.name}:", *indented(lines)]

    def function(self, function: Function) -> list[str]:
        parameters = ", ".join(f"{local_name(one.name)}: {self.type_name(one.type)}" for one in function.parameters)
        head = f"static func {snake_case(function.name)}({parameters}) -> {self.type_name(function.result)}:"
        return [*doc(function.comment), head, *indented(self.block(function.body))]
