// One pixel of a waterfall's sheet. It is glassy at the lip, and then thins, tears into ropes and turns white. It takes
// the water's own material, so every look applies to it.
#include "material/preset_light.glsl"
#include "water/fall_mesh.glsl"
#include "water/material.glsl"

#if UNDINE_FALL
struct UndineSheet {
    float streaks; // from 0 to 1, where the white shows first
    float white;
    float cover;
    float ridge; // the slope across the sheet
    float shade; // in the hollows between ropes
};

// Noise that falls with the water, and so is drawn out as that speeds up. It fades to its mean when too fine to see.
// at: metres across the sheet, and when that water left the lip. rate: a whole number, for the clock's loop.
float undineFallingNoise(vec2 at, float size, float rate, float blur) {
    float seen = 1.0 - smoothstep(0.4, 1.2, blur / size);
    return (undineValueNoise(vec2(at.x / size + 128.0, at.y * rate)) - 0.5) * seen;
}

// Far down, the water gathers into arrowheads with a dense tip and a thin tail. From -0.5 to 0.5.
float undineArrowheads(vec2 at, float size, float blur) {
    float lanes = undineFallingNoise(vec2(at.x, 0.0), size, 1.0, 0.0);
    float turns = 2.0 * at.y + 2.6 * lanes + 0.7 * undineFallingNoise(at, 0.3 * size, 2.0, blur);
    float share = fract(turns);
    float tooth = share * (1.0 - smoothstep(0.85, 1.0, share)) - 0.43;
    return 1.5 * tooth * (0.6 + undineFallingNoise(at, 1.3 * size, 2.0, 0.0));
}

// look: as undineSheetVertex gives it.
UndineSheet undineSheetOf(vec4 look, float blur) {
    float broken = (-1.0 - look.w) / undineBreakUpLength();
    float width = undineBoundsRow(1).x;
    float discharge = undineBoundsRow(5).x;
    float side = abs(2.0 * look.x / width);
    float rope = min(0.035 + 0.16 * sqrt(discharge), 0.2 * width);
    float seconds = UNDINE_PIXEL_ART == 1 ? undineCycles(1.0) : undineSeconds;
    float shift = 13.7 * look.z + 40.0 * fract(7.3 * width + 91.7 * discharge); // no two sheets are alike
    vec2 at = vec2(look.x + rope * shift, look.y - seconds + 37.0 * floor(look.z + 0.5));
    at.x += rope * min(broken, 1.5) * undineFallingNoise(at, 3.0 * rope, 4.0, 0.0);

    // Ropes come from the lip and stay put, and all the rest falls.
    float torn = smoothstep(0.1, 1.3, broken);
    float gathered = smoothstep(0.6, 3.0, broken);
    float ropes = undineFallingNoise(vec2(at.x, 0.4 * look.y + 9.0 * look.z), 2.3 * rope, 1.0, blur);
    float strands = undineFallingNoise(at, rope, 3.0, blur);
    float threads = undineFallingNoise(at, 0.31 * rope, 8.0, blur);
    float drops = undineFallingNoise(at, 0.17 * rope, 45.0, blur) + undineFallingNoise(at, 0.9 * rope, 27.0, blur);
    float clumps = gathered * undineArrowheads(at, 7.0 * rope, blur);
    float body = 0.5 + mix(0.75, 0.25, gathered) * ropes + (0.5 - 0.2 * gathered) * strands + 0.25 * threads;
    body += 0.6 * clumps + 0.35 * torn * drops;

    float rim = smoothstep(1.0 - min(0.05 + 0.5 * torn, 4.0 * rope / width + 0.5 * gathered), 1.0, side);
    float trickling = 1.0 - smoothstep(0.005, 0.15, discharge);
    float inner = mix(-0.2, 0.33 + 0.23 * trickling, torn);
    float outer = mix(1.2, 0.55 + 0.2 * trickling, sqrt(torn));
    float gaps = (look.z < 0.5 ? inner : outer) + rim * mix(0.3, 0.75, torn);
    float softness = 0.08 + 0.24 * gathered + 0.06 * min(blur / rope, 3.0);
    softness = UNDINE_PAINTED == 1 ? 0.01 + 0.1 * blur / rope : softness;

    UndineSheet sheet;
    sheet.streaks = 0.5 + 0.55 * strands + 0.5 * threads + 0.3 * ropes + 0.45 * torn * drops + 0.5 * clumps;
    sheet.streaks = clamp(sheet.streaks, 0.0, 1.0);
    sheet.white = mix(0.1, 1.05 - 0.45 * trickling, smoothstep(0.0, 0.75, sqrt(broken))) + 0.3 * rim + 0.2 * look.z;
    sheet.white = UNDINE_PAINTED == 1 ? min(sheet.white, 0.45 + 0.2 * look.z) : sheet.white;
    sheet.cover = smoothstep(gaps - softness, gaps + softness, body) * (1.0 - smoothstep(0.96, 1.0, side) * torn);
    sheet.ridge = (0.5 * strands + 0.4 * threads + 0.5 * ropes) * (0.35 + torn);
    sheet.shade = (1.0 - smoothstep(0.15, 0.8, sheet.streaks)) * torn * (0.75 - 0.25 * look.z);
    return sheet;
}

