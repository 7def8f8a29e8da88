"""What the items of the Tools menu do."""
import pathlib

import unreal

import undine_materials
from undine_graph import Preset


def waters() -> list[unreal.UndineWater]:
    actors = unreal.get_editor_subsystem(unreal.EditorActorSubsystem).get_all_level_actors()
    return [actor for actor in actors if isinstance(actor, unreal.UndineWater)]


def set_up(preset: Preset, float_at: tuple[float, float, float]) -> None:
    unreal.UndineMaterialLibrary.forget_shader_files()
    materials = {
        "surface_materials": [undine_materials.surface(preset, quality) for quality in undine_materials.QUALITIES],
        "spray_material": undine_materials.spray(preset),
        "underwater_material": undine_materials.underwater(preset),
        "self_test_material": undine_materials.self_test(preset),
    }
    found = [water for water in waters() if water.get_editor_property("preset") == preset.name]
    if not found:
        actors = unreal.get_editor_subsystem(unreal.EditorActorSubsystem)
        found = [actors.spawn_actor_from_class(unreal.UndineWater, unreal.Vector())]
        found[0].set_editor_property("preset", preset.name)
        x, y, z = float_at
        actors.spawn_actor_from_class(unreal.UndineCrate, unreal.Vector(100 * x, 100 * z, 100 * y))
    for water in found:
        for key, value in materials.items():
            water.set_editor_property(key, value)
        water.reload()


def self_test() -> str:
    reports = [water.run_self_test() for water in waters()] or ["There is no water in this level. FAIL\n"]
    report = f"Undine self-test\nUnreal {unreal.SystemLibrary.get_engine_version()}\n\n" + "\n".join(reports)
    path = pathlib.Path(unreal.Paths.convert_relative_path_to_full(unreal.Paths.project_saved_dir())) / "UndineSelfTest.txt"
    path.write_text(report, encoding="utf-8")
    unreal.log(report)
    unreal.EditorDialog.show_message("Undine self-test", f"{report}\nThis is also in {path}.", unreal.AppMsgType.OK)
    return report
