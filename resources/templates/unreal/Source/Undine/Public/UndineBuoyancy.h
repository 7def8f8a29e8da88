#pragma once

#include "Components/ActorComponent.h"
#include "CoreMinimal.h"
#include "Engine/StaticMeshActor.h"

// Unreal wants this one last.
#include "UndineBuoyancy.generated.h"

/** Floats its actor's simulating root as a box, by forces at four points. */
UCLASS(ClassGroup = Undine, meta = (BlueprintSpawnableComponent))
class UNDINE_API UUndineBuoyancyComponent : public UActorComponent {
    GENERATED_BODY()

public:
    UUndineBuoyancyComponent();

    /** The first one in the level, if empty. */
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Category = Undine)
    TObjectPtr<class AUndineWater> Water;

    UPROPERTY(EditAnywhere, BlueprintReadWrite, Category = Undine)
    FVector Size = FVector(100.0);

    /** Against the water's: at 0.5 the body floats half under, whatever its mass. */
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Category = Undine, meta = (ClampMin = 0.05))
    double Density = 0.5;

    UPROPERTY(EditAnywhere, BlueprintReadWrite, Category = Undine)
    double Drag = 3;

    void BeginPlay() override;
    void TickComponent(float Seconds, ELevelTick Type, FActorComponentTickFunction* Function) override;
};

/** The demo's floating cube. */
UCLASS()
class UNDINE_API AUndineCrate : public AStaticMeshActor {
    GENERATED_BODY()

public:
    AUndineCrate();

    UPROPERTY(VisibleAnywhere, Category = Undine)
    TObjectPtr<UUndineBuoyancyComponent> Buoyancy;
};
