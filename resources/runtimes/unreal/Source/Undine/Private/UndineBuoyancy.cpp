#include "UndineBuoyancy.h"

#include "Components/StaticMeshComponent.h"
#include "Engine/StaticMesh.h"
#include "Kismet/GameplayStatics.h"
#include "UObject/ConstructorHelpers.h"
#include "UndineRuntime.h"
#include "UndineWater.h"

struct FUndineHull {
    FUndineHull(const UBodySetup* Collision, const FVector& Scale, const FVector& InSize) : Size(InSize)
    {
        for (const std::vector<undine::Vec3>& Shape : Undine::ShapesOf(Collision, Scale)) {
            const std::vector<undine::HullCell> More = undine::hullCellsOf(Shape);
            Cells.insert(Cells.end(), More.begin(), More.end());
        }
        if (Cells.empty())
            Cells = undine::hullCellsOf(undine::roundedBox(Undine::ToMetres(Size / 2.0), 0));
    }

    FVector Size;
    std::vector<undine::HullCell> Cells;
};

UUndineBuoyancyComponent::UUndineBuoyancyComponent()
{
    PrimaryComponentTick.bCanEverTick = true;
    PrimaryComponentTick.TickGroup = TG_PrePhysics;
}

void UUndineBuoyancyComponent::RebuildHull()
{
    Hull.Reset();
}

void UUndineBuoyancyComponent::TickComponent(float Seconds, ELevelTick Type, FActorComponentTickFunction* Function)
{
    Super::TickComponent(Seconds, Type, Function);
    if (!IsValid(Water))
        Found = Water = Cast<AUndineWater>(UGameplayStatics::GetActorOfClass(this, AUndineWater::StaticClass()));
    UPrimitiveComponent* Root = Cast<UPrimitiveComponent>(GetOwner()->GetRootComponent());
    if (!Water || !Root || !Root->IsSimulatingPhysics() || Seconds <= 0)
        return;
    if (!Hull || Hull->Size != Size)
        Hull = MakeShared<FUndineHull>(bUseCollision ? Root->GetBodySetup() : nullptr, Root->GetComponentScale(), Size);

    undine::FloatingBody Body;
    Body.cells = &Hull->Cells;
    Body.hull.density = bUseBodyMass ? 0 : undine::waterDensity * Density;
    Body.hull.drag = Drag / 3;
    // The runtime's boats point along its z, which is Unreal's Y.
    Body.hull.dragAlong = DragAcross;
    Body.hull.dragAcross = DragAlong;
    Body.pose = Undine::PoseOf(Root->GetComponentTransform());
    Body.massCenter = Undine::ToMetres(Root->GetCenterOfMass());
    Body.velocity = Undine::ToMetres(Root->GetPhysicsLinearVelocity());
    Body.spin = Undine::WayFrom(-Root->GetPhysicsAngularVelocityInRadians());
    Body.mass = Root->GetMass();
    Body.carrier = GetOwner();
    const bool bFindsWater = Water == Found;
    const undine::WaterLoad Load = bFindsWater ? Water->GetScene().loadOn(Body, Water->Clock, Seconds)
                                               : Water->GetWater().loadOn(Body, Water->Clock, Seconds);
    if (AUndineWater* Round = bFindsWater ? Water->ActorOf(Water->GetScene().waterRound(Body, Water->Clock)) : nullptr)
        Found = Water = Round;
    Submerged = Load.submerged;
    if (undine::length(Load.force) > 0) {
        Root->AddForce(Undine::ToUnreal(Load.force));
        Root->AddTorqueInRadians(Undine::ToUnreal(Load.torque) * -100.0); // in kg cm^2 / s^2
    }
    if (bInWater != (Submerged > (bInWater ? 0 : 0.01))) {
        bInWater = !bInWater;
        (bInWater ? OnEntered : OnExited).Broadcast();
    }
}

AUndineCrate::AUndineCrate()
{
    static ConstructorHelpers::FObjectFinder<UStaticMesh> Cube(TEXT("/Engine/BasicShapes/Cube.Cube"));
    GetStaticMeshComponent()->SetMobility(EComponentMobility::Movable);
    GetStaticMeshComponent()->SetStaticMesh(Cube.Object);
    GetStaticMeshComponent()->SetSimulatePhysics(true);
    Buoyancy = CreateDefaultSubobject<UUndineBuoyancyComponent>(TEXT("Buoyancy"));
}
