#pragma once

#include "Components/SceneComponent.h"
#include "CoreMinimal.h"

// Unreal wants this one last.
#include "UndineZone.generated.h"

namespace undine {
class Weather;
struct Zone;
} // namespace undine

/** A circle in which the water differs: a calm round a ship, a whirlpool, a travelling squall. Up to 16 act on a water
 * at once. Queries always have it. The picture has it if the preset has zones, or was exported with live zones. */
UCLASS(ClassGroup = Undine, meta = (BlueprintSpawnableComponent))
class UNDINE_API UUndineZoneComponent : public USceneComponent {
    GENERATED_BODY()

public:
    /** It has its full effect up to this distance. */
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Interp, Category = Undine, meta = (ClampMin = 0, Units = "cm"))
    double Radius = 1000;

    /** It fades out over this distance beyond. A feather that would tear the waves is widened. */
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Interp, Category = Undine, meta = (ClampMin = 0, Units = "cm"))
    double Feather = 1000;

    /** Animate this to fade it in and out. */
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Interp, Category = Undine, meta = (ClampMin = 0, ClampMax = 1))
    double Strength = 1;

    /** Multiplies wave heights. */
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Interp, Category = Undine, meta = (ClampMin = 0, ClampMax = 4))
    double Waves = 1;

    /** 0 scales all waves, and 1 to 3 only the layers of group A, B or C. */
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Category = Undine, meta = (ClampMin = 0, ClampMax = 3))
    int32 WaveGroup = 0;

    /** The name of a weather state that it holds. */
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Category = Undine)
    FString State;

    /** The least foam there. */
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Interp, Category = Undine, meta = (ClampMin = 0, ClampMax = 1))
    double Foam = 0;

    /** The water's colour there, as far as its alpha says. */
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Interp, Category = Undine)
    FLinearColor Color = FLinearColor(0.05f, 0.32f, 0.15f, 0.0f);

    /** Multiplies how far one can see into the water. */
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Interp, Category = Undine, meta = (ClampMin = 0.04, ClampMax = 32))
    double Clarity = 1;

    /** In cm/s, along the component's own X and Y. */
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Interp, Category = Undine)
    FVector Current = FVector::ZeroVector;

    /** A whirlpool's speed at its core, in cm/s. A positive one turns from +X toward +Y. */
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Interp, Category = Undine, meta = (ClampMin = -3000, ClampMax = 3000))
    double Swirl = 0;

    /** A whirlpool turns as a solid within this radius. */
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Interp, Category = Undine, meta = (ClampMin = 1, Units = "cm"))
    double Core = 200;

    /** In metres. A state that the weather lacks is left out. */
    undine::Zone GetPlaced(const undine::Weather& Weather) const;
};
