@tool
extends RefCounted
# Where a scene's capture and its preset are, and where Undine itself is.

const LevelCapture := preload("level_capture.gd")

const FOLDER: String = "res://undine"
const PROGRAM_SETTING: String = "undine/program"
# Undine writes this at each export.
const PROGRAM_NOTE: String = "res://.godot/undine_program.txt"


static func add_editor_setting() -> void:
	var settings: EditorSettings = EditorInterface.get_editor_settings()
	if not settings.has_setting(PROGRAM_SETTING):
		settings.set_setting(PROGRAM_SETTING, "")
	settings.add_property_info({"name": PROGRAM_SETTING, "type": TYPE_STRING, "hint": PROPERTY_HINT_GLOBAL_FILE})


# Empty if it cannot be found.
static func program() -> String:
	var candidates: PackedStringArray = [EditorInterface.get_editor_settings().get_setting(PROGRAM_SETTING)]
	if FileAccess.file_exists(PROGRAM_NOTE):
		candidates.append(FileAccess.get_file_as_string(PROGRAM_NOTE))
	var is_windows: bool = OS.get_name() == "Windows"
	for folder: String in OS.get_environment("PATH").split(";" if is_windows else ":", false):
		candidates.append(folder.path_join("undine.exe" if is_windows else "undine"))
	for candidate: String in candidates:
		if not candidate.is_empty() and FileAccess.file_exists(candidate):
			return candidate
	return ""


# Godot must not import the captures.
static func make_folder() -> void:
	DirAccess.make_dir_recursive_absolute(FOLDER)
	if not FileAccess.file_exists(FOLDER.path_join(".gdignore")):
		FileAccess.open(FOLDER.path_join(".gdignore"), FileAccess.WRITE)


static func level_path_of(scene: Node) -> String:
	return _stem_of(scene) + ".level.glb"


static func water_in(scene: Node) -> Node:
	for water: Node in scene.get_tree().get_nodes_in_group(LevelCapture.WATER_GROUP):
		if scene.is_ancestor_of(water):
			return water
	return null


# The file that the scene's water was exported from, or else the one that Undine made for this scene. Empty if it is
# not there.
static func preset_of(scene: Node) -> String:
	var path: String = ProjectSettings.globalize_path(_stem_of(scene) + ".water.json")
	var water: Node = water_in(scene)
	var data: Resource = null if water == null else water.get(&"data")
	if data != null:
		var note: String = data.resource_path.get_base_dir().path_join("source.json")
		var text: String = FileAccess.get_file_as_string(note) if FileAccess.file_exists(note) else "{}"
		var source: Variant = JSON.parse_string(text)
		var fields: Dictionary = source if source is Dictionary else {}
		path = str(fields.get("preset", ""))
		if path.is_relative_path():
			path = ProjectSettings.globalize_path("res://").path_join(path).simplify_path()
	return path if FileAccess.file_exists(path) else ""


static func _stem_of(scene: Node) -> String:
	return FOLDER.path_join(scene.scene_file_path.trim_prefix("res://").get_basename().replace("/", "."))
