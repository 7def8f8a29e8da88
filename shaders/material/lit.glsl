// Splits a material by where its light comes from, for a host to light. Under the preset's light the host is Undine's
// own, and hands on the whole colour as `passed`.
#include "material/phong.glsl"
#include "optics/crest.glsl"
#include "optics/glitter.glsl"
#include "optics/reflection.glsl"
#include "style/pixel_art.glsl"

// What is seen through the surface.
struct UndineBehind {
    vec3 passed; // its light, less what the water takes
    vec3 albedo; // of the water that stands in for it
    float cover; // both are premultiplied by this
};

// What is seen in it, premultiplied by its cover.
struct UndineMirrored {
    vec4 scenery; // its light
    vec4 banks;   // the albedo of hills that the planar reflection cannot give
};

// How a pixel answers to one light.
struct UndineResponse {
    vec4 body; // the albedo under a level surface; w: the variance of the slopes
    vec4 glow; // that of a crest with the light behind it; w: the strength of the glitter
    vec3 foam; // that of what lies on top
    vec3 normal;
};

struct UndineLit {
    vec3 passed; // light that needs no lighting: from pictures of the scene, and emission
    vec3 albedo; // for ambient light
    float alpha;
    float clarity;  // how much of what is just beyond the surface shows
    float skyShare; // how much of the sky's reflection is not hidden by foam or scenery
    float reflectance;
    vec3 skyNormal;  // the one that mirrors the part of the sky which rough water shows
    float roughness; // as engines have it: the root of GGX's alpha
    UndineResponse response;
};

UndineLit undineUnlit(vec3 color, float alpha) {
    vec3 up = vec3(0.0, 1.0, 0.0);
    UndineResponse none = UndineResponse(vec4(0.0), vec4(0.0), vec3(0.0), up);
    return UndineLit(color, vec3(0.0), alpha, 0.0, 0.0, 0.0, up, 1.0, none);
}

// Foam scatters some light to where none falls.
float undineFoamLight(vec3 normal, vec3 toLight) {
    return 0.08 + 0.7 * max(dot(normal, toLight), 0.0);
}

// A response has one normal, so the foam's own lumps and the highlights are put in as the sun lights them.
vec3 undineTopResponse(UndineMaterial material) {
    vec3 top = material.highlight;
#if !UNDINE_STYLISED
    top += material.foamAlbedo * (material.foam * undineFoamLight(material.foamNormal, undineSunDirection));
#endif
    return top / undineFoamLight(normalize(material.normal + vec3(0.0, 0.5, 0.0)), undineSunDirection);
}

// An engine does not say how much of a pixel is in shadow. So the ambient light is tinted everywhere, and each light
// makes up for that where it falls.
void undineTintShadows(inout UndineLit lit, vec3 tint) {
#if UNDINE_SHADOW_TINT && UNDINE_SCENE_LIGHT
    const float ambientOverSun = 0.45; // on level ground, in a usual daylit level
    lit.response.body.rgb += lit.albedo * (1.0 - tint) * ambientOverSun;
    lit.albedo *= tint;
#endif
}

UndineLit undineLitOf(UndineMaterial material, vec3 toEye, UndineBehind behind, UndineMirrored mirrored) {
    float painted = (1.0 - material.foam) * material.paintedReflectance;
    float bare = 1.0 - material.foam - painted;
    float reflected = bare * material.reflectance;
    float openSky = max(1.0 - mirrored.scenery.a - mirrored.banks.a, 0.0);
    float variance = material.roughness * material.roughness;

    UndineLit lit;
    lit.alpha = material.alpha;
    lit.reflectance = material.reflectance;
    lit.clarity = (bare - reflected) * (1.0 - material.opacity);
    lit.skyShare = UNDINE_PHYSICAL == 1 ? bare * openSky : 0.0;
    lit.skyNormal = normalize(toEye + undineMirrorDirection(material.normal, toEye, 0.5 * variance));
    lit.roughness = UNDINE_PHYSICAL == 1 ? min(0.8 * sqrt(material.roughness), 1.0) : 1.0;
    lit.passed = undineSnapped(behind.passed * material.transmission) * lit.clarity + material.emission;
    lit.passed += undineSnapped(mirrored.scenery.rgb) * (reflected + painted);

    vec3 paint = material.baseColor * ((bare - reflected) * material.opacity);
    vec3 foam = material.foamAlbedo * material.foam;
    vec3 body = (behind.albedo * material.transmission + material.scattering) * lit.clarity;
    body = UNDINE_TRACED_BED == 1 ? body : max(body, 0.0); // a traced bed has the water's own colour in `passed`
    body += mirrored.banks.rgb * (reflected + painted) + material.paintedSky * (painted * openSky);
    vec3 glow = material.subsurface * lit.clarity;
    lit.albedo = body + paint + UNDINE_CREST_AMBIENT * glow + foam * material.foamAmbient;

    // Phong's paint takes only ambient light, and stylised foam is lit as flatly as the paint.
    body += UNDINE_PHONG > UNDINE_GRADIENT ? vec3(0.0) : paint;
    body += UNDINE_STYLISED == 1 ? foam : vec3(0.0);
    float glitter = material.specular * bare * (UNDINE_PHYSICAL == 1 ? openSky : 1.0);
    lit.response =
        UndineResponse(vec4(body, variance), vec4(glow, glitter), undineTopResponse(material), material.normal);
    undineTintShadows(lit, material.shadowTint);
    return lit;
}

// The radiance from a light that would give a white surface facing it a radiance of 1. The vectors may be in any space.
vec3 undineRespond(UndineResponse response, vec3 toLight, vec3 toEye, vec3 up) {
    float height = dot(toLight, up);
    vec3 color = response.foam * undineFoamLight(normalize(response.normal + 0.5 * up), toLight);
#if UNDINE_PHONG
    color += undinePhongLight(response.normal, toEye, toLight, response.body.w) * response.glow.w;
#elif UNDINE_PHYSICAL
    color += response.glow.rgb * undineBacklight(dot(toEye, toLight) - dot(toEye, up) * height);
    color += response.glow.w * undineGlitter(response.normal, toEye, toLight, response.body.w);
#endif
    // The preset's sun is dimmed as it sets. An engine's lights may shine from below.
    float risen = UNDINE_SCENE_LIGHT == 1 ? smoothstep(-0.02, 0.02, height) : 1.0;
    return response.body.rgb * max(height, 0.0) + color * risen;
}
