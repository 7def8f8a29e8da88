// What a pixel hands to the engine's own lighting. Under the preset's light, `passed` is the whole colour.
#include "water/shade.glsl"

// How a pixel answers to one light.
struct UndineResponse {
    vec4 body; // the albedo under a level surface; w: the variance of the slopes
    vec4 glow; // that of a crest with the light behind it; w: the strength of the glitter
    vec3 foam; // that of what lies on top
    vec3 normal;
};

struct UndineLit {
    vec3 passed; // light from the engine's pictures of the scene, which is lit already
    vec3 albedo; // for ambient light
    float alpha;
    float clarity; // how much of what is just beyond the surface shows
    float skyShare; // how much of the sky's reflection is not hidden by foam or scenery
    float reflectance;
    vec3 skyNormal; // the one that mirrors the part of the sky which rough water shows
    float roughness; // as engines have it: the root of GGX's alpha
    UndineResponse response;
};

UndineLit undineUnlit(vec3 color, float alpha) {
    vec3 up = vec3(0.0, 1.0, 0.0);
    return UndineLit(color, vec3(0.0), alpha, 0.0, 0.0, 0.0, up, 1.0, UndineResponse(vec4(0.0), vec4(0.0), vec3(0.0), up));
}

// The radiance from a light that would give a white surface facing it a radiance of 1. The vectors may be in any space.
vec3 undineRespond(UndineResponse response, vec3 toLight, vec3 toEye, vec3 up) {
    float height = dot(toLight, up);
    float risen = smoothstep(-0.02, 0.02, height);
    float onFoam = max(dot(normalize(response.normal + 0.5 * up), toLight), 0.0);
    vec3 color = response.body.rgb * max(height, 0.0) + response.foam * (risen * (0.08 + 0.7 * onFoam));
#if UNDINE_PHONG
    color += undinePhongLight(response.normal, toEye, toLight, response.body.w) * (risen * response.glow.w);
#elif !UNDINE_STYLISED
    color += response.glow.rgb * (risen * undineBacklight(dot(toEye, toLight) - dot(toEye, up) * height));
    float glint = undineGlint(response.normal, toEye, toLight, response.body.w);
    color += risen * response.glow.w * 0.6 * glint / (1.0 + 0.12 * glint);
#endif
    return color;
}
