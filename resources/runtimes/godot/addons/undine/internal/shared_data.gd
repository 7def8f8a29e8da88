@tool
@static_unload
extends RefCounted
# Lets all the waters that come from one data.tres share what is made from it, for as long as any of them lives.

const Layout := preload("layout.gd")
const Package := preload("package.gd")
const Shaders := preload("shaders.gd")


class Entry:
	# The text that the package was read from, which a new export replaces.
	var source: String
	var package: Package
	# The packages of the preset's bodies and waterfalls, by name.
	var bodies: Dictionary[String, Package] = {}
	# By the names of their samplers. The first water that draws makes them.
	var textures: Dictionary[String, Texture2D] = {}

	var _shaders: Dictionary[String, WeakRef] = {}

	# Returns the same shaders that another water has, if there are any.
	func shared_shaders(wanted: Shaders) -> Shaders:
		var known: Shaders = _shaders[wanted.key()].get_ref() if _shaders.has(wanted.key()) else null
		if known == null:
			_shaders[wanted.key()] = weakref(wanted)
		return wanted if known == null else known


static var _entries: Dictionary[int, WeakRef] = {}


# `data` may be null.
static func entry_for(data: Resource) -> Entry:
	var text: String = data.get_meta("package", "") if data != null else ""
	var length: int = data.get_meta("length", 0) if data != null else 0
	var id: int = data.get_instance_id() if data != null else 0
	var entry: Entry = _entries[id].get_ref() if _entries.has(id) else null
	if entry != null and entry.source == text:
		return entry
	var packed: PackedByteArray = Marshalls.base64_to_raw(text) if length > 0 else PackedByteArray()
	entry = Entry.new()
	entry.source = text
	entry.package = Package.new(
			packed if packed.is_empty() else packed.decompress(length, FileAccess.COMPRESSION_DEFLATE))
	if entry.package.error.is_empty() and entry.package.parts.has("bodies") and not _read_bodies(entry):
		entry.package.error = "its part bodies is missing or damaged"
	_entries[id] = weakref(entry)
	return entry


static func _read_bodies(entry: Entry) -> bool:
	var bytes: PackedByteArray = entry.package.parts["bodies"].data
	var at: int = 0
	for index: int in Layout.Boundary.MOST_BODIES:
		if bytes.size() - at < Layout.Start.SIZE:
			break
		var length: int = bytes.decode_u32(at + Layout.Start.LENGTH)
		var body: Package = Package.new(bytes.slice(at, at + length))
		if length % 8 != 0 or not body.error.is_empty() or body.parts.has("bodies"):
			return false
		entry.bodies[body.body_name()] = body
		at += length
	return at == bytes.size()
