uniform sampler2D scene_depths : hint_depth_texture, filter_nearest, repeat_disable;

// At the middle of a texel, because the Mobile renderer blends depths whatever the hint says.
float undineStoredDepth(vec2 uv) {
	vec2 size = vec2(textureSize(scene_depths, 0));
	return textureLod(scene_depths, (floor(uv * size) + 0.5) / size, 0.0).r;
}
