// The shadows of a linked level's meshes.
uniform sampler2D shadowMap;
uniform mat4 shadowFromLocal; // to the map's uv and depth
uniform float shadowTexel;    // in metres

float sunVisibility(vec3 place, vec3 normal) {
    // Moved along the normal, so that nothing shadows itself (Holbert, "Saying Goodbye to Shadow Acne", 2011).
    vec3 at = (shadowFromLocal * vec4(place + (1.8 * normal + undineSunDirection) * shadowTexel, 1.0)).xyz;
    vec2 size = vec2(textureSize(shadowMap, 0));
    vec2 nearest = floor(at.xy * size) + 0.5;
    float lit = 0.0;
    for (int i = 0; i < 9; i++) {
        vec2 texel = nearest + vec2(i % 3 - 1, i / 3 - 1);
        vec2 weights = clamp(1.5 - abs(texel - at.xy * size), 0.0, 1.0);
        lit += weights.x * weights.y * step(min(at.z, 0.9999), textureLod(shadowMap, texel / size, 0.0).r);
    }
    vec2 fromMiddle = abs(at.xy - 0.5);
    return mix(0.25 * lit, 1.0, smoothstep(0.46, 0.5, max(fromMiddle.x, fromMiddle.y)));
}
