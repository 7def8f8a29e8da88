"""Reads the portable headers into a Program."""
from __future__ import annotations

from expressions import Lowering, Symbols, component_name, whole
from model import DOUBLE, ENGINE_VECTOR, INT, VECTORS, Declaration, Enum, Expression, Function, Module, Program, Struct
from model import Type, Variable, number
from source import Node, children, comments_of, head_comment_of, length_of, place_of, refuse, spelling_of, type_named
from statements import Body, bare, names_in

EXPANDED_MODULE = "vec"


class Reader:
    def __init__(self, has_engine_vectors: bool) -> None:
        self.program = Program()
        self.symbols = Symbols(self.program, has_engine_vectors)
        self.lowering = Lowering(self.symbols)

    def namespace(self, node: Node) -> None:
        for child in children(node):
            path = place_of(child)[0]
            if child["kind"] == "NamespaceDecl":
                self.namespace(child)
            elif path.stem == "package_layout":
                self.layout_constant(child, node["name"])
            else:
                module = self.program.modules.setdefault(path.stem, Module(path.stem, head_comment_of(path)))
                self.add(child, module)

    def layout_constant(self, node: Node, group: str) -> None:
        if group != "layout":
            name = f"{group}.{node['name']}"
            self.symbols.values[node["id"]] = Expression("layout", INT, name)
            self.program.layout[name] = int(bare(children(node)[0])["value"])

    def add(self, node: Node, module: Module) -> None:
        declaration = self.declaration(node, module)
        if declaration is None:
            return
        if declaration.name in self.program.declarations:
            raise refuse(node, f"{declaration.name} is declared twice, and scripts have no overloads")
        module.declarations.append(declaration)
        self.program.declarations[declaration.name] = declaration
        self.program.homes[declaration.name] = module.name

    def declaration(self, node: Node, module: Module) -> Declaration | None:
        kind = node["kind"]
        if kind == "VarDecl" and node.get("constexpr"):
            return self.constant(node)
        if kind == "EnumDecl":
            return self.enum(node)
        if kind == "CXXRecordDecl":
            return self.struct(node) if node.get("completeDefinition") else None
        if kind == "TypeAliasDecl":
            return None
        if kind != "FunctionDecl":
            raise refuse(node, f"a {kind} is not portable")
        if module.name == EXPANDED_MODULE:
            self.symbols.expanded[node["id"]] = node
            return None
        return self.function(node)

    def constant(self, node: Node) -> Variable:
        kind = self.lowering.type_of(node)
        if kind.is_struct or kind.is_array:
            raise refuse(node, "a constant must be a number")
        self.symbols.values[node["id"]] = Expression("constant", kind, node["name"])
        return Variable(node["name"], kind, self.lowering.single(children(node)[0]), comments_of(node)[1])

    def enum(self, node: Node) -> Enum:
        self.symbols.enums.add(node["name"])
        for member in children(node):
            if children(member):
                raise refuse(member, "an enumerator cannot have a value")
            self.symbols.values[member["id"]] = Expression("enumerator", INT, f"{node['name']}.{member['name']}")
        return Enum(node["name"], [member["name"] for member in children(node)], comments_of(node)[1])

    def struct(self, node: Node) -> Struct:
        if "bases" in node:
            raise refuse(node, "inheritance is not portable")
        members: list[Node] = []
        for member in children(node):
            if member["kind"] == "FieldDecl":
                members.append(member)
            elif member["kind"] == "CXXMethodDecl" and not member.get("isImplicit"):
                self.symbols.expanded[member["id"]] = member
            elif not member.get("isImplicit"):
                raise refuse(member, f"a {member['kind']} is not portable")
        self.symbols.members[node["name"]] = members
        fields = [one for member in members for one in self.fields(member)]
        inner = [self.program.struct(one.type.name) for one in fields if one.type.is_struct]
        is_plain = not any(one.type.is_array for one in fields) and all(struct.is_plain for struct in inner)
        return Struct(node["name"], fields, comments_of(node)[1], is_plain)

    def fields(self, node: Node) -> list[Variable]:
        named = type_named(spelling_of(node), self.symbols.enums)
        if named.is_array and named.name[0].isupper() and named.name not in self.symbols.members:
            return []  # a pointer to a class that only C++ has
        kind = self.lowering.type_of(node)
        comment = comments_of(node)[1]
        given = children(node)
        if kind.is_vector:
            axes = VECTORS[kind.name]
            values = self.lowering.vector(given[0]) if given else [number(0) for _ in axes]
            if self.lowering.declared_type(node) == ENGINE_VECTOR:
                return [Variable(node["name"], ENGINE_VECTOR, whole(values), comment)]
            return [Variable(component_name(node["name"], axis), DOUBLE, value, comment * (axis == "x"))
                    for axis, value in zip(axes, values)]
        return [Variable(node["name"], kind, self.first_value(node, kind), comment)]

    def first_value(self, node: Node, kind: Type) -> Expression:
        if (length := length_of(node)) is not None:
            return Expression("new", kind, "", (number(length, INT),))
        if kind.is_struct:
            return Expression("new", kind)
        return self.lowering.single(children(node)[0]) if children(node) else number(0, kind)

    def function(self, node: Node) -> Function:
        body = Body(self.symbols)
        body.names = names_in(node)
        *declared, block = children(node)
        self.symbols.functions[node["id"]] = [body.declared_type(parameter) for parameter in declared]
        parameters: list[Variable] = []
        for parameter in declared:
            kind = body.declared_type(parameter)
            spelling = spelling_of(parameter)
            if children(parameter) or ("&" in spelling) != (kind.is_struct and not kind.is_vector):
                raise refuse(parameter, "pass a struct by reference and all else by value, with no default")
            passing = "" if "&" not in spelling else "read" if spelling.startswith("const") else "write"
            value = body.declare(parameter, kind)
            parts = value if isinstance(value, list) else [value]
            parameters += [Variable(part.text, part.type, passing=passing) for part in parts]
        result = body.type_of({**node, "type": {"qualType": spelling_of(node).split("(")[0]}})
        return Function(node["name"], result, parameters, body.statements(block), comments_of(node)[1])


def read_program(namespaces: list[Node], has_engine_vectors: bool) -> Program:
    reader = Reader(has_engine_vectors)
    for namespace in namespaces:
        reader.namespace(namespace)
    # A copy copies the structs inside too, and those were declared earlier.
    for declaration in reversed(reader.program.declarations.values()):
        if isinstance(declaration, Struct) and declaration.is_copied:
            for member in declaration.fields:
                if member.type.is_struct:
                    reader.program.struct(member.type.name).is_copied = True
    return reader.program
