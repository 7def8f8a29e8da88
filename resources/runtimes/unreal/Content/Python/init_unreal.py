"""Unreal runs this at its start. It adds Undine's items to the Tools menu."""
import pathlib

import unreal


def add_item(menu: unreal.ToolMenu, name: str, label: str, command: str) -> None:
    entry = unreal.ToolMenuEntry(name=name, type=unreal.MultiBlockType.MENU_ENTRY)
    entry.set_label(label)
    entry.set_string_command(unreal.ToolMenuStringCommandType.PYTHON, "", command)
    menu.add_menu_entry("Undine", entry)


def add_items() -> None:
    menu = unreal.ToolMenus.get().extend_menu("LevelEditor.MainMenu.Tools")
    menu.add_section("Undine", "Undine")
    for script in sorted((pathlib.Path(__file__).resolve().parents[2] / "Scripts").glob("*_water.py")):
        add_item(menu, f"UndineSetUp_{script.stem}", f"Set Up {script.stem}", f"import runpy; runpy.run_path({str(script)!r})")
    add_item(menu, "UndineCapture", "Capture the Level for Undine", "import undine_capture; undine_capture.capture()")
    add_item(menu, "UndineSelfTest", "Undine Self-Test", "import undine_set_up; undine_set_up.self_test()")


add_items()
