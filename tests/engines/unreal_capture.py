"""Stands in for Unreal's Python module, and captures a small level.

    unreal_capture.py PLUGIN_FOLDER PROJECT_FOLDER

The stand-in for the glTF exporter writes the names of the actors that it was given.
"""
import pathlib
import sys
from types import SimpleNamespace as Bag


class Actor:
    def __init__(self, name, mobility="STATIC", blend="OPAQUE", visible=True, tag=None):
        self.name, self.tag = name, tag
        material = Bag(get_blend_mode=lambda: blend)
        mesh = Bag(get_editor_property={"mobility": mobility}.__getitem__, is_visible=lambda: visible,
                   get_materials=lambda: [material])
        self.meshes = [mesh] if mobility else []

    def actor_has_tag(self, tag):
        return tag == self.tag

    def get_components_by_class(self, kind):
        return self.meshes


class LandscapeProxy(Actor):
    pass


class UndineWater(Actor):
    pass


ACTORS = [Actor("Rock"), Actor("Fence", blend="MASKED"), LandscapeProxy("Landscape", None), UndineWater("Water"),
          Actor("Light", None), Actor("Boat", "MOVABLE"), Actor("Glass", blend="TRANSLUCENT"),
          Actor("Hidden", visible=False), Actor("Tree", tag="UndineIgnore"),
          Actor("Gate", "MOVABLE", tag="UndineInclude")]


def export_to_gltf(world, path, options, actors):
    pathlib.Path(path).write_text(" ".join(sorted(actor.name for actor in actors)))


def get_editor_subsystem(kind):
    return Bag(get_editor_world=lambda: Bag(get_name=lambda: "Bay"), get_all_level_actors=lambda: ACTORS)


def GLTFExportOptions():
    return Bag(reset_to_default=lambda: None, set_editor_property=lambda name, value: None)


MaterialInterface = StaticMeshComponent = UnrealEditorSubsystem = EditorActorSubsystem = object
BlendMode = Bag(BLEND_OPAQUE="OPAQUE", BLEND_MASKED="MASKED")
ComponentMobility = Bag(MOVABLE="MOVABLE")
GLTFMaterialBakeMode = Bag(SIMPLE="SIMPLE")
GLTFExporter = Bag(export_to_gltf=export_to_gltf)
Paths = Bag(convert_relative_path_to_full=str, project_dir=lambda: sys.argv[2])
log = print

sys.dont_write_bytecode = True
sys.modules["unreal"] = sys.modules[__name__]
sys.path.append(sys.argv[1] + "/Content/Python")
__import__("undine_capture").capture()
