// Measures the distance to the nearest thing that pierces the surface, by a search in the depth buffer.
#include "level/screen.glsl"
#include "point/point.glsl"

#if UNDINE_CONTACT_FOAM
// best: the nearest point that has been seen so far, and in w how near it counts as. This looks toward `tried`.
vec4 undineNearerContact(vec4 best, vec3 tried, UndineLens lens, vec2 slope, float overWeight) {
    const float underWeight = 6.0; // what is a sixth of the width under water gets no foam
    const float highestSide = 2.0; // metres. What is higher is taken to hang over the water.
    vec3 seen = undineToScene(lens, undineOnScreen(lens, tried));
    float height = seen.y - dot(seen.xz, slope);
    float weighted = height < 0.0 ? underWeight * height : overWeight * height + max(height - highestSide, 0.0);
    float range = length(vec3(seen.x, weighted, seen.z));
    return range < best.w ? vec4(seen, range) : best;
}
#endif

// slope: of the waves, without their fine ripples.
float undineContactRange(UndineLens lens, vec2 slope, vec3 toEye) {
    vec4 best = vec4(0.0, 0.0, 0.0, 1e5);
#if UNDINE_CONTACT_FOAM
    const int taps = 8 + 4 * UNDINE_QUALITY;
    const vec2 goldenTurn = vec2(-0.7374, 0.6755);
    float reach = contactFoamWidth * (1.15 + 0.4 * contactFoamWobble + 0.5 * contactFoamSoftness);
    // From high up a thing hides its own waterline, and its top must stand in for that.
    float overWeight = mix(0.5, 0.06, smoothstep(0.45, 0.8, toEye.y));
    // A sunflower of taps has no two in line, so it misses no thin post.
    vec2 heading = vec2(1.0, 0.0);
    for (int i = 0; i < taps; i++) {
        vec2 way = heading * (reach * sqrt(sqrt((float(i) + 0.5) / float(taps))));
        best = undineNearerContact(best, vec3(way.x, dot(way, slope), way.y), lens, slope, overWeight);
        heading = undineTurn(heading, goldenTurn);
    }
    // From the nearest, shorter and shorter steps go straight toward the pixel and then aslant to each side.
    float stride = 0.4;
    for (int j = 0; j < taps; j++) {
        int turn = j - 3 * (j / 3);
        vec2 aslant = turn == 0 ? vec2(1.0, 0.0) : vec2(0.35, turn == 1 ? 0.94 : -0.94);
        vec2 way = best.xz - stride * undineTurn(best.xz, aslant);
        float height = mix(best.y, dot(way, slope), overWeight);
        best = undineNearerContact(best, vec3(way.x, height, way.y), lens, slope, overWeight);
        stride *= turn == 2 ? 0.5 : 1.0;
    }
#endif
    return best.w;
}
