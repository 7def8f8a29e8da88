// From a package's parts to Unreal's textures and meshes.
#pragma once

#include "UndineRuntime.h"

class UMaterialInstanceDynamic;
class UProceduralMeshComponent;
class UTexture2D;

namespace Undine {

inline const TCHAR* const FrameMapName = TEXT("undineFrameMap");

/** By their parameters' names. The frame map has the given floats, or zeros, since shaders read their loops' lengths
 * from it. */
TMap<FName, TObjectPtr<UTexture2D>> MakeTextures(const undine::Package& Package, const float* Frame = nullptr);

/** Takes PlacedWater::frameFloats. */
void UploadFrame(UTexture2D& FrameMap, TArray<float>&& Floats);

void AddSection(UProceduralMeshComponent& Mesh, int32 Section, const undine::detail::GridMesh& Grid,
                UMaterialInstanceDynamic* Material);

} // namespace Undine
