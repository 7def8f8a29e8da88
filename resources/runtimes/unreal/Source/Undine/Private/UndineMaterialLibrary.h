#pragma once

#include "CoreMinimal.h"
#include "Kismet/BlueprintFunctionLibrary.h"

// Unreal wants this one last.
#include "UndineMaterialLibrary.generated.h"

class UMaterial;
class UMaterialExpression;

/** What the script that builds a material cannot do in Python. */
UCLASS()
class UUndineMaterialLibrary : public UBlueprintFunctionLibrary {
    GENERATED_BODY()

public:
#if WITH_EDITOR
    /** Early versions of Unreal 5 hide this input from Python's MaterialProperty. */
    UFUNCTION(BlueprintCallable, Category = Undine)
    static void ConnectWorldPositionOffset(UMaterial* Material, UMaterialExpression* Node);

    /** The editor keeps each shader file as it first read it, and an export may have replaced them since. */
    UFUNCTION(BlueprintCallable, Category = Undine)
    static void ForgetShaderFiles();
#endif
};
