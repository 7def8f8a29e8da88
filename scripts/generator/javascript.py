"""Prints ES modules with JSDoc types. Prettier lays them out."""
from __future__ import annotations

from model import DOUBLE, INT, Enum, Expression, Function, Statement, Struct, Type, Variable
from printer import ATOM, PRECEDENCE, WIDTH, Printed, Printer, head_of, is_reassigned, snake_case, wrapped

ARRAYS = {"double": "Float64Array", "float": "Float32Array", "int": "Int32Array", "byte": "Uint8Array",
          "ushort": "Uint16Array"}
MATH = {"fabs": "abs", "fmin": "min", "fmax": "max"}


def doc(lines: list[str]) -> list[str]:
    lines = wrapped(lines, WIDTH - 6)
    if len(lines) == 1 and len(lines[0]) <= WIDTH - 10:
        return [f"/** {lines[0]} */"]
    return ["/**", *(f" * {line}".rstrip() for line in lines), " */"] if lines else []


class JavaScript(Printer):
    @staticmethod
    def file_name(module: str) -> str:
        return module.replace("_", "-") + ".js"

    def file(self) -> str:
        body = self.declarations(self.module.declarations)
        imports: list[str] = []
        for home, names in self.imports().items():
            folder = ".." if home == "layout" else "."
            imports.append(f"import {{ {', '.join(names)} }} from '{folder}/{self.file_name(home)}';")
        return "\n".join(head_of(self.module, "//") + imports + body)

    def type_name(self, kind: Type) -> str:
        if kind.is_array:
            return ARRAYS.get(kind.name) or self.type_name(Type(kind.name)) + "[]"
        if not kind.is_struct:
            return {"bool": "boolean", "void": "void"}.get(kind.name, "number")
        home = self.program.homes[kind.name]
        return kind.name if home == self.module.name else f"import('./{self.file_name(home)}').{kind.name}"

    def created(self, kind: Type, length: str) -> str:
        if not kind.is_array:
            return f"new {self.use(kind.name)}()"
        if kind.name in ARRAYS:
            return f"new {ARRAYS[kind.name]}({length})"
        return f"Array.from({{ length: {length} }}, () => new {self.use(kind.name)}())" if length != "0" else "[]"

    def math(self, value: Expression) -> Printed:
        if value.text == "infinity":
            return "Infinity", ATOM
        if value.text == "fmod":
            return self.infix(Expression("binary", DOUBLE, "%", value.parts), "%")
        if value.text == "clamp":
            return f"Math.min(Math.max({self.listed(value.parts[:2])}), {self.text(value.parts[2])})", ATOM
        return f"Math.{MATH.get(value.text, value.text)}({self.listed(value.parts)})", ATOM

    def special(self, value: Expression) -> Printed | None:
        parts = value.parts
        match value.kind:
            case "number":
                return value.text.removesuffix(".0").replace("e-0", "e-"), ATOM
            case "constant":
                return self.use(value.text), ATOM
            case "layout":
                group, member = value.text.split(".")
                return f"{self.use(snake_case(group).upper())}.{member}", ATOM
            case "enumerator":
                self.use(value.text.split(".")[0])
            case "call":
                return f"{self.use(value.text)}({self.listed(parts)})", ATOM
            case "math":
                return self.math(value)
            case "binary" if value.text in ("==", "!="):
                return self.infix(value, value.text + "=")
            case "binary" if value.text == "/" and value.type == INT:
                return f"Math.trunc({self.infix(value, '/')[0]})", ATOM
            case "convert" if value.type == INT:
                return f"Math.trunc({self.text(parts[0])})", ATOM
            case "new" | "empty":
                return self.created(value.type, self.listed(parts) or "0"), ATOM
            case "copy":
                return f"{self.created(value.type, '')}.assign({self.text(parts[0])})", ATOM
            case "is_empty":
                return f"{self.text(parts[0])}.length {'===' if value.text == 'true' else '>'} 0", PRECEDENCE["=="]
        return None

    def let(self, statement: Statement) -> str:
        variable, value = statement.parts
        assert self.current is not None
        is_fixed = statement.text == "const" or not is_reassigned(variable, self.current)
        return f"{'const' if is_fixed else 'let'} {variable.text} = {self.text(value)}"

    def swap(self, first: Expression, second: Expression) -> list[str]:
        a, b = self.text(first), self.text(second)
        return [f"const swapped = {a};", f"{a} = {b};", f"{b} = swapped;"]

    def constant(self, constant: Variable) -> list[str]:
        assert constant.value is not None
        return doc(constant.comment) + [f"export const {constant.name} = {self.text(constant.value)};"]

    def enum(self, enum: Enum) -> list[str]:
        members = ", ".join(f"{name}: {index}" for index, name in enumerate(enum.members))
        return doc(enum.comment) + [f"export const {enum.name} = {{ {members} }};"]

    def struct(self, struct: Struct) -> list[str]:
        lines = doc(struct.comment) + [f"export class {struct.name} {{"]
        for member in struct.fields:
            assert member.value is not None
            typed = [f"@type {{{self.type_name(member.type)}}}"] * (member.value.kind == "empty")
            lines += doc(member.comment + typed) + [f"{member.name} = {self.text(member.value)};"]
        if struct.is_copied:
            lines += ["", *doc([f"@type {{(other: {struct.name}) => this}}"]), "assign(other) {"]
            for member in struct.fields:
                form = "this.{0}.assign(other.{0});" if member.type.is_struct else "this.{0} = other.{0};"
                lines.append(form.format(member.name))
            lines += ["return this;", "}"]
        return lines + ["}"]

    def function(self, function: Function) -> list[str]:
        tags = [f"@param {{{self.type_name(one.type)}}} {one.name}" for one in function.parameters]
        tags.append(f"@returns {{{self.type_name(function.result)}}}")
        head = f"export function {function.name}({', '.join(one.name for one in function.parameters)}) {{"
        return [*doc(wrapped(function.comment, WIDTH - 6) + tags), head, *self.block(function.body), "}"]