UndinePoint undineSheetPoint(UndineMeshPoint mesh, vec4 look, UndineSheet sheet, vec4 perPixel) {
    UndinePoint spot = undineBarePoint(undinePixelOf(mesh, perPixel), vec3(0.6, 0.0, 0.0));
    vec2 heading = undineFallHeading();
    float downward = 9.81 * look.y;
    vec3 normal = normalize(vec3(heading.x * downward, undineBoundsRow(6).w + 1e-3, heading.y * downward));
    normal = normalize(normal + vec3(-heading.y, 0.0, heading.x) * sheet.ridge);
    spot.normal = dot(normal, spot.toEye) < 0.0 ? -normal : normal;
    spot.foamNormal = normalize(spot.normal + vec3(0.0, 0.7, 0.0));
    spot.slopeVariance = 0.004;
    spot.blur = min(spot.blur, 0.01 * foamSize); // the sheet's noise is filtered already
    spot.seaShare = 0.0;
    spot.waveFoam = sheet.white;
    spot.foam = sheet.white;
    spot.foamPattern = vec2(sheet.streaks, 0.5);
    return spot;
}

// What is behind the sheet shows by blending, so all the rest is divided by the sheet's opacity.
UndineLit undineBlendedSheet(UndineLit lit, float opacity) {
    float gain = 1.0 / opacity;
    lit.passed *= gain;
    lit.albedo *= gain;
    lit.skyShare *= gain;
    lit.response.body.rgb *= gain;
    lit.response.glow *= gain;
    lit.response.foam *= gain;
    lit.alpha = opacity;
    return lit;
}

UndineLit undineLitSheet(vec3 place, vec4 look) {
    float blur = length(vec2(dFdx(look.x), dFdy(look.x)));
    UndineSheet sheet = undineSheetOf(look, blur);

    UndineVertex vertex = UndineVertex(vec4(place, 0.0), vec4(0.0), vec4(1.0, 0.0, 0.0, 0.0), vec4(0.0, 0.0, 1.0, 0.5),
                                       vec4(0.0), vec3(0.0), vec4(0.0), vec3(0.0));
    UndineMeshPoint mesh = undineUnpackVertex(vertex);
    mesh.rest = vec2(look.x, 2.0 * (look.y - undineSeconds));
    vec4 perPixel = vec4(dFdx(look.x), 2.0 * dFdx(look.y), dFdy(look.x), 2.0 * dFdy(look.y));
    UndinePoint spot = undineSheetPoint(mesh, look, sheet, perPixel);
    UndineMaterial material = undineMaterialOf(spot);
    material.foamAlbedo *= UNDINE_PAINTED == 1 ? vec3(1.0) : mix(vec3(1.0), vec3(0.2, 0.27, 0.33), sheet.shade);

    // Bubbles make the way through the sheet many times its thickness.
    float path = 0.3 + 8.0 * undineBoundsRow(5).x / (undineBoundsRow(6).w + 9.81 * look.y + 0.1);
    vec3 kept = undineTransmittance(material.medium, path);
    float passing = 0.85 * min(kept.r, min(kept.g, kept.b));
    vec3 tinted = mix(material.medium.scatter, 0.22 * kept, 0.6) * (1.0 - passing);
    UndineBehind behind = UndineBehind(vec3(0.0), tinted, 1.0);
    UndineLit lit = undineLitOf(material, spot.toEye, behind, UndineMirrored(vec4(0.0), vec4(0.0)));
    // White water lets light through, so its shaded side is not dark.
    lit.response.body.rgb += UNDINE_STYLISED == 1 ? vec3(0.0) : material.foamAlbedo * (0.25 * material.foam);
    lit.response.glow.rgb += material.foamAlbedo * (0.6 * material.foam);
    lit = undineBlendedSheet(lit, max(1.0 - lit.clarity * passing, 0.05));
    lit.alpha *= sheet.cover;
#if !UNDINE_SCENE_LIGHT
    mesh.haze = undineHazeColor(place - undineCamera);
    mesh.mirroredSky = mesh.haze;
    lit.passed = undineToneMap(undineInPresetLight(lit, material, spot, mesh));
#endif
    return lit;
}
#endif
