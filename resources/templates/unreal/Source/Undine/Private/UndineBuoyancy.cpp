#include "UndineBuoyancy.h"

#include "Components/StaticMeshComponent.h"
#include "Engine/StaticMesh.h"
#include "Engine/World.h"
#include "Kismet/GameplayStatics.h"
#include "UObject/ConstructorHelpers.h"
#include "UndineWater.h"

UUndineBuoyancyComponent::UUndineBuoyancyComponent()
{
    PrimaryComponentTick.bCanEverTick = true;
    PrimaryComponentTick.TickGroup = TG_PrePhysics;
}

void UUndineBuoyancyComponent::BeginPlay()
{
    Super::BeginPlay();
    if (!Water)
        Water = Cast<AUndineWater>(UGameplayStatics::GetActorOfClass(this, AUndineWater::StaticClass()));
}

void UUndineBuoyancyComponent::TickComponent(float Seconds, ELevelTick Type, FActorComponentTickFunction* Function)
{
    Super::TickComponent(Seconds, Type, Function);
    UPrimitiveComponent* Body = Cast<UPrimitiveComponent>(GetOwner()->GetRootComponent());
    if (!Water || !Body || !Body->IsSimulatingPhysics())
        return;
    // More drag than stops the body in one frame would throw it back.
    const double Damping = Drag / FMath::Max(1.0, Drag * Seconds / Density);
    for (int32 Corner = 0; Corner < 4; ++Corner) {
        const FVector Arm = FVector(Corner % 2 - 0.5, Corner / 2 - 0.5, 0.0) * Size * 0.7;
        const FVector Place = Body->GetComponentLocation() + Body->GetComponentQuat().RotateVector(Arm);
        FVector Normal, Flow;
        const double Under = FMath::Clamp((Water->Sample(Place, Normal, Flow) - Place.Z) / Size.Z + 0.5, 0.0, 1.0);
        const FVector Push =
            (Flow - Body->GetPhysicsLinearVelocityAtPoint(Place)) * Damping - FVector(0, 0, GetWorld()->GetGravityZ());
        Body->AddForceAtLocation(Push * (Under * Body->GetMass() / (4 * Density)), Place);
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
