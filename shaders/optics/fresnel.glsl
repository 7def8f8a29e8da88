// The reflectance of unpolarised light at a smooth boundary, from Fresnel's equations.
// ratio: the refractive index beyond the boundary over the one before it.
float undineFresnel(float cosine, float ratio) {
    cosine = max(cosine, 0.0001); // at 0, from the denser side, both ratios would be 0 / 0
    float squared = ratio * ratio - 1.0 + cosine * cosine;
    float g = sqrt(max(squared, 0.0)); // 0 past the critical angle, which gives total reflection
    float across = (cosine - g) / (cosine + g + 1e-7);
    float along = (ratio * ratio * cosine - g) / (ratio * ratio * cosine + g + 1e-7);
    return 0.5 * (across * across + along * along);
}
