#pragma once

#include "CoreMinimal.h"
#include "GameFramework/Actor.h"

// Unreal wants this one last.
#include "UndineWater.generated.h"

namespace undine {
class Package;
}

/** Draws a preset round the player's camera, and answers queries about the same surface in centimetres. */
UCLASS()
class UNDINE_API AUndineWater : public AActor {
    GENERATED_BODY()

public:
    AUndineWater();

    /** The name of a file in the plugin's Data folder, without .bytes. */
    UPROPERTY(EditAnywhere, Category = Undine)
    FString Preset;

    UPROPERTY(EditAnywhere, Category = Undine)
    TObjectPtr<class UMaterialInterface> Material;

    /** The one clock, in seconds. A multiplayer game sets it from its server. */
    UPROPERTY(BlueprintReadWrite, Category = Undine)
    double Clock = 0;

    UFUNCTION(BlueprintPure, Category = Undine)
    double HeightAt(FVector Place) const;

    UFUNCTION(BlueprintPure, Category = Undine)
    double Sample(FVector Place, FVector& Normal, FVector& Velocity) const;

    UFUNCTION(BlueprintCallable, Category = Undine)
    void AddRipple(FVector Place, double Amplitude = 5.0, double Wavelength = 50.0);

    /** From wherever the sea is, blends to a state and stays there. These give false if the preset cannot do so. */
    UFUNCTION(BlueprintCallable, Category = Undine)
    bool SetWeather(const FString& State, double Seconds = 0.0);

    UFUNCTION(BlueprintCallable, Category = Undine)
    bool FollowForecast(double Seconds = 0.0);

    /** Brings the tide to a height above the sea's level, and holds it there. */
    UFUNCTION(BlueprintCallable, Category = Undine)
    bool SetTide(double Height, double Seconds = 0.0);

    UFUNCTION(BlueprintCallable, Category = Undine)
    bool FollowTide(double Seconds = 0.0);

    /** All that has been ordered. A player who is given these and the clock has the same sea. */
    UFUNCTION(BlueprintPure, Category = Undine)
    TArray<double> GetWeatherNumbers() const;

    UFUNCTION(BlueprintCallable, Category = Undine)
    bool SetWeatherNumbers(const TArray<double>& Numbers);

    void BeginPlay() override;
    void Tick(float Seconds) override;

private:
    void BuildMesh();

    UPROPERTY()
    TObjectPtr<class UProceduralMeshComponent> Mesh;

    UPROPERTY(Transient)
    TObjectPtr<class UTexture2D> Frame;

    UPROPERTY(Transient)
    TObjectPtr<class UMaterialInstanceDynamic> Instance;

    TArray<uint8> Bytes;
    TSharedPtr<undine::Package> Water;
};
