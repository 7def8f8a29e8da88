// What the water is made of at one pixel. Hosts only light this; docs/looks.md in Undine describes it for a hook.
// From the top, its layers are the foam, the reflections, the paint, and the water itself. Colours are linear.
#include "point/point.glsl"

struct UndineMaterial {
    vec3 baseColor;    // of the paint
    float opacity;     // of the paint. Physical water has none.
    vec3 transmission; // tints what shows through the paint
    vec3 normal;
    float roughness; // the root mean square of the slopes that are too small for the pixel
    vec3 emission;
    UndineMedium medium;
    vec3 scattering;  // albedo that the water has beyond its medium's
    vec3 subsurface;  // albedo of a crest with the light behind it
    float refraction; // 1 bends the view through the water by its normal, and 0 not at all
    float foam;       // the share of the pixel under foam, patterns and lines
    vec3 foamAlbedo;
    vec3 foamNormal;
    float foamAmbient; // foam's hollows get less of the sky's light than its tops
    float reflectance;
    float specular;           // the strength of a light's reflection
    vec3 highlight;           // light that only the sun adds
    float paintedReflectance; // a second reflection, of scenery over a sky of one colour
    vec3 paintedSky;
    vec3 shadowTint;
    float alpha; // the cover of the whole surface
};

// Clear water that reflects nothing.
UndineMaterial undinePlainMaterial(UndinePoint spot, float alpha) {
    UndineMaterial material;
    material.baseColor = vec3(0.0);
    material.opacity = 0.0;
    material.transmission = vec3(1.0);
    material.normal = spot.normal;
    material.roughness = sqrt(spot.slopeVariance);
    material.emission = vec3(0.0);
    material.medium = spot.medium;
    material.scattering = vec3(0.0);
    material.subsurface = vec3(0.0);
    material.refraction = 1.0;
    material.foam = 0.0;
    material.foamAlbedo = foamColor;
    material.foamNormal = spot.foamNormal;
    material.foamAmbient = UNDINE_PHYSICAL == 1 ? 1.4 : 1.0; // the tops of soft foam get as much
    material.reflectance = 0.0;
    material.specular = 0.0;
    material.highlight = vec3(0.0);
    material.paintedReflectance = 0.0;
    material.paintedSky = vec3(0.0);
    material.shadowTint = vec3(1.0);
    material.alpha = alpha;
    return material;
}

// Lays a colour over the foam that is there.
void undineLayFoam(inout UndineMaterial material, vec3 color, float cover) {
    material.foam = mix(material.foam, 1.0, cover);
    material.foamAlbedo = mix(material.foamAlbedo, color, cover / max(material.foam, 1e-4));
}
