#include "UndineRuntime.h"

#include "Modules/ModuleManager.h"
#include "PhysicsEngine/BodySetup.h"

IMPLEMENT_MODULE(FDefaultModuleImpl, Undine)

std::vector<std::vector<undine::Vec3>> Undine::ShapesOf(const UBodySetup* Collision, const FVector& Scale)
{
    std::vector<std::vector<undine::Vec3>> Shapes;
    if (!Collision)
        return Shapes;
    const auto Add = [&](std::vector<undine::Vec3> Corners, const FTransform& Placed) {
        for (undine::Vec3& Corner : Corners)
            Corner = ToMetres(Placed.TransformPosition(ToUnreal(Corner)) * Scale);
        if (!Corners.empty())
            Shapes.push_back(std::move(Corners));
    };
    for (const FKBoxElem& Box : Collision->AggGeom.BoxElems)
        Add(undine::roundedBox(ToMetres(FVector(Box.X, Box.Y, Box.Z) / 2.0), 0), Box.GetTransform());
    for (const FKSphereElem& Ball : Collision->AggGeom.SphereElems)
        Add(undine::roundedBox({}, Ball.Radius / 100.0), Ball.GetTransform());
    for (const FKSphylElem& Capsule : Collision->AggGeom.SphylElems)
        Add(undine::roundedBox({0, Capsule.Length / 200.0, 0}, Capsule.Radius / 100.0), Capsule.GetTransform());
    for (const FKConvexElem& Convex : Collision->AggGeom.ConvexElems) {
        std::vector<undine::Vec3> Corners;
        for (const int32 Index : Convex.IndexData)
            Corners.push_back(ToMetres(Convex.VertexData[Index]));
        Add(std::move(Corners), Convex.GetTransform());
    }
    return Shapes;
}
