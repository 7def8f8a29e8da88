shader_type spatial;
render_mode unshaded, cull_disabled, depth_draw_always, fog_disabled;

#include "look.gdshaderinc"
#include "../../water.gdshaderinc"
