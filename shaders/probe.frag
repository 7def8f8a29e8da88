// Answers queries with the viewport's own wave code: one pixel for each point.
#include "host/scene.glsl"
#include "surface/query.glsl"

uniform sampler2D points;

layout(location = 0) out vec4 normalAndHeight;
layout(location = 1) out vec4 velocity;

void main() {
    UndineMotion motion = undineMotionAbove(texelFetch(points, ivec2(gl_FragCoord.xy), 0).xy);
    normalAndHeight = vec4(undineNormal(motion), motion.offset.y);
    velocity = vec4(motion.velocity, 1.0); // w: the share of the tide's rise
#if UNDINE_FLOW
    velocity.w -= undineInlandAt(texelFetch(points, ivec2(gl_FragCoord.xy), 0).xy, 0.0).ownShare;
#endif
}
