// What the editor supplies to the files in level/, as an engine does: its picture of the scene.
#include "optics/display.glsl"

#define UNDINE_GLASS 0
#define UNDINE_MASK_ROW(index) vec4(0.0)
#include "host/sun_visibility.glsl"

uniform sampler2D sceneColors;
uniform sampler2D sceneDepths;
uniform sampler2D mirrorMap;
uniform mat3 viewFromLocal;
uniform vec2 viewSpread;
uniform vec4 viewDepthTerms;

float undineSceneDepth(vec2 uv, vec4 terms) {
    float stored = textureLod(sceneDepths, uv, 0.0).r;
    float z = 2.0 * stored - 1.0;
    return stored < 1.0 ? -(terms.x * z + terms.y) / (terms.z * z + terms.w) : 1e9;
}

vec3 undineSceneColor(vec2 uv) {
    vec3 coded = textureLod(sceneColors, uv, 0.0).rgb;
    return mix(pow((coded + 0.055) / 1.055, vec3(2.4)), coded / 12.92, step(coded, vec3(0.04045)));
}

vec4 undineMirrorColor(vec2 uv) {
    vec4 coded = textureLod(mirrorMap, uv, 0.0);
    vec3 root = coded.rgb / max(coded.a, 0.004);
    return vec4(undineToneMap(4.0 * root * root) * coded.a, coded.a);
}

#include "level/screen.glsl"

UndineLens lensAt(vec3 place) {
    vec3 viewPlace = viewFromLocal * (place - undineCamera);
    return UndineLens(viewFromLocal, viewPlace, vec4(viewSpread, 0.0, 0.0), viewDepthTerms);
}
