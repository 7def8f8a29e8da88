"""What the items of the Tools menu do."""
from __future__ import annotations  # Unreal 5.3 has Python 3.9

import dataclasses
import pathlib
from collections.abc import Sequence

import unreal

import undine_materials
from undine_graph import Preset


@dataclasses.dataclass
class Variant:
    """A shader that draws some of a preset's bodies or waterfalls."""
    is_fall: bool
    preset: Preset


@dataclasses.dataclass
class Body:
    name: str
    parent: int  # among the bodies, or -1
    variant: int  # counted from 1


def waters() -> list[unreal.UndineWater]:
    actors = unreal.get_editor_subsystem(unreal.EditorActorSubsystem).get_all_level_actors()
    return [actor for actor in actors if isinstance(actor, unreal.UndineWater)]


def materials_of(preset: Preset) -> dict[str, object]:
    return {
        "surface_materials": [undine_materials.surface(preset, quality) for quality in undine_materials.QUALITIES],
        "spray_material": undine_materials.spray(preset),
        "underwater_material": undine_materials.underwater(preset),
    }


def waters_of(preset: Preset, body: str) -> list[unreal.UndineWater]:
    return [water for water in waters()
            if water.get_editor_property("preset") == preset.name and water.get_editor_property("body") == body]


def add_water(preset: Preset, body: str, parent: unreal.UndineWater | None = None) -> unreal.UndineWater:
    actors = unreal.get_editor_subsystem(unreal.EditorActorSubsystem)
    water = actors.spawn_actor_from_class(unreal.UndineWater, unreal.Vector())
    water.set_editor_property("preset", preset.name)
    water.set_editor_property("body", body)
    if parent:
        keep = unreal.AttachmentRule.KEEP_RELATIVE
        water.set_actor_label(body)
        water.attach_to_actor(parent, "", keep, keep, keep, False)
    return water


def dress(found: list[unreal.UndineWater], materials: dict[str, object]) -> None:
    for water in found:
        for key, value in materials.items():
            water.set_editor_property(key, value)
        water.reload()


def set_up(preset: Preset, float_at: tuple[float, float, float], variants: Sequence[Variant] = (),
           bodies: Sequence[Body] = ()) -> None:
    unreal.UndineMaterialLibrary.forget_shader_files()
    seas = waters_of(preset, "")
    if not seas:
        seas = [add_water(preset, "")]
        x, y, z = float_at
        actors = unreal.get_editor_subsystem(unreal.EditorActorSubsystem)
        actors.spawn_actor_from_class(unreal.UndineCrate, unreal.Vector(100 * x, 100 * z, 100 * y))
    dress(seas, materials_of(preset) | {"outline_material": undine_materials.surface(preset, "Outline"),
                                        "self_test_material": undine_materials.self_test(preset)})

    of_variants = [{"spray_material": undine_materials.fall(one.preset)} if one.is_fall else materials_of(one.preset)
                   for one in variants]
    placed: list[unreal.UndineWater] = []
    for body in bodies:
        parent = seas[0] if body.parent < 0 else placed[body.parent]
        found = waters_of(preset, body.name) or [add_water(preset, body.name, parent)]
        dress(found, of_variants[body.variant - 1])
        placed.append(found[0])


def self_test() -> str:
    seas = [water for water in waters() if not water.get_editor_property("body")]
    reports = [water.run_self_test() for water in seas] or ["There is no water in this level. FAIL\n"]
    report = f"Undine self-test\nUnreal {unreal.SystemLibrary.get_engine_version()}\n\n" + "\n".join(reports)
    path = pathlib.Path(unreal.Paths.convert_relative_path_to_full(unreal.Paths.project_saved_dir())) / "UndineSelfTest.txt"
    path.write_text(report, encoding="utf-8")
    unreal.log(report)
    unreal.EditorDialog.show_message("Undine self-test", f"{report}\nThis is also in {path}.", unreal.AppMsgType.OK)
    return report
