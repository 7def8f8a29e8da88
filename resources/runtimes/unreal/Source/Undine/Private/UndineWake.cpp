#include "UndineWake.h"

#include "Kismet/GameplayStatics.h"
#include "UndineRuntime.h"
#include "UndineWater.h"

UUndineWakeComponent::UUndineWakeComponent()
{
    PrimaryComponentTick.bCanEverTick = true;
    PrimaryComponentTick.TickGroup = TG_PostPhysics;
}

void UUndineWakeComponent::TickComponent(float Seconds, ELevelTick Type, FActorComponentTickFunction* Function)
{
    Super::TickComponent(Seconds, Type, Function);
    if (!IsValid(Water))
        Found = Water = Cast<AUndineWater>(UGameplayStatics::GetActorOfClass(this, AUndineWater::StaticClass()));
    if (!Water)
        return;
    AUndineWater* Here = Water == Found ? Water->WaterAt(GetComponentLocation()) : nullptr;
    if (Here && Here != Water) {
        Found = Water = Here;
        Stirrer.reset(); // the wake in the last water is left to fade
    }
    if (!Stirrer)
        Stirrer = std::make_shared<undine::Stirrer>();
    Stirrer->wake.length = FMath::Max(Length, 1.0) / 100;
    Stirrer->wake.beam = FMath::Max(Beam, 1.0) / 100;
    Stirrer->wake.strength = Strength;
    Stirrer->splashes = bSplashes;
    Stirrer->carrier = GetOwner();
    // The body has made this frame's step, and the water's clock has yet to.
    const double Fall =
        Water->GetWater().stir(Stirrer, Undine::ToMetres(GetComponentLocation()), Water->Clock + Seconds);
    if (Fall > 0)
        OnSplashed.Broadcast(100 * Fall);
}
