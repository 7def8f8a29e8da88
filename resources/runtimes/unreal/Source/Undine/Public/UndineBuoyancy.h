#pragma once

#include "Components/ActorComponent.h"
#include "CoreMinimal.h"
#include "Engine/StaticMeshActor.h"

// Unreal wants this one last.
#include "UndineBuoyancy.generated.h"

struct FUndineHull;

DECLARE_DYNAMIC_MULTICAST_DELEGATE(FUndineWetted);

/** Floats its actor's simulating root by its hull, as Undine's editor does. */
UCLASS(ClassGroup = Undine, meta = (BlueprintSpawnableComponent))
class UNDINE_API UUndineBuoyancyComponent : public UActorComponent {
    GENERATED_BODY()

public:
    UUndineBuoyancyComponent();

    /** If empty, it finds the water that the body is in, and keeps that here. */
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Category = Undine)
    TObjectPtr<class AUndineWater> Water;

    /** Takes the hull from the root's simple collision. */
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Category = Undine)
    bool bUseCollision = false;

    /** Otherwise the hull is a box of this size. */
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Category = Undine)
    FVector Size = FVector(100.0);

    /** Against the water's: at 0.5 the body floats half under, whatever its mass. */
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Category = Undine, meta = (ClampMin = 0.05))
    double Density = 0.5;

    /** Lets the body's mass set its draft, in place of the density. */
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Category = Undine)
    bool bUseBodyMass = false;

    UPROPERTY(EditAnywhere, BlueprintReadWrite, Category = Undine)
    double Drag = 3;

    /** Scales the drag along the body's X. A boat has about 0.05. */
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Category = Undine, meta = (ClampMin = 0))
    double DragAlong = 1;

    /** Scales it along the body's Y. A keel makes it 2 or more. */
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Category = Undine, meta = (ClampMin = 0))
    double DragAcross = 1;

    /** The share of the hull's volume that is under water. */
    UPROPERTY(Transient, BlueprintReadOnly, Category = Undine)
    double Submerged = 0;

    UPROPERTY(BlueprintAssignable, Category = Undine)
    FUndineWetted OnEntered;

    UPROPERTY(BlueprintAssignable, Category = Undine)
    FUndineWetted OnExited;

    /** Call it after the collision or the scale has changed. */
    UFUNCTION(BlueprintCallable, Category = Undine)
    void RebuildHull();

    void TickComponent(float Seconds, ELevelTick Type, FActorComponentTickFunction* Function) override;

private:
    /** What it last put in Water itself. */
    UPROPERTY(Transient)
    TObjectPtr<class AUndineWater> Found;

    TSharedPtr<FUndineHull> Hull;
    bool bInWater = false;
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
