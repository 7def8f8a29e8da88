"""Stands in for Unreal's Python module. It runs a plugin's menu twice, and writes each material's stages as HLSL.

    unreal.py PLUGIN_FOLDER

A stage is NAME.vert.hlsl or NAME.frag.hlsl, in Shaders. It has the Custom nodes as Unreal's translator writes them, and
a main that calls them as the graph says. What the level then holds is printed as JSON.
"""
import json
import pathlib
import runpy
import sys

PLUGIN = pathlib.Path(sys.argv[1])
ENGINE = """
struct ViewState { float3 DirectionalLightDirection; float4 DirectionalLightColor; float4 ViewSizeAndInvSize; float3 ViewForward; };
float4 EngineValue;
static ViewState ResolvedView;
SamplerState GlobalTrilinearWrappedSampler, GlobalTrilinearClampedSampler;
"""
# The floats that each kind of node gives, and its inputs.
KINDS = {
    "TextureCoordinate": (2, []), "WorldPosition": (3, []), "CameraPositionWS": (3, []), "CameraVectorWS": (3, []), "TwoSidedSign": (1, []),
    "PixelDepth": (1, []), "SceneDepth": (1, []), "SceneDepthWithoutWater": (1, []), "SceneTexture": (4, []), "Constant": (1, []),
    "ScalarParameter": (1, []), "VectorParameter": (3, []), "TextureObjectParameter": (0, []), "Custom": (0, []), "AppendVector": (4, ["A", "B"]),
    "TransformPosition": (3, [""]), "VertexInterpolator": (0, [""]), "PreviousFrameSwitch": (1, ["Current Frame", "Previous Frame"]),
    "SingleLayerWaterMaterialOutput": (0, ["ScatteringCoefficients", "AbsorptionCoefficients", "PhaseG", "ColorScaleBehindWater"]),
}
assets, actors, commands = {}, [], {}


class Names:
    def __getattr__(self, name):
        return name


class Thing:
    def __init__(self, *numbers, **properties):
        self.numbers, self.properties, self.wires, self.nodes = numbers, properties, {}, []

    def set_editor_property(self, key, value, notify=None):
        self.properties[key] = value

    def get_editor_property(self, key):
        return self.properties[key]

    def reload(self):
        pass

    def set_actor_label(self, label):
        self.properties["label"] = label

    def attach_to_actor(self, parent, socket, location_rule, rotation_rule, scale_rule, weld):
        self.properties["parent"] = parent.properties["body"]

    def set_label(self, label):
        self.properties["label"] = label

    def set_string_command(self, kind, custom, command):
        commands[self.properties["label"]] = command


class Editor:
    """Each library and subsystem."""

    def __getattr__(self, name):
        if name not in ("get", "get_asset_tools", "extend_menu", "add_section", "add_menu_entry", "layout_material_expressions",
                        "recompile_material", "save_loaded_asset", "forget_shader_files"):
            raise AttributeError(name)
        return lambda *_: self

    def does_asset_exist(self, path):
        return path in assets

    def load_asset(self, path):
        return assets[path]

    def create_asset(self, name, folder, kind, factory):
        assert f"{folder}/{name}" not in assets
        return assets.setdefault(f"{folder}/{name}", kind())

    def get_num_material_expressions(self, material):
        return len(material.nodes)

    def delete_all_material_expressions(self, material):
        material.nodes = material.nodes[1::2]

    def create_material_expression(self, material, kind):
        material.nodes.append(kind())
        return material.nodes[-1]

    def connect_material_expressions(self, source, output, node, name):
        node.wires[name] = (source, output)
        return name in KINDS[kind_of(node)][1] + [pin.properties["input_name"] for pin in node.properties.get("inputs", [])]

    def connect_material_property(self, source, output, name):
        next(material for material in assets.values() if source in material.nodes).wires[name] = (source, output)
        return True

    def connect_world_position_offset(self, material, node):
        material.wires["offset"] = (node, "")

    def get_all_level_actors(self):
        return actors

    def spawn_actor_from_class(self, kind, place):
        actors.append(kind())
        return actors[-1]


def kind_of(node):
    return type(node).__name__.removeprefix("MaterialExpression")


def floats_of(node, output):
    if kind_of(node) == "VertexInterpolator":
        return floats_of(*node.wires[""])
    if kind_of(node) == "Custom":
        pin = next(pin for pin in node.properties["additional_outputs"] if pin.properties["output_name"] == output) if output else node
        return int(pin.properties["output_type"][-1])
    return 1 if output == "A" else KINDS[kind_of(node)][0]


