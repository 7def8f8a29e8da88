"""Lowers the body of one function."""
from __future__ import annotations

from expressions import CASTS, TRANSPARENT, Lowering, Value, component_name
from model import DOUBLE, INT, VECTORS, Expression, Statement, Type, number
from source import Node, children, comments_of, length_of, refuse, spelling_of


def bare(node: Node) -> Node:
    while node["kind"] in TRANSPARENT or node["kind"] in CASTS:
        node = children(node)[0]
    return node


def callee_of(node: Node) -> str:
    if node["kind"] not in ("CallExpr", "CXXOperatorCallExpr"):
        return ""
    return str(bare(children(node)[0]).get("referencedDecl", {}).get("name", ""))


def names_in(node: Node) -> set[str]:
    own = {node["name"]} if node.get("kind") in ("VarDecl", "ParmVarDecl") and "name" in node else set()
    return own.union(*(names_in(child) for child in children(node)))


class Body(Lowering):
    """`names` must start as those of the function's own variables."""

    def declare(self, node: Node, kind: Type) -> Value:
        """Gives a variable or a parameter its name, or one for each component."""
        value: Value = Expression("variable", kind, node["name"])
        if kind.is_vector:
            value = [Expression("variable", DOUBLE, component_name(node["name"], axis)) for axis in VECTORS[kind.name]]
            if clashes := [part.text for part in value if part.text in self.names]:
                raise refuse(node, f"a component of {node['name']} would be named as {clashes[0]} is")
        self.symbols.values[node["id"]] = value
        return value

    def statements(self, node: Node) -> list[Statement]:
        def lower_all() -> None:
            for statement in children(node) if node["kind"] == "CompoundStmt" else [node]:
                follows_gap, lines = comments_of(statement)
                self.block += [Statement("comment", line) for line in [""] * follows_gap + lines]
                self.statement(statement)

        return self.collect(lower_all)[0]

    def statement(self, node: Node) -> None:
        kind = node["kind"]
        parts = children(node)
        if kind == "DeclStmt":
            for declaration in parts:
                if declaration["kind"] != "NamespaceAliasDecl":
                    self.variable(declaration)
        elif kind == "IfStmt" and not node.get("hasInit") and not node.get("hasVar"):
            otherwise = self.statements(parts[2]) if len(parts) > 2 else []
            self.block.append(Statement("if", "", (self.single(parts[0]),), self.statements(parts[1]), otherwise))
        elif kind == "WhileStmt":
            self.block.append(Statement("while", "", (self.repeated(parts[0]),), self.statements(parts[1])))
        elif kind == "ForStmt":
            self.loop(node)
        elif kind == "ReturnStmt":
            self.leave(parts)
        elif kind in ("BreakStmt", "ContinueStmt"):
            self.block.append(Statement(kind.removesuffix("Stmt").lower()))
        else:
            self.effect(bare(node))

    def variable(self, node: Node) -> None:
        if node["kind"] != "VarDecl" or "storageClass" in node or not children(node):
            raise refuse(node, "a local must be a variable with a first value, and not static")
        kind = self.declared_type(node)
        spelling = spelling_of(node)
        first = children(node)[0]
        if "&" in spelling and (kind.is_vector or not kind.is_struct):
            raise refuse(node, "only a struct can be referred to")
        if (length := length_of(node)) is not None:
            value: Value = Expression("new", kind, "", (number(length, INT),))
        elif first["kind"] == "InitListExpr" and not self.type_of(node).is_vector:
            value = Expression("new", kind)
        else:
            value = self.fitted(self.lower(first), kind)
        variable = self.declare(node, kind)
        is_constant = spelling.startswith("const") and not kind.is_array
        how = ("read" if is_constant else "write") if "&" in spelling else "const" * is_constant
        if isinstance(variable, list) and isinstance(value, list):
            self.block += [Statement("let", how, pair) for pair in zip(variable, value)]
            return
        assert isinstance(variable, Expression) and isinstance(value, Expression)
        self.block.append(Statement("let", how, (variable, value)))
        if first["kind"] == "InitListExpr" and kind.is_struct:
            self.fill(variable, first)

    def repeated(self, node: Node) -> Expression:
        moved, value = self.collect(lambda: self.single(node))
        if moved:
            raise refuse(node, "a loop's condition cannot have temporary values")
        return value

    def loop(self, node: Node) -> None:
        start, _, test, step, body = node["inner"]
        is_counted = start.get("kind") == "DeclStmt" and test.get("opcode") == "<" and step.get("opcode") == "++"
        if not is_counted:
            raise refuse(node, "a for loop must be `for (int i = first; i < end; ++i)`")
        counter = children(start)[0]
        first = self.single(children(counter)[0])
        variable = self.declare(counter, self.type_of(counter))
        end = self.repeated(children(test)[1])
        if variable != self.single(children(test)[0]) or variable != self.single(children(step)[0]) or end.type != INT:
            raise refuse(node, "a for loop must count one integer")
        assert isinstance(variable, Expression)
        loop = Statement("for", "", (variable, first, end), self.statements(body))
        # GDScript reads the end once, and gives the counter its next value whatever the body has done.
        if any(inner.kind == "assign" and inner.parts[0] in (variable, *end.walk()) for inner in loop.walk()):
            raise refuse(node, "a for loop's body cannot change its counter or its end")
        self.block.append(loop)

    def leave(self, parts: list[Node]) -> None:
        values = tuple(self.single(part) for part in parts)
        # A local is handed over, and needs no copy.
        is_copy = bool(values) and values[0].kind == "copy"
        is_local = is_copy and children(bare(parts[0]))[0]["valueCategory"] == "xvalue"
        self.block.append(Statement("return", "", values[0].parts if is_local else values))

    def effect(self, node: Node) -> None:
        parts = children(node)
        callee = callee_of(node)
        if node.get("opcode") in ("*=", "/=", "%=") and self.type_of(node) == INT:
            raise refuse(node, f"the operator {node['opcode']} is not portable for integers")
        if node.get("opcode") in ("=", "+=", "-=", "*=", "/="):
            self.assign(node["opcode"], self.lower(parts[0]), self.lower(parts[1]))
        elif node.get("opcode") in ("++", "--"):
            self.assign(node["opcode"][0] + "=", self.lower(parts[0]), number(1, INT))
        elif callee in ("operator=", "operator+="):
            if not self.type_of(node).is_vector:
                self.check_copy(node, self.type_of(node))
            self.assign(callee.removeprefix("operator"), self.lower(parts[1]), self.lower(parts[2]))
        elif callee == "swap":
            self.block.append(Statement("swap", "", (self.single(parts[1]), self.single(parts[2]))))
        elif node["kind"] == "CallExpr":
            self.block.append(Statement("run", "", (self.single(node),)))
        else:
            raise refuse(node, f"a {node['kind']} is not portable")
