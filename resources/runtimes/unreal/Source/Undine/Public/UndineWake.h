#pragma once

#include "Components/SceneComponent.h"
#include "CoreMinimal.h"

#include <memory>

// Unreal wants this one last.
#include "UndineWake.generated.h"

namespace undine {
struct Stirrer;
}

DECLARE_DYNAMIC_MULTICAST_DELEGATE_OneParam(FUndineSplashed, double, Speed);

/**
 * Makes the wake of whatever carries it, and a splash when that falls in. Put it in the middle of the hull, at the
 * waterline. The wake is part of the surface: queries give it, and floating bodies rock in it.
 */
UCLASS(ClassGroup = Undine, meta = (BlueprintSpawnableComponent))
class UNDINE_API UUndineWakeComponent : public USceneComponent {
    GENERATED_BODY()

public:
    UUndineWakeComponent();

    /** If empty, it finds the water that it is in or above, and keeps that here. */
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Category = Undine)
    TObjectPtr<class AUndineWater> Water;

    /** Of the hull at the waterline. */
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Category = Undine, meta = (ClampMin = 1))
    double Length = 400;

    UPROPERTY(EditAnywhere, BlueprintReadWrite, Category = Undine, meta = (ClampMin = 1))
    double Beam = 150;

    /** Scales the waves and their foam. */
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Category = Undine, meta = (ClampMin = 0))
    double Strength = 1;

    /** Whether falling in makes rings and spray. */
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Category = Undine)
    bool bSplashes = true;

    /** It has come down through the surface, at this many centimetres a second. */
    UPROPERTY(BlueprintAssignable, Category = Undine)
    FUndineSplashed OnSplashed;

    void TickComponent(float Seconds, ELevelTick Type, FActorComponentTickFunction* Function) override;

private:
    /** What it last put in Water itself. */
    UPROPERTY(Transient)
    TObjectPtr<class AUndineWater> Found;

    std::shared_ptr<undine::Stirrer> Stirrer;
};
