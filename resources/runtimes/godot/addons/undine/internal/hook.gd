@tool
extends RefCounted
# Makes a game's material hook safe to put into the water's shaders.
#
# In Forward+ and Mobile, Godot reads a uniform wherever a local variable has its name, even in the water's own
# functions. So the hook's uniforms get a prefix.

const PREFIX: String = "hook_"
const UNIFORM: String = r"(?m)^\s*uniform\s+(?:(?:lowp|mediump|highp)\s+)?\w+(?:\[\d+\])?\s+(\w+)"
const RELATIVE_INCLUDE: String = r'#include\s+"(?!\w+://)'


static func code_of(hook: ShaderInclude) -> String:
	var code: String = hook.code
	for declared: RegExMatch in RegEx.create_from_string(UNIFORM).search_all(code):
		var uniform: String = declared.get_string(1)
		code = RegEx.create_from_string(r'(?<![\w./"])%s\b' % uniform).sub(code, PREFIX + uniform, true)
	var folder: String = hook.resource_path.get_base_dir().path_join("")
	return RegEx.create_from_string(RELATIVE_INCLUDE).sub(code, '#include "' + folder, true)


# A uniform that is declared in a file which the hook includes keeps its name, so each value goes by both.
static func put_parameters(parameters: Dictionary[StringName, Variant], uniforms: Dictionary) -> void:
	for uniform: StringName in parameters:
		uniforms[uniform] = parameters[uniform]
		uniforms[StringName(PREFIX + uniform)] = parameters[uniform]
