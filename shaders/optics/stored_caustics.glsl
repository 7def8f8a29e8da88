// Caustics without a render target: two copies of one still net slide over each other. The host defines
// UNDINE_STILL_NET(tileUv, blur), which is a quarter of the net's light, and UNDINE_CAUSTIC_DRIFT.
float undineStoredCaustics(vec2 tileUv, float blur) {
    vec2 drift = UNDINE_CAUSTIC_DRIFT;
    float first = UNDINE_STILL_NET(tileUv + drift, blur);
    float second = UNDINE_STILL_NET(tileUv.yx + vec2(0.4, 0.3) - drift, blur);
    return 4.3 * sqrt(first * second);
}
