"""Builds the graph of one material, whose work is done in Custom nodes."""
from __future__ import annotations  # Unreal 5.3 has Python 3.9

import dataclasses

import unreal

Pin = tuple[unreal.MaterialExpression, str]
Editing = unreal.MaterialEditingLibrary

FOLDER: str = "/Game/Undine"


@dataclasses.dataclass
class Preset:
    name: str
    textures: list[str]
    parameters: dict[str, list[float]]


def output_type(floats: int) -> unreal.CustomMaterialOutputType:
    return getattr(unreal.CustomMaterialOutputType, f"CMOT_FLOAT{floats}")


class Graph:
    """An empty one but for the preset's parameters. A material of the same name is used again, so references to it last."""

    def __init__(self, preset: Preset, suffix: str, quality: str, **settings: object) -> None:
        name = f"M_{preset.name}_{suffix}"
        assets = unreal.get_editor_subsystem(unreal.EditorAssetSubsystem)
        self.material: unreal.Material = (
            assets.load_asset(f"{FOLDER}/{name}") if assets.does_asset_exist(f"{FOLDER}/{name}")
            else unreal.AssetToolsHelpers.get_asset_tools().create_asset(name, FOLDER, unreal.Material, unreal.MaterialFactoryNew()))
        while Editing.get_num_material_expressions(self.material):  # one call skips every other node
            Editing.delete_all_material_expressions(self.material)
        for key, value in settings.items():
            self.material.set_editor_property(key, value)
        self._includes: list[str] = [f"/Plugin/Undine/{file}.ush" for file in (f"Undine{quality}", preset.name, "UndineStages")]

        # Every Custom node starts by copying these to the shader's globals.
        self._shared: dict[str, Pin] = {}
        self._start: str = "".join(f"{texture} = In{texture};\n" for texture in preset.textures)
        for texture in preset.textures:
            self._shared["In" + texture] = self.node(unreal.MaterialExpressionTextureObjectParameter, parameter_name=texture)
        for key, numbers in preset.parameters.items():
            self._shared["In" + key] = self._parameter(key, numbers)
            self._start += f"{key} = In{key}.{'xyzw'[:len(numbers)]};\n"

    def node(self, kind: type, wires: dict[str, Pin] | None = None, **properties: object) -> Pin:
        node = Editing.create_material_expression(self.material, kind)
        for key, value in properties.items():
            # Each notice compiles the half-built material again. A Custom node needs one to grow its outputs.
            modes = unreal.PropertyAccessChangeNotifyMode
            node.set_editor_property(key, value, modes.DEFAULT if key == "additional_outputs" else modes.NEVER)
        for key, (source, output) in (wires or {}).items():
            if not Editing.connect_material_expressions(source, output, node, key):
                raise RuntimeError(f"Undine could not connect '{output}' of {source.get_name()} to '{key}' of {node.get_name()}")
        return node, ""

    def formula(self, code: str, floats: int, inputs: dict[str, Pin], outputs: dict[str, int] | None = None, includes: list[str] | None = None) -> Pin:
        """A Custom node. The outputs are those beside what it returns."""
        pins = [unreal.CustomInput() for _ in inputs]
        for pin, key in zip(pins, inputs):
            pin.set_editor_property("input_name", key)
        more = [unreal.CustomOutput() for _ in outputs or {}]
        for pin, (key, length) in zip(more, (outputs or {}).items()):
            pin.set_editor_property("output_name", key)
            pin.set_editor_property("output_type", output_type(length))
        return self.node(unreal.MaterialExpressionCustom, inputs, inputs=pins, code=code, output_type=output_type(floats),
                         additional_outputs=more, include_file_paths=includes or [])

    def call(self, code: str, floats: int, inputs: dict[str, Pin], outputs: dict[str, int] | None = None) -> Pin:
        """One that may use UndineStages.ush."""
        return self.formula(f"{self._start}UndineTakeScene();\n{code}", floats, self._shared | inputs, outputs, self._includes)

    def carried(self, pin: Pin) -> Pin:
        """Worked out for each vertex, for its pixels."""
        return self.node(unreal.MaterialExpressionVertexInterpolator, {"": pin})

    def connect(self, pin: Pin, name: str) -> None:
        if not Editing.connect_material_property(*pin, getattr(unreal.MaterialProperty, f"MP_{name}")):
            raise RuntimeError(f"Undine could not connect {name} of {self.material.get_name()}")

    def finish(self) -> unreal.Material:
        Editing.layout_material_expressions(self.material)
        Editing.recompile_material(self.material)
        unreal.get_editor_subsystem(unreal.EditorAssetSubsystem).save_loaded_asset(self.material)
        return self.material

    def _parameter(self, key: str, numbers: list[float]) -> Pin:
        if len(numbers) == 1:
            return self.node(unreal.MaterialExpressionScalarParameter, parameter_name=key, default_value=numbers[0])
        node, _ = self.node(unreal.MaterialExpressionVectorParameter, parameter_name=key, default_value=unreal.LinearColor(*(numbers + [0.0, 0.0])[:4]))
        # Its first output has no alpha.
        return self.node(unreal.MaterialExpressionAppendVector, {"A": (node, ""), "B": (node, "A")}) if len(numbers) == 4 else (node, "")
