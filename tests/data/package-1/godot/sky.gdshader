shader_type sky;

#include "look.gdshaderinc"

void sky() {
	COLOR = UNDINE_TO_ENGINE(undineGameSky(EYEDIR));
}
