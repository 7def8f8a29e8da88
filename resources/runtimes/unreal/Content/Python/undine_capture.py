"""Writes the open level's static meshes and landscapes as a level for Undine, through Unreal's glTF exporter."""
import pathlib

import unreal

# An actor with one of these tags is left out, or taken whatever it is.
IGNORE_TAG = "UndineIgnore"
INCLUDE_TAG = "UndineInclude"


def is_opaque(material: unreal.MaterialInterface) -> bool:
    if material is None:
        return True
    return material.get_blend_mode() in (unreal.BlendMode.BLEND_OPAQUE, unreal.BlendMode.BLEND_MASKED)


def is_scenery(component: unreal.StaticMeshComponent) -> bool:
    if component.get_editor_property("mobility") == unreal.ComponentMobility.MOVABLE or not component.is_visible():
        return False
    return any(is_opaque(material) for material in component.get_materials())


def is_captured(actor: unreal.Actor) -> bool:
    if actor.actor_has_tag(IGNORE_TAG) or isinstance(actor, unreal.UndineWater):
        return False
    if actor.actor_has_tag(INCLUDE_TAG) or isinstance(actor, unreal.LandscapeProxy):
        return True
    return any(is_scenery(component) for component in actor.get_components_by_class(unreal.StaticMeshComponent))


def export_options() -> unreal.GLTFExportOptions:
    options = unreal.GLTFExportOptions()
    options.reset_to_default()  # it starts with the user's last choices
    for name in ("export_cameras", "export_lights", "export_level_sequences", "export_animation_sequences"):
        options.set_editor_property(name, False)
    options.set_editor_property("bake_material_inputs", unreal.GLTFMaterialBakeMode.SIMPLE)
    return options


def capture() -> None:
    world = unreal.get_editor_subsystem(unreal.UnrealEditorSubsystem).get_editor_world()
    actors = unreal.get_editor_subsystem(unreal.EditorActorSubsystem).get_all_level_actors()
    chosen = {actor for actor in actors if is_captured(actor)}
    if not chosen:  # the exporter would take that for all of them
        unreal.EditorDialog.show_message("Undine", "The level has no visible static geometry.", unreal.AppMsgType.OK)
        return
    folder = pathlib.Path(unreal.Paths.convert_relative_path_to_full(unreal.Paths.project_dir())) / "Undine"
    folder.mkdir(exist_ok=True)
    path = folder / f"{world.get_name()}.level.glb"
    # The file is replaced in one step, so that Undine never reads half of it.
    unfinished = path.with_name("unfinished.glb")
    unfinished.unlink(missing_ok=True)
    unreal.GLTFExporter.export_to_gltf(world, str(unfinished), export_options(), chosen)
    if not unfinished.exists():
        message = "The glTF exporter failed. The Output Log says why."
        unreal.EditorDialog.show_message("Undine", message, unreal.AppMsgType.OK)
        return
    unfinished.replace(path)
    unreal.log(f"Undine: wrote {path}. Link it in Undine, and keep the water at the origin.")
