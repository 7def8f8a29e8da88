// Where the surface crosses the camera's near plane. `under` is how far a pixel of that plane is below the surface.

// The same in pixels.
float undinePixelsUnder(float under) {
    return under / max(length(vec2(dFdx(under), dFdy(under))), 1e-9);
}

// Water climbs the glass and bends light away there, which draws a dark line. It also hides the seam between the two
// views. Returns how much light the line takes.
float undineMeniscus(float pixelsUnder, float pictureHeight) {
    float away = pixelsUnder / max(0.004 * pictureHeight, 1.5);
    float core = 1.0 - smoothstep(0.3, 1.3, abs(away));
    float skirt = away > 0.0 ? exp(-0.25 * away) : exp(1.5 * away);
    return 0.45 * core + 0.25 * skirt;
}
