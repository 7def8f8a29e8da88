// A matte surface, lit as if in air, as an engine lights it. The water dims what is under it.
#include "host/scene.glsl"
#include "host/level_material.glsl"
#include "host/seabed.glsl"
#include "host/sun_shadow.glsl"
#include "optics/display.glsl"
#include "optics/sky.glsl"

in vec3 place;
in vec3 normal;
uniform vec4 highlight; // its colour and share, for the selected node

layout(location = 0) out vec4 pixel;

void main() {
    vec4 albedo = levelAlbedo();
    vec3 area = cross(dFdx(place), dFdy(place)) * (UNDINE_MIRROR_PASS == 1 ? -1.0 : 1.0);
    vec3 faceNormal = area / max(length(area), 1e-30);
    vec3 shaded = length(normal) > 1e-4 ? normalize(normal) : faceNormal;
    shaded *= dot(shaded, faceNormal) < 0.0 ? -1.0 : 1.0;

    float sun = max(dot(shaded, undineSunDirection), 0.0) * sunVisibility(place, faceNormal);
    vec3 lit = albedo.rgb * (undineAmbient * (0.85 + 0.15 * shaded.y) + undineSun() * sun);
    vec3 fromCamera = place - undineCamera;
    lit = mix(undineApplyHaze(lit, undineHazeColor(fromCamera), length(fromCamera)), highlight.rgb, highlight.a);
#if UNDINE_MIRROR_PASS
    pixel = vec4(sqrt(clamp(0.25 * lit, 0.0, 1.0)), 1.0);
#elif UNDINE_DEBUG
    pixel = vec4(mix(seabedColor(place, shaded), highlight.rgb, highlight.a), 1.0);
#else
    pixel = vec4(undineDisplay(lit), 1.0);
#endif
    if (albedo.a < 0.0) {
        discard;
    }
}
