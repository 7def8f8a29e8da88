// The ground as a chart draws it: tinted by depth, shaded by slope, and contoured. The colours are sRGB.

// A line at each multiple of `interval`. They fade before they would crowd.
float contourAt(float height, float interval, float width) {
    float perPixel = max(fwidth(height), 1e-7);
    float pixels = abs(fract(height / interval + 0.5003) - 0.5) * interval / perPixel;
    return (1.0 - smoothstep(0.5 * width, 0.5 * width + 1.0, pixels)) * smoothstep(5.0, 14.0, interval / perPixel);
}

vec3 seabedColor(vec3 place, vec3 normal) {
    // Each doubling of the depth is an equal step in colour.
    float depth = log2(1.0 + max(-place.y, 0.0)) / 5.0;
    vec3 sea = mix(vec3(0.8, 0.95, 0.9), vec3(0.3, 0.72, 0.8), min(depth / 0.35, 1.0));
    sea = mix(sea, vec3(0.1, 0.22, 0.55), clamp((depth - 0.35) / 0.65, 0.0, 1.0));
    vec3 land = mix(vec3(0.9, 0.84, 0.66), vec3(0.68, 0.66, 0.56), min(log2(1.0 + max(place.y, 0.0)) / 5.0, 1.0));
    vec3 color = place.y < 0.0 ? sea : land;

    // A seabed is nearly flat, so its slopes are exaggerated.
    vec3 tilted = normalize(normal * (place.y < 0.0 ? vec3(3.0, 1.0, 3.0) : vec3(1.0)));
    color *= 0.64 + 0.46 * max(dot(tilted, vec3(-0.45, 0.77, -0.45)), 0.0);

    float lines = max(0.16 * contourAt(place.y, 0.25, 0.5), 0.42 * contourAt(place.y, 1.0, 0.7));
    lines = max(lines, max(0.62 * contourAt(place.y, 5.0, 1.4), 0.62 * contourAt(place.y, 25.0, 1.4)));
    lines *= smoothstep(0.002, 0.006, length(normal.xz)); // a flat at a round height would be a maze
    float shoreline = 1.0 - smoothstep(0.8, 1.8, abs(place.y) / max(fwidth(place.y), 1e-7));
    return mix(color, vec3(0.06, 0.13, 0.22), max(lines * (place.y < 0.0 ? 1.0 : 0.4), 0.85 * shoreline));
}
