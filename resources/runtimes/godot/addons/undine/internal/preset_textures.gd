extends RefCounted
# Makes textures of a package's images. Waters of one preset share them.

const Layout := preload("layout.gd")
const TextureLimit := preload("texture_limit.gd")

# For each kind of part of a package.
const FORMATS: Array[Image.Format] = [
	Image.FORMAT_RGBA8, Image.FORMAT_RGBA8, Image.FORMAT_RGBAH,
	Image.FORMAT_RGBAH, Image.FORMAT_RGBA8, Image.FORMAT_RGBA8,
]


# By the names of their samplers.
static func of(surface: UndineSurface, is_body: bool) -> Dictionary[String, Texture2D]:
	var shared: Dictionary[String, Texture2D] = surface._shared.textures
	var parts: Dictionary[String, UndineSurface.Chunk] = surface._shared.package.parts
	for part: String in parts:
		if parts[part].kind != Layout.Kind.DATA and not shared.has(part):
			shared[part] = _texture_of(part, parts[part])
	var textures: Dictionary[String, Texture2D] = shared.duplicate()
	if is_body and surface.package.parts.has("undineFlowMap"): # which has its own zones
		textures["undineFlowMap"] = _texture_of("undineFlowMap", surface.package.parts["undineFlowMap"])
	return textures


static func _texture_of(part: String, chunk: UndineSurface.Chunk) -> Texture2D:
	TextureLimit.check(part, Vector2i(chunk.width, chunk.height))
	var image: Image = Image.create_from_data(chunk.width, chunk.height, false, FORMATS[chunk.kind], chunk.data)
	if chunk.kind == Layout.Kind.TILED_RGBA8 or chunk.kind == Layout.Kind.MIPPED_RGBA16F:
		image.generate_mipmaps()
	return ImageTexture.create_from_image(image)
