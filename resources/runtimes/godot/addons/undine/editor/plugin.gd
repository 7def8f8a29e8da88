@tool
extends EditorPlugin
# Adds "Edit in Undine" to the 3D toolbar, and sends a scene that has been sent before whenever it is saved. It also
# adds the handles of a water's bounds and of a zone.

const BoundsGizmo := preload("bounds_gizmo.gd")
const LevelCapture := preload("level_capture.gd")
const Link := preload("undine_link.gd")
const ZoneGizmo := preload("zone_gizmo.gd")

const TITLE: String = "Edit in Undine"

var _button: Button
var _gizmos: Array[EditorNode3DGizmoPlugin] = []


func _enter_tree() -> void:
	_button = Button.new()
	_button.name = "EditInUndine"
	_button.text = TITLE
	_button.tooltip_text = "Sends this scene's geometry to Undine, and opens its water there."
	_button.theme_type_variation = &"FlatButton"
	_button.pressed.connect(_edit_in_undine)
	add_control_to_container(CONTAINER_SPATIAL_EDITOR_MENU, _button)
	scene_saved.connect(_send_again)
	Link.add_editor_setting()
	_gizmos = [BoundsGizmo.new(get_undo_redo()), ZoneGizmo.new(get_undo_redo())]
	for gizmo: EditorNode3DGizmoPlugin in _gizmos:
		add_node_3d_gizmo_plugin(gizmo)


func _exit_tree() -> void:
	for gizmo: EditorNode3DGizmoPlugin in _gizmos:
		remove_node_3d_gizmo_plugin(gizmo)
	scene_saved.disconnect(_send_again)
	remove_control_from_container(CONTAINER_SPATIAL_EDITOR_MENU, _button)
	_button.queue_free()


func _edit_in_undine() -> void:
	var scene: Node = EditorInterface.get_edited_scene_root()
	if scene == null or scene.scene_file_path.is_empty():
		_tell("Open a scene and save it first.")
		return
	var program: String = Link.program()
	if program.is_empty():
		_ask_for_program()
		return
	var preset: String = Link.preset_of(scene)
	if preset.is_empty() and Link.water_in(scene) != null:
		_tell("The preset that this water came from cannot be found.\nOpen it in Undine, and export it here again.")
		return
	var failure: String = _send(scene)
	if not failure.is_empty():
		_tell(failure)
		return
	var arguments: PackedStringArray = ["--level", ProjectSettings.globalize_path(Link.level_path_of(scene))]
	if not preset.is_empty():
		arguments.append(preset)
	if OS.create_process(program, arguments) < 0:
		_tell("%s cannot be started." % program)


func _send_again(saved_path: String) -> void:
	var scene: Node = EditorInterface.get_edited_scene_root()
	if scene == null or scene.scene_file_path != saved_path or not FileAccess.file_exists(Link.level_path_of(scene)):
		return
	var failure: String = _send(scene)
	if not failure.is_empty():
		push_warning("Undine: ", failure)


# Returns what went wrong, or nothing.
func _send(scene: Node) -> String:
	Link.make_folder()
	var capture: LevelCapture = LevelCapture.new(scene)
	capture.add_camera(EditorInterface.get_editor_viewport_3d().get_camera_3d())
	var failure: String = capture.save(Link.level_path_of(scene))
	if failure.is_empty():
		print("Undine: sent ", capture.summary())
	return failure


func _ask_for_program() -> void:
	var dialog: EditorFileDialog = EditorFileDialog.new()
	dialog.access = EditorFileDialog.ACCESS_FILESYSTEM
	dialog.file_mode = EditorFileDialog.FILE_MODE_OPEN_FILE
	dialog.title = "Find the Undine program"
	dialog.file_selected.connect(_take_program)
	dialog.file_selected.connect(dialog.queue_free.unbind(1))
	dialog.canceled.connect(dialog.queue_free)
	EditorInterface.popup_dialog_centered_ratio(dialog, 0.5)


func _take_program(path: String) -> void:
	EditorInterface.get_editor_settings().set_setting(Link.PROGRAM_SETTING, path)
	_edit_in_undine()


func _tell(message: String) -> void:
	var dialog: AcceptDialog = AcceptDialog.new()
	dialog.title = TITLE
	dialog.dialog_text = message
	dialog.confirmed.connect(dialog.queue_free)
	dialog.canceled.connect(dialog.queue_free)
	EditorInterface.popup_dialog_centered(dialog)
