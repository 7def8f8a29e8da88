// From linear light to an sRGB pixel.

vec3 undineEncodeSrgb(vec3 color) {
    color = clamp(color, 1e-7, 1.0);
    vec3 curve = 1.055 * pow(color, vec3(0.416667, 0.416667, 0.416667)) - 0.055;
    return mix(color * 12.92, curve, step(0.0031308, color));
}

vec3 undineDisplay(vec3 color) {
    color = clamp(color * exp2(skyExposure), 0.0, 1000.0);
#if !UNDINE_STYLISED
    // Narkowicz's fit of the ACES curve (2016), with a gentler toe so that deep water keeps its colour.
    vec3 x = color * 0.72;
    color = mix(color, x * (2.51 * x + 0.11) / (x * (2.43 * x + 0.66) + 0.14), skyToneMapping);
#endif
    return undineEncodeSrgb(color);
}
