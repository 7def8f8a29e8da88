#pragma once

#include "Components/SceneComponent.h"
#include "CoreMinimal.h"

// Unreal wants this one last.
#include "UndineMask.generated.h"

namespace undine {
class Mask;
}

/** Keeps the water out of a hull, a cave or a dry dock. Those nearest the camera are drawn: 16 boxes, or 4 shapes of 30
 * faces. */
UCLASS(ClassGroup = Undine, meta = (BlueprintSpawnableComponent))
class UNDINE_API UUndineMaskComponent : public USceneComponent {
    GENERATED_BODY()

public:
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Category = Undine)
    bool bKeepsWaterOut = true;

    UPROPERTY(EditAnywhere, BlueprintReadWrite, Category = Undine)
    FVector Size = FVector(100.0);

    /** In place of the box, a convex shape round this mesh's simple collision. */
    UPROPERTY(EditAnywhere, BlueprintReadWrite, Category = Undine)
    TObjectPtr<class UStaticMesh> Mesh;

    const undine::Mask& GetPlaced();

private:
    TSharedPtr<undine::Mask> Shape;
    FVector ShapedSize = FVector::ZeroVector;
    FVector ShapedScale = FVector::ZeroVector;
    const void* ShapedMesh = nullptr;
};
