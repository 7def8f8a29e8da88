// Stores the water's surface for water_deferred.frag.
#include "host/scene.glsl"
#include "water/vertex.glsl"

in UndineVertex vertex;

layout(location = 0) out vec4 place;
layout(location = 1) out vec4 shape;
layout(location = 2) out vec4 air;
#if UNDINE_SHORE
layout(location = 3) out vec4 surf;
#endif

void main() {
    vec3 area = cross(vertex.tangentZ.xyz, vertex.tangentX.xyz);
    place = vec4(vertex.rest.xyw, length(vertex.place.xyz - undineCamera));
    shape = vec4(-area.xz / max(area.y, 0.01), vertex.place.w, vertex.tangentX.w);
    air = vec4(vertex.haze, vertex.tangentZ.w);
#if UNDINE_SHORE
    surf = vertex.surf;
#endif
#if UNDINE_HOLES
    if (undineIsCutAway(vertex.place.xz)) {
        discard;
    }
#endif
#if UNDINE_FLOW
    // Where the river's mesh shows through dry land, it must not hide the water behind it.
    UndineMeshPoint mesh = undineUnpackVertex(vertex);
    bool isDry = mesh.place.y > 1.0 && undineFlowTap(undineFlowNode(mesh.place.xz), 2.0).w < 0.44;
    if (mesh.isCeded || (mesh.isInland && isDry)) {
        discard;
    }
#endif
}
