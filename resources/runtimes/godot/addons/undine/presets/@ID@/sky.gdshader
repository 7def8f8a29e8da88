shader_type sky;

#include "look.gdshaderinc"

// The cosine and sine of the water's turn about the vertical.
uniform vec2 undineSkyTurn = vec2(1.0, 0.0);

void sky() {
	vec2 level = undineTurn(EYEDIR.xz, undineSkyTurn);
	COLOR = UNDINE_TO_ENGINE(undineGameSky(vec3(level.x, EYEDIR.y, level.y)));
}
