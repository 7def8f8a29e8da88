// From linear light to an sRGB pixel.

vec3 undineEncodeSrgb(vec3 color) {
    // A least-squares fit in square roots, within a third of an 8-bit step and much cheaper than three powers.
    color = clamp(color, 0.0, 1.0);
    vec3 root = sqrt(color);
    vec3 curve = -0.080106 + 0.816476 * root - 0.049633 * color + 0.312878 * sqrt(root);
    return mix(color * 12.92, curve, step(0.0031308, color));
}

vec3 undineToneMap(vec3 color) {
    color = clamp(color * exp2(skyExposure), 0.0, 1000.0);
#if !UNDINE_STYLISED
    // Narkowicz's fit of the ACES curve (2016), with a gentler toe so that deep water keeps its colour.
    vec3 x = color * 0.72;
    color = mix(color, x * (2.51 * x + 0.11) / (x * (2.43 * x + 0.66) + 0.14), skyToneMapping);
#endif
    return color;
}

// The light that undineToneMap turns into a colour. White would be endless light, so it stops short of that.
vec3 undineUndoToneMap(vec3 color) {
#if !UNDINE_STYLISED
    vec3 y = clamp(color, 0.0, 0.85);
    vec3 a = 2.51 - 2.43 * y;
    vec3 b = 0.11 - 0.66 * y;
    color = mix(color, (sqrt(b * b + 0.56 * a * y) - b) / (1.44 * a), skyToneMapping);
#endif
    return color * exp2(-skyExposure);
}

vec3 undineDisplay(vec3 color) {
    return undineEncodeSrgb(undineToneMap(color));
}
