// The weather's rows, which undine::packWeather fills. UNDINE_WEATHER is how many there may be.
//
//     row 0       the level above the ground's datum; the height that the ebb has left wet; the shore's fields; the
//                 first of the sky's taps
//     shore taps  field + 32 layer + 1024 next tap; the share of the field after it; a weight for each channel
//     sky taps    its place in the map; its weight; the skies in the map; the next tap
#if UNDINE_WEATHER > 0
#define undineRise UNDINE_WEATHER_ROW(0).x
#define UNDINE_TAP(index) UNDINE_WEATHER_ROW(1 + index)
// -1 after the last. Loops over taps have no fixed count, because a software renderer would unroll it and run it all.
#define UNDINE_NEXT_TAP(tap, index) (int(tap.x / 1024.0) > index ? int(tap.x / 1024.0) : -1)
#else
#define undineRise 0.0
#endif
