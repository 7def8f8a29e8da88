"""Lowers Clang's expressions. A vector becomes a list with an expression for each component."""
from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TypeVar

from model import BOOL, DOUBLE, ENGINE_VECTOR, INT, SCALARS, VECTORS, Expression, Program, Statement, Struct, Type
from model import number
from source import Node, children, refuse, spelling_of, type_named

Value = Expression | list[Expression]
Result = TypeVar("Result")

TRANSPARENT = ("ParenExpr", "ExprWithCleanups", "MaterializeTemporaryExpr", "ConstantExpr")
CASTS = ("ImplicitCastExpr", "CXXStaticCastExpr", "CXXFunctionalCastExpr")
HARMLESS_CASTS = ("LValueToRValue", "NoOp", "ArrayToPointerDecay", "FunctionToPointerDecay", "IntegralCast")
NUMBER_CASTS = ("IntegralToFloating", "FloatingToIntegral", "FloatingCast")
DEFAULTS = ("CXXDefaultInitExpr", "ImplicitValueInitExpr")
MATH = ("sin", "cos", "exp", "sqrt", "pow", "fabs", "floor", "fmin", "fmax", "fmod", "atan2", "clamp", "infinity")
OPERATORS = ("+", "-", "*", "/", "%", "<", ">", "<=", ">=", "==", "!=", "&&", "||")
ENGINE_OPERATORS = {"operator+": "+", "operator-": "-", "operator*": "*", "times": "*"}
ENGINE_METHODS = {"dot": DOUBLE, "length": DOUBLE, "cross": ENGINE_VECTOR}


@dataclass
class Symbols:
    """What has been declared so far, by Clang's IDs."""
    program: Program
    has_engine_vectors: bool
    values: dict[str, Value] = field(default_factory=dict)
    expanded: dict[str, Node] = field(default_factory=dict)
    """The functions that are expanded in place."""
    functions: dict[str, list[Type]] = field(default_factory=dict)
    """The types of each function's parameters."""
    members: dict[str, list[Node]] = field(default_factory=dict)
    """Each struct's fields, by its name."""
    enums: set[str] = field(default_factory=set)


def component_name(name: str, axis: str) -> str:
    return name + axis.upper()


def binary(operator: str, left: Expression, right: Expression, kind: Type) -> Expression:
    """Leaves out the zeros that vectors bring."""
    zero = number(0)
    if operator in "+-" and right == zero:
        return left
    if operator == "+" and left == zero:
        return right
    if operator == "*" and zero in (left, right):
        return zero
    if operator == "*" and right == number(1):
        return left
    return Expression("binary", kind, operator, (left, right))


def converted(value: Expression, kind: Type, how: str) -> Expression:
    if value.type == kind:
        return value
    if value.kind == "number" and kind == DOUBLE:
        return number(float(value.text))
    if value.kind == "unary" and kind == DOUBLE:
        return Expression("unary", kind, value.text, (converted(value.parts[0], kind, how),))
    return Expression("convert", kind, how, (value,))


def is_simple(value: Expression) -> bool:
    """Whether it is as cheap to repeat as to keep."""
    if value.kind in ("field", "unary") and value.type != ENGINE_VECTOR:
        return is_simple(value.parts[0])
    return value.kind in ("number", "variable", "constant", "layout")


def is_engine_vector(value: Value) -> bool:
    return isinstance(value, Expression) and value.type == ENGINE_VECTOR


def whole(value: Value) -> Expression:
    return Expression("vector", ENGINE_VECTOR, "", tuple(value)) if isinstance(value, list) else value


def count_uses(node: Node, identity: str, member: str | None = None) -> int:
    """How often a parameter, or one component of it, is read."""
    if node.get("kind") == "MemberExpr" and member is not None and node["name"] in "xyz" and node["name"] != member:
        return 0
    own = int(node.get("referencedDecl", {}).get("id") == identity)
    return own + sum(count_uses(child, identity, member) for child in children(node))


