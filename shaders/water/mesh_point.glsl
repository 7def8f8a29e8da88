// What a vertex of the water hands to its pixels.
#include "surface/bounds.glsl"

struct UndineMeshPoint {
    vec3 place;
    vec2 rest;
    float height;        // of the waves
    float normalSpacing; // the cell size that limits the waves in the tangents
    vec3 tangentX;
    vec3 tangentZ;
    float lostVariance; // of the slopes that the tangents leave out
    float foam;
    float gust;    // broad noise about 0.5
    bool isInland; // on the mesh of lakes and rivers
    bool isCeded;  // the other mesh has the water here
    vec2 phasor;   // the banded waves as (cosine, sine), over their usual amplitude
    float surfAmplitude;
    float whiteWater;
    float shortWaveGain;
    vec3 haze;
    vec3 lightFromBelow; // this and the next two are for low quality
    float depth;
    vec3 mirroredSky;
};

// The same, packed for the interpolators. Games' own shaders pass it on, so its layout is fixed. Unreal carries only
// `rest`, the tangents and `surf`, which fill its sixteen interpolants.
struct UndineVertex {
    vec4 place;
    vec4 rest;
    vec4 tangentX;
    vec4 tangentZ;
    vec4 surf;
    vec3 haze;
    vec4 below;
    vec3 above;
};

// Gusts stay below 1, so these offsets let the two flags share their interpolant.
#define UNDINE_INLAND_MARK 2.0
#define UNDINE_CEDED_MARK -1000.0

UndineVertex undinePackVertex(UndineMeshPoint mesh) {
    float marked = mesh.isCeded ? UNDINE_CEDED_MARK : mesh.gust + (mesh.isInland ? UNDINE_INLAND_MARK : 0.0);
    // At high quality the pixels sum their own phasor, and need its usual amplitude.
    vec2 surf = UNDINE_QUALITY == 2 && UNDINE_STREAM == 0 ? vec2(mesh.surfAmplitude, 0.0) : mesh.phasor;
    UndineVertex vertex;
    vertex.place = vec4(mesh.place, mesh.foam);
    vertex.rest = vec4(mesh.rest, mesh.normalSpacing, mesh.height);
    vertex.tangentX = vec4(mesh.tangentX, mesh.lostVariance);
    vertex.tangentZ = vec4(mesh.tangentZ, marked);
    vertex.surf = vec4(surf, mesh.whiteWater, mesh.shortWaveGain);
    vertex.haze = mesh.haze;
    vertex.below = vec4(mesh.lightFromBelow, mesh.depth);
    vertex.above = mesh.mirroredSky;
    return vertex;
}

UndineMeshPoint undineUnpackVertex(UndineVertex vertex) {
    float marked = vertex.tangentZ.w;
    UndineMeshPoint mesh;
    mesh.place = vertex.place.xyz;
    mesh.foam = vertex.place.w;
    mesh.rest = vertex.rest.xy;
    mesh.normalSpacing = vertex.rest.z;
    mesh.height = vertex.rest.w;
    mesh.tangentX = vertex.tangentX.xyz;
    mesh.lostVariance = vertex.tangentX.w;
    mesh.tangentZ = vertex.tangentZ.xyz;
    mesh.isInland = UNDINE_FLOW == 1 && marked > UNDINE_INLAND_MARK - 0.5;
    mesh.isCeded = UNDINE_FLOW == 1 && marked < 0.99 * UNDINE_CEDED_MARK;
    mesh.gust = mesh.isInland ? marked - UNDINE_INLAND_MARK : marked;
    mesh.phasor = vertex.surf.xy;
    mesh.surfAmplitude = vertex.surf.x;
    mesh.whiteWater = vertex.surf.z;
    mesh.shortWaveGain = vertex.surf.w;
    mesh.haze = vertex.haze;
    mesh.lightFromBelow = vertex.below.rgb;
    mesh.depth = vertex.below.w;
    mesh.mirroredSky = vertex.above;
    return mesh;
}

// The sea's rings follow a river a little way up from its mouth, where its own mesh has already begun. Nor is
// there water beyond an outline, or in a hole.
bool undineIsCeded(UndineVertex vertex) {
    UndineMeshPoint mesh = undineUnpackVertex(vertex);
    return mesh.isCeded || ((!mesh.isInland || UNDINE_OUTLINE == 1) && undineIsCutAway(mesh.place.xz));
}

// Whether a pixel must leave the depth alone, so that it does not hide the other mesh.
bool undineIsUnseen(UndineVertex vertex, float alpha) {
    UndineMeshPoint mesh = undineUnpackVertex(vertex);
    return undineIsCeded(vertex) || (alpha <= 0.0 && (mesh.isInland || UNDINE_STREAM == 1));
}
