// For the self-test: each pixel of a row is the height of the waves at one place.
#include "UndineSpaces.hlsl"

struct UndineCarried {
    float4 clipPosition : SV_POSITION;
};

UndineCarried UndineVertexStage(float2 corner : TEXCOORD0) {
    UndineCarried carried;
    carried.clipPosition = float4(2 * corner - 1, 0.5, 1);
    return carried;
}

float4 UndinePixelStage(UndineCarried carried) : SV_Target {
    return (float4)undineMotionAbove(UNDINE_MASK_ROW(UNDINE_FRAME_CHECKS + int(carried.clipPosition.x)).xy).offset.y;
}
