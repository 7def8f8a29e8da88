"""Prints one pass of an exported Water.shader as Unity would hand it to its compiler.

    unity_pass.py PRESET_FOLDER_OR_SHADER PASS LIBRARY [KEYWORD...]

LIBRARY is a folder that holds URP's Packages, or "-" for the stand-in. Of the real one only what the pass calls is kept,
because glslang and vkd3d refuse some of the rest.
"""
import pathlib
import re
import subprocess
import sys
import tempfile


def program_of(preset, name):
    text = (preset if preset.suffix == ".shader" else preset / "Water.shader").read_text()
    shared = re.search(r"HLSLINCLUDE(.*?)ENDHLSL", text, re.S)
    own = re.search(r"HLSLPROGRAM(.*?)ENDHLSL", text[max(text.find(f'Name "{name}"'), 0):], re.S)
    return (shared.group(1) if shared else "") + own.group(1)


def declarations_in(text):
    depth, start = 0, 0
    for mark in re.finditer(r"[{};]", text):
        depth += {"{": 1, "}": -1, ";": 0}[mark.group()]
        is_function = re.match(r"[^{=(]*\([^{]*\)\s*(:\s*\w+\s*)?{", text[start:mark.end()]) and "cbuffer" not in text[start:mark.end()]
        if depth == 0 and (mark.group() == ";" or is_function):
            yield text[start:mark.end()]
            start = mark.end()


def what_is_used(library, own):
    # Neither compiler tells half from float, so overloads for both become one.
    library = re.sub(r"\b(half|min16float)(?=[1-4]?(x[1-4])?\b)", "float", library)
    # vkd3d takes a shadow's comparison for four numbers.
    library = library.replace("float(ShadowMap.", "(float)(ShadowMap.")
    used, kept, seen = set(re.findall(r"\w+", own)), [], set()
    parts = []
    for part in declarations_in(library):
        head = re.match(r"[^{=]*?(\w+)\s*\(([^{]*)\)\s*{", part) if "cbuffer" not in part else None
        constant = re.match(r"\s*static const \w+ (\w+)", part)
        key = head and (head.group(1), tuple(re.findall(r"(\w+)\s+\w+\s*(?:,|$|=|\[)", head.group(2))))
        if not key or key not in seen:
            parts.append((head.group(1) if head else constant and constant.group(1), part))
        seen.add(key)
    for name, part in reversed(parts):
        if not name or name in used:
            used |= set(re.findall(r"\w+", part))
            kept.append(part)
    return "".join(reversed(kept))


def main(preset, name, library, *keywords):
    preset = pathlib.Path(preset).resolve()
    with tempfile.TemporaryDirectory() as stand_in:
        program = program_of(preset, name)
        preset = preset.parent if preset.suffix == ".shader" else preset
        for shader in [program] + [path.read_text() for path in (preset / "../../Shaders").glob("*.hlsl")]:
            for path in re.findall(r'#include "(Packages/.*)"', shader):
                (pathlib.Path(stand_in) / path).parent.mkdir(parents=True, exist_ok=True)
                (pathlib.Path(stand_in) / path).write_text(pathlib.Path(__file__).with_name("urp.hlsl").read_text())
        folder = stand_in if library == "-" else library
        text = subprocess.run(["cpp", "-undef", "-nostdinc", "-w", "-I", folder, "-I", preset, "-DSHADER_TARGET=35", "-DSHADER_API_D3D11=1",
                               "-DSHADER_API_DESKTOP=1", *(f"-D{word}" for word in keywords)],
                              input=program, text=True, stdout=subprocess.PIPE, check=True).stdout
    theirs, ours = "", ""
    for path, lines in re.findall(r'^# \d+ "(.*)".*\n((?:(?!# \d).*\n)*)', text, re.M):
        lines = re.sub(r"#pragma.*", "", lines)
        theirs, ours = (theirs + lines, ours) if path.startswith(folder) else (theirs, ours + lines)
    print((theirs if library == "-" else what_is_used(theirs, ours)) + ours)


main(*sys.argv[1:])