class Lowering:
    """Statements that an expression needs first go to `block`."""

    def __init__(self, symbols: Symbols) -> None:
        self.symbols = symbols
        self.block: list[Statement] = []
        self.names: set[str] = set()
        self.this: Expression | None = None

    def type_of(self, node: Node) -> Type:
        kind = type_named(spelling_of(node), self.symbols.enums)
        if kind.name not in SCALARS and kind.name not in self.symbols.members:
            raise refuse(node, f"the type {spelling_of(node)} is not portable")
        return kind

    def declared_type(self, node: Node) -> Type:
        is_engines = self.symbols.has_engine_vectors and "EngineVec3" in node["type"]["qualType"]
        return ENGINE_VECTOR if is_engines else self.type_of(node)

    def split(self, value: Value) -> Value:
        if not is_engine_vector(value):
            return value
        vector = whole(value) if is_simple(whole(value)) else self.keep(whole(value), "vector")
        return [Expression("field", DOUBLE, axis, (vector,)) for axis in "xyz"]

    def fitted(self, value: Value, kind: Type) -> Value:
        """A vector in the form that a variable of this type has."""
        return whole(value) if kind == ENGINE_VECTOR else self.split(value)

    def collect(self, work: Callable[[], Result]) -> tuple[list[Statement], Result]:
        outer, self.block = self.block, []
        result = work()
        inner, self.block = self.block, outer
        return inner, result

    def keep(self, value: Expression, hint: str) -> Expression:
        """Puts it in a new variable."""
        name = next(hint + str(count) for count in range(1, 999) if hint + str(count) not in self.names)
        self.names.add(name)
        variable = Expression("variable", value.type, name)
        self.block.append(Statement("let", "const", (variable, value)))
        return variable

    def single(self, node: Node) -> Expression:
        value = self.split(self.lower(node))
        if isinstance(value, list):
            return self.boxed(value, self.type_of(node))
        return value

    def vector(self, node: Node) -> list[Expression]:
        value = self.lower(node)
        assert isinstance(value, list)
        return value

    def boxed(self, components: list[Expression], kind: Type) -> Expression:
        """A vector is an object only as the result of a function."""
        box = self.keep(Expression("new", kind), "result")
        for axis, component in zip(VECTORS[kind.name], components):
            self.block.append(Statement("assign", "=", (Expression("field", DOUBLE, axis, (box,)), component)))
        return box

    def field_of(self, owner: Expression, name: str, kind: Type) -> Value:
        if not kind.is_vector:
            return Expression("field", kind, name, (owner,))
        owner = owner if owner.kind != "call" else self.keep(owner, "found")
        return [Expression("field", DOUBLE, component_name(name, axis), (owner,)) for axis in VECTORS[kind.name]]

    def assign(self, operator: str, target: Value, value: Value) -> None:
        value = whole(value) if is_engine_vector(target) else self.split(value)
        if isinstance(target, Expression):
            assert isinstance(value, Expression)
            if target.type.is_struct:
                value = value.parts[0] if value.kind == "copy" else value
                self.symbols.program.struct(target.type.name).is_copied = True
            self.block.append(Statement("assign", operator, (target, value)))
            return
        assert isinstance(value, list)
        # A component must not see those that have been written already.
        for index, component in enumerate(value):
            if any(part in target[:index] for part in component.walk()):
                value = value[:index] + [self.keep(component, "next")] + value[index + 1:]
        for place, component in zip(target, value):
            if component != (place if operator == "=" else number(0)):
                self.block.append(Statement("assign", operator, (place, component)))

    def fill(self, target: Expression, values: Node) -> None:
        """Sets the fields that a list in braces names."""
        for member, value in zip(self.symbols.members[target.type.name], children(values)):
            if value["kind"] not in DEFAULTS:
                place = self.field_of(target, member["name"], self.declared_type(member))
                self.assign("=", place, self.lower(value))

    def lower(self, node: Node) -> Value:
        kind = node["kind"]
        if kind in TRANSPARENT:
            return self.lower(children(node)[0])
        if kind in CASTS:
            return self.lower_cast(node)
        handler: Callable[[Node], Value] | None = {
            "IntegerLiteral": lambda literal: number(int(literal["value"]), INT),
            "FloatingLiteral": lambda literal: number(float(literal["value"])),
            "CXXBoolLiteralExpr": lambda literal: Expression("bool", BOOL, str(literal["value"]).lower()),
            "CXXThisExpr": self.lower_this,
            "DeclRefExpr": self.lower_name,
            "MemberExpr": self.lower_member,
            "ArraySubscriptExpr": self.lower_element,
            "UnaryOperator": self.lower_unary,
            "BinaryOperator": self.lower_binary,
            "ConditionalOperator": self.lower_choice,
            "CXXConstructExpr": self.lower_construction,
            "InitListExpr": self.lower_list,
            "CallExpr": self.lower_call,
            "CXXOperatorCallExpr": self.lower_call,
            "CXXMemberCallExpr": self.lower_call,
        }.get(kind)
        if handler is None:
            raise refuse(node, f"a {kind} is not portable")
        return handler(node)

    def lower_cast(self, node: Node) -> Value:
        inner = children(node)[0]
        if node["castKind"] in HARMLESS_CASTS:
            return self.lower(inner)
        if node["castKind"] == "NullToPointer":
            return Expression("empty", self.type_of(node))
        if node["castKind"] not in NUMBER_CASTS:
            raise refuse(node, f"the conversion {node['castKind']} is not portable")
        is_implicit = node["kind"] == "ImplicitCastExpr" and not node.get("isPartOfExplicitCast")
        return converted(self.single(inner), self.type_of(node), "implicit" if is_implicit else "explicit")

    def lower_this(self, _node: Node) -> Value:
        assert self.this is not None
        return self.this

    def lower_name(self, node: Node) -> Value:
        declaration = node["referencedDecl"]
        if declaration["id"] not in self.symbols.values:
            raise refuse(node, f"{declaration['name']} is not portable")
        return self.symbols.values[declaration["id"]]

    def lower_member(self, node: Node) -> Value:
        inner = children(node)[0]
        owner = self.lower(inner)
        if isinstance(owner, list):
            return owner[VECTORS[self.type_of(inner).name].index(node["name"])]
        if owner.type.is_array:
            raise refuse(node, "a pointer can only be indexed")
        return self.field_of(owner, node["name"], self.declared_type(node))

    def lower_element(self, node: Node) -> Value:
        kind = self.type_of(node)
        if kind.is_vector:
            raise refuse(node, "an array of vectors is not portable")
        kind = INT if kind.name in ("byte", "ushort") else kind
        return Expression("element", kind, "", tuple(self.single(part) for part in children(node)))

    def lower_unary(self, node: Node) -> Value:
        if node["opcode"] not in ("-", "!"):
            raise refuse(node, f"the operator {node['opcode']} is not portable here")
        return Expression("unary", self.type_of(node), node["opcode"], (self.single(children(node)[0]),))

    def conditionally(self, node: Node) -> Value:
        """For what may not be evaluated. Only plain arithmetic can be moved out in front of it."""
        moved, value = self.collect(lambda: self.split(self.lower(node)))
        parts = [part for statement in moved for outer in statement.parts for part in outer.walk()]
        if any(part.kind in ("call", "element") for part in parts):
            raise refuse(node, "this needs a variable of its own, outside the condition")
        self.block += moved
        return value

    def lower_binary(self, node: Node) -> Value:
        operator = node["opcode"]
        first, second = children(node)
        left = self.single(first)
        right = self.conditionally(second) if operator in ("&&", "||") else self.single(second)
        assert isinstance(right, Expression)
        if operator in ("==", "!=") and right.kind == "empty":
            return Expression("is_empty", BOOL, "true" if operator == "==" else "false", (left,))
        if operator not in OPERATORS or left.type.is_array or right.type.is_array:
            raise refuse(node, f"the operator {operator} is not portable here")
        return binary(operator, left, right, self.type_of(node))

    def lower_choice(self, node: Node) -> Value:
        test, first, second = children(node)
        condition = self.single(test)
        yes = self.conditionally(first)
        no = self.conditionally(second)
        if isinstance(yes, Expression) and isinstance(no, Expression):
            return Expression("choice", yes.type, "", (condition, yes, no))
        assert isinstance(yes, list) and isinstance(no, list)
        condition = condition if is_simple(condition) else self.keep(condition, "condition")
        return [Expression("choice", DOUBLE, "", (condition, a, b)) for a, b in zip(yes, no)]

    def lower_construction(self, node: Node) -> Value:
        kind = self.type_of(node)
        if not children(node):
            return [number(0) for _ in VECTORS[kind.name]] if kind.is_vector else Expression("new", kind)
        value = self.lower(children(node)[0])
        if isinstance(value, list) or is_engine_vector(value) or value.kind in ("call", "new"):
            return value
        self.check_copy(node, kind).is_copied = True
        return Expression("copy", kind, "", (value,))

    def check_copy(self, node: Node, kind: Type) -> Struct:
        struct = self.symbols.program.struct(kind.name)
        if not struct.is_plain:
            raise refuse(node, f"{kind.name} holds an array, and so cannot be copied")
        return struct

    def lower_list(self, node: Node) -> Value:
        kind = self.type_of(node)
        if kind.is_vector:
            return [number(0) if part["kind"] in DEFAULTS else self.single(part) for part in children(node)]
        if not kind.is_struct:
            raise refuse(node, "braces can only make a struct")
        result = self.keep(Expression("new", kind), "result")
        self.fill(result, node)
        return result

    def lower_call(self, node: Node) -> Value:
        callee, *arguments = children(node)
        if callee["kind"] == "MemberExpr":
            if callee["referencedMemberDecl"] not in self.symbols.expanded:
                raise refuse(node, f"the member function {callee['name']} is not portable")
            owner = self.single(children(callee)[0])
            return self.expand(self.symbols.expanded[callee["referencedMemberDecl"]], arguments, owner)
        declaration = children(callee)[0].get("referencedDecl", {"id": "", "name": "this"})
        if declaration["id"] in self.symbols.expanded:
            return self.expand(self.symbols.expanded[declaration["id"]], arguments, None)
        if declaration["id"] in self.symbols.functions:
            return self.call(declaration, arguments, self.type_of(node))
        if declaration["name"] not in MATH or self.type_of(node) != DOUBLE:
            raise refuse(node, f"a call of {declaration['name']} is not portable")
        parts = tuple(converted(self.single(argument), DOUBLE, "implicit") for argument in arguments)
        return Expression("math", DOUBLE, declaration["name"], parts)

    def call(self, function: Node, arguments: list[Node], kind: Type) -> Value:
        parts: list[Expression] = []
        for argument, wanted in zip(arguments, self.symbols.functions[function["id"]]):
            value = self.fitted(self.lower(argument), wanted)
            parts += value if isinstance(value, list) else [value]
        result = Expression("call", kind, function["name"], tuple(parts))
        if not kind.is_vector:
            return result
        box = self.keep(result, "found")
        return [Expression("field", DOUBLE, axis, (box,)) for axis in VECTORS[kind.name]]

    def expand(self, function: Node, arguments: list[Node], owner: Expression | None) -> Value:
        *parameters, body = children(function)
        statements = children(body)
        if len(statements) != 1 or statements[0]["kind"] != "ReturnStmt":
            raise refuse(function, "a function that is expanded in place must be one return statement")

        def bound(value: Expression, parameter: Node, axis: str | None) -> Expression:
            if is_simple(value) or count_uses(body, parameter["id"], axis) < 2:
                return value
            return self.keep(value, component_name(parameter["name"], axis or ""))

        name = function["name"]
        lowered = [self.lower(argument) for argument in arguments]
        if any(is_engine_vector(value) for value in lowered) and name in (*ENGINE_OPERATORS, *ENGINE_METHODS):
            parts = tuple(whole(value) for value in lowered)
            if name in ENGINE_OPERATORS:
                return Expression("binary", ENGINE_VECTOR, ENGINE_OPERATORS[name], parts)
            return Expression("method", ENGINE_METHODS[name], name, parts)
        values: dict[str, Value] = {}
        for parameter, value in zip(parameters, lowered):
            if isinstance(value, list):
                axes = VECTORS[self.type_of(parameter).name]
                values[parameter["id"]] = [bound(part, parameter, axis) for part, axis in zip(value, axes)]
            else:
                values[parameter["id"]] = bound(value, parameter, None)
        self.symbols.values.update(values)
        outer, self.this = self.this, owner
        result = self.lower(children(statements[0])[0])
        self.this = outer
        return result
