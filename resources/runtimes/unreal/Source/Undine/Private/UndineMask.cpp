#include "UndineMask.h"

#include "Engine/StaticMesh.h"
#include "UndineRuntime.h"

const undine::Mask& UUndineMaskComponent::GetPlaced()
{
    const FVector Scale = GetComponentScale();
    if (!Shape || ShapedSize != Size || !ShapedScale.Equals(Scale) || ShapedMesh != Mesh.Get()) {
        std::vector<undine::Vec3> Corners;
        for (const std::vector<undine::Vec3>& Part : Undine::ShapesOf(Mesh ? Mesh->GetBodySetup() : nullptr, Scale))
            Corners.insert(Corners.end(), Part.begin(), Part.end());
        if (Corners.empty())
            Corners = {Undine::ToMetres(Size * Scale / 2.0), Undine::ToMetres(Size * Scale / -2.0)};
        Shape = MakeShared<undine::Mask>(Corners);
        ShapedSize = Size;
        ShapedScale = Scale;
        ShapedMesh = Mesh.Get();
    }
    Shape->pose = Undine::PoseOf(GetComponentTransform());
    Shape->carrier = GetOwner();
    return *Shape;
}