def type_of(node, output):
    return "Texture2D" if kind_of(node) == "TextureObjectParameter" else f"float{floats_of(node, output)}".removesuffix("1")


def stage_of(pins):
    includes, declarations, body, names = {}, [], [], {}

    def value_of(node, output):
        if node not in names:
            name = names[node] = f"Node{len(names)}"
            if kind_of(node) == "TextureObjectParameter":
                declarations.append(f"Texture2D {name};")
            elif kind_of(node) == "Custom":
                includes.update(dict.fromkeys(node.properties["include_file_paths"]))
                more = [pin.properties["output_name"] for pin in node.properties["additional_outputs"]]
                arguments = [value_of(*pin) for pin in node.wires.values()] + [name + key for key in more]
                parameters = [f"{type_of(*pin)} {key}" for key, pin in node.wires.items()] + [f"inout {type_of(node, key)} {key}" for key in more]
                declarations.append(f"{type_of(node, '')} Call{name}({', '.join(parameters)}) {{\n{node.properties['code']}\n}}")
                body.extend(f"{type_of(node, key)} {name}{key} = 0;" for key in more)
                body.append(f"{type_of(node, '')} {name} = Call{name}({', '.join(arguments)});")
            else:
                body.append(f"{type_of(node, '')} {name} = (Given * EngineValue + {len(names)}).{'xyzw'[:floats_of(node, '')]};")
        return names[node] + (output if kind_of(node) == "Custom" else "")

    total = " + ".join(f"dot({value_of(*pin)}, ({type_of(*pin)})1)" for pin in pins)
    head = ENGINE + "".join(f'#include "{path.removeprefix("/Plugin/Undine/")}"\n' for path in includes)
    return head + "\n".join(declarations) + "\nfloat4 main(float4 Given : TEXCOORD0) : TARGET {\n" + "\n".join(body) + f"\nreturn {total};\n}}\n"


def describe(name, material):
    carried = [node for node in material.nodes if kind_of(node) == "VertexInterpolator"]
    volume = [pin for node in material.nodes if kind_of(node) == "SingleLayerWaterMaterialOutput" for pin in node.wires.values()]
    stages = {"vert": [node.wires[""] for node in carried] + [pin for key, pin in material.wires.items() if key == "offset"],
              "frag": [pin for key, pin in material.wires.items() if key != "offset"] + volume}
    for stage, pins in stages.items():
        if pins:
            (PLUGIN / "Shaders" / f"{name}.{stage}.hlsl").write_text(stage_of(pins).replace(": TARGET", ": SV_Position" if stage == "vert" else ": SV_Target"))
    return {"carried": sum(floats_of(node, "") for node in carried), "nodes": len(material.nodes), "model": material.properties.get("shading_model")}


for name in ["Material", "MaterialFactoryNew", "MaterialExpression", "CustomInput", "CustomOutput", "LinearColor", "Vector", "UndineWater", "UndineCrate",
             "ToolMenu", "ToolMenuEntry", "EditorAssetSubsystem", "EditorActorSubsystem"] + ["MaterialExpression" + kind for kind in KINDS]:
    globals()[name] = type(name, (Thing,), {})
CustomMaterialOutputType = MaterialProperty = BlendMode = MaterialShadingModel = RefractionMode = MaterialPositionTransformSource = Names()
AttachmentRule = Names()
BlendableLocation = MaterialDomain = SceneTextureId = MultiBlockType = ToolMenuStringCommandType = PropertyAccessChangeNotifyMode = Names()
MaterialEditingLibrary = AssetToolsHelpers = UndineMaterialLibrary = ToolMenus = Editor()


def get_editor_subsystem(kind):
    return Editor()


sys.dont_write_bytecode = True
sys.modules["unreal"] = sys.modules[__name__]
runpy.run_path(str(PLUGIN / "Content/Python/init_unreal.py"))
rounds = []
for _ in range(2):
    for label, command in commands.items():
        if label.startswith("Set Up"):
            exec(command, {})
    rounds.append({"actors": [type(actor).__name__ for actor in actors], "menu": list(commands),
                   "parents": {actor.properties["body"]: actor.properties["parent"]
                               for actor in actors if "parent" in actor.properties},
                   "materials": {path.split("/")[-1]: describe(path.split("/")[-1], material) for path, material in assets.items()}})
print(json.dumps(rounds))
