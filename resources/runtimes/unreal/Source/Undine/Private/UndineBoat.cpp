#include "UndineBoat.h"

#include "Components/StaticMeshComponent.h"
#include "Kismet/GameplayStatics.h"
#include "UndineMask.h"
#include "UndineRuntime.h"
#include "UndineWake.h"
#include "UndineWater.h"

namespace {

/** The runtime's boats have their bow toward -z, and this actor toward its x. */
undine::Vec3 InBoat(undine::Vec3 InActor)
{
    return {InActor.z, InActor.y, -InActor.x};
}

FVector FromBoat(undine::Vec3 Place)
{
    return Undine::ToUnreal({-Place.z, Place.y, Place.x});
}

template <typename Part>
Part* NewPart(USceneComponent* Root)
{
    Part* Made = NewObject<Part>(Root->GetOwner());
    Made->SetupAttachment(Root);
    Made->RegisterComponent();
    return Made;
}

} // namespace

UUndineBoatComponent::UUndineBoatComponent()
{
    PrimaryComponentTick.bCanEverTick = true;
    PrimaryComponentTick.TickGroup = TG_PrePhysics;
}

void UUndineBoatComponent::BeginPlay()
{
    Super::BeginPlay();
    UPrimitiveComponent* Root = Cast<UPrimitiveComponent>(GetOwner()->GetRootComponent());
    if (!Root)
        return;
    std::vector<undine::HullCell> Cells;
    for (std::vector<undine::Vec3>& Shape : Undine::ShapesOf(Root->GetBodySetup(), Root->GetComponentScale())) {
        std::transform(Shape.begin(), Shape.end(), Shape.begin(), InBoat);
        const std::vector<undine::HullCell> More = undine::hullCellsOf(Shape);
        Cells.insert(Cells.end(), More.begin(), More.end());
    }
    if (Cells.empty()) {
        UE_LOG(LogTemp, Error, TEXT("The boat %s has no simple collision to be its hull."), *GetOwner()->GetName());
        return;
    }
    Boat = MakeShared<undine::Boat>(std::move(Cells), Displacement);
    const undine::BoatTrim& Trim = Boat->trim();
    const FTransform Placed = Root->GetComponentTransform();
    const FVector MassCenter = Placed.InverseTransformPositionNoScale(Root->GetCenterOfMass());
    Root->SetMassOverrideInKg(NAME_None, static_cast<float>(Boat->mass()));
    Root->SetCenterOfMass((FromBoat(Trim.massCenter) - MassCenter) / Root->GetComponentScale());

    UUndineWakeComponent* Wake = NewPart<UUndineWakeComponent>(Root);
    Wake->SetWorldLocation(Placed.TransformPositionNoScale(FromBoat(Trim.middle)));
    Wake->Length = 100 * Trim.length;
    Wake->Beam = 100 * Trim.beam;
    if (const UStaticMeshComponent* Model = Cast<UStaticMeshComponent>(Root)) {
        UUndineMaskComponent* Mask = NewPart<UUndineMaskComponent>(Root);
        Mask->Mesh = Model->GetStaticMesh();
        Mask->SetRelativeScale3D(FVector(undine::detail::maskScaleAlong, undine::detail::maskScaleAcross, 1.0));
    }
}

void UUndineBoatComponent::TickComponent(float Seconds, ELevelTick Type, FActorComponentTickFunction* Function)
{
    Super::TickComponent(Seconds, Type, Function);
    if (!IsValid(Water))
        Water = Cast<AUndineWater>(UGameplayStatics::GetActorOfClass(this, AUndineWater::StaticClass()));
    UPrimitiveComponent* Root = Cast<UPrimitiveComponent>(GetOwner()->GetRootComponent());
    if (!Water || !Boat || !Root || !Root->IsSimulatingPhysics() || Seconds <= 0)
        return;
    undine::Pose Pose = Undine::PoseOf(Root->GetComponentTransform());
    Pose.axes = {Pose.axes.z, Pose.axes.y, Pose.axes.x * -1};
    undine::FloatingBody Body = Boat->bodyAt(Pose, Undine::ToMetres(Root->GetPhysicsLinearVelocity()),
                                             Undine::WayFrom(-Root->GetPhysicsAngularVelocityInRadians()));
    Body.carrier = GetOwner();
    const undine::PlacedWater* Round = Water->GetScene().waterRound(Body, Water->Clock);
    if (!Round)
        return;
    Boat->settings() = {0.01 * TopSpeed, 0.01 * Acceleration, TurningRadius, Keel, Planing};
    const undine::WaterLoad Load = Water->GetScene().loadOn(Body, Water->Clock, Seconds);
    const undine::BoatPush Push = Boat->drive(*Round, Body, Throttle, Helm, Water->Clock, Seconds);
    Root->AddForce(Undine::ToUnreal(Load.force + Push.acceleration * Body.mass));
    Root->AddTorqueInRadians(Undine::ToUnreal(Load.torque) * -100.0); // in kg cm^2 / s^2
    Root->AddTorqueInRadians(-Undine::WayIn(Push.twist), NAME_None, true);
}
