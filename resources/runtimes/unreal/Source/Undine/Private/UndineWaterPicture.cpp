// How the water is drawn. The actor stays where it is put, and its material moves the mesh with the camera.
#include "Camera/PlayerCameraManager.h"
#include "Components/PostProcessComponent.h"
#include "Engine/Texture2D.h"
#include "Engine/TextureRenderTarget2D.h"
#include "Engine/World.h"
#include "Kismet/GameplayStatics.h"
#include "Kismet/KismetRenderingLibrary.h"
#include "Materials/MaterialInstanceDynamic.h"
#include "Misc/App.h"
#include "ProceduralMeshComponent.h"
#include "RHI.h"
#include "TextureResource.h"
#include "UndineDrawing.h"
#include "UndineWater.h"
#include "UnrealClient.h"

void AUndineWater::Tick(float Seconds)
{
    Super::Tick(Seconds);
    AdvanceClock(Seconds);
    FindMasks();
    FindZones();
    const TOptional<FVector> Eye = FindEye();
    undine::PlacedWater& Water = GetWater();
    if (!Eye || !FApp::CanEverRender() || GetNetMode() == NM_DedicatedServer)
        return;
    // Undoing the actor's deletion does not bring back the components that Build made.
    if (BuiltQuality != TOptional<EUndineQuality>(Quality) || !IsValid(Drawn) || !IsValid(Underwater))
        Build();
    if (Instances.IsEmpty())
        return;

    Drawn->SetWorldRotation(FRotator(0.0, GetActorRotation().Yaw, 0.0));
    TArray<float> Floats;
    Floats.SetNumZeroed(undine::PlacedWater::frameFloats);
    // A clock that has been set is no motion.
    Water.pack(Undine::ToMetres(*Eye), Clock, FMath::Abs(Clock - DrawnClock) < 0.5 ? DrawnClock : Clock, HalfCells,
               Floats.GetData());
    GetScene().packNeighbours(Water, Undine::ToMetres(*Eye), Clock, Floats.GetData());
    Undine::UploadFrame(*Textures[Undine::FrameMapName], MoveTemp(Floats));
    DrawnClock = Clock;
    const FVector BelowEye = *Eye - FVector(0.0, 0.0, 20.0);
    const AUndineWater* AtEye = WaterAt(BelowEye);
    Underwater->bEnabled =
        IsUnderWater(BelowEye) && (AtEye == this || (AtEye && AtEye->Body.IsEmpty() && Body.IsEmpty()));
    SetLook(*Eye);
}

TOptional<FVector> AUndineWater::FindEye() const
{
    // A player's camera is this frame's. The editor's viewports are known only from the last.
    const TArray<FVector>& Views = GetWorld()->ViewLocationsRenderedLastFrame;
    const APlayerCameraManager* Camera = UGameplayStatics::GetPlayerCameraManager(this, 0);
    const bool bIsEjected =
        GIsEditor && Camera && !Views.IsEmpty() && FVector::Distance(Views[0], Camera->GetCameraLocation()) > 500;
    if (Camera && !bIsEjected)
        return Camera->GetCameraLocation();
    return Views.IsEmpty() ? TOptional<FVector>() : TOptional<FVector>(Views[0]);
}

void AUndineWater::Build()
{
    BuiltQuality = Quality;
    Instances.Reset();
    const EObjectFlags Unsaved = RF_Transient | RF_TextExportTransient | RF_DuplicateTransient;
    if (!IsValid(Drawn)) {
        Drawn = NewObject<UProceduralMeshComponent>(this, NAME_None, Unsaved);
        Drawn->SetUsingAbsoluteRotation(true);
        Drawn->SetUsingAbsoluteScale(true);
        Drawn->BoundsScale = 100000; // the material places the vertices
        Drawn->SetCastShadow(false);
        Drawn->SetCollisionEnabled(ECollisionEnabled::NoCollision);
        Drawn->bVisibleInRayTracing = false; // rays would meet the grid before the material has placed it
        Drawn->SetupAttachment(RootComponent);
        Drawn->RegisterComponent();
    }
    if (!IsValid(Underwater)) {
        Underwater = NewObject<UPostProcessComponent>(this, NAME_None, Unsaved);
        Underwater->bUnbound = true;
        Underwater->SetupAttachment(RootComponent);
        Underwater->RegisterComponent();
    }
    Drawn->ClearAllMeshSections();
    Underwater->Settings.WeightedBlendables.Array.Reset();

    namespace Rings = undine::layout::rings;
    const undine::Package& Package = GetWater().package;
    const bool bHasQualities = SurfaceMaterials.IsValidIndex(int32(Quality));
    UMaterialInterface* Surface = bHasQualities ? SurfaceMaterials[int32(Quality)].Get() : Material.Get();
    const undine::WaterBounds Bounds = Package.water().bounds;
    const bool bIsOutlinedSea = Body.IsEmpty() && Bounds.kind == undine::layout::boundaryKind::outline;
    if (bIsOutlinedSea)
        Surface = OutlineMaterial.Get();
    const bool bIsFall = Bounds.kind == undine::layout::boundaryKind::fall;
    if (!Package.isValid() || !(bIsFall ? SprayMaterial.Get() : Surface))
        return;
    HalfCells = int32(!bHasQualities || Quality == EUndineQuality::Medium ? Rings::edge - 1
                      : Quality == EUndineQuality::Low                    ? Rings::lowHalf
                                                                          : Rings::highHalf);
    // A body has only its frame, and the sea that it is attached to has made the rest in its own tick.
    const AUndineWater* OfPreset = OwnSea();
    const bool bShares = OfPreset && !OfPreset->Textures.IsEmpty();
    Textures = bShares ? OfPreset->Textures : TMap<FName, TObjectPtr<UTexture2D>>();
    const auto Made = Undine::MakeTextures(bShares || !Sea->Preset ? Package : Sea->Preset->Water.package);
    if (bShares)
        Textures[Undine::FrameMapName] = Made[Undine::FrameMapName];
    else
        Textures = Made;
    const FName ZoneMapName(TEXT("undineFlowMap")); // a body has the map of its own zones
    if (!Body.IsEmpty() && Package.chunk("undineFlowMap").data)
        Textures.Add(ZoneMapName, Undine::MakeTextures(Package)[ZoneMapName]);
    if (bIsFall) {
        Undine::AddSection(*Drawn, 0, undine::detail::fallMesh(), InstanceOf(SprayMaterial));
        return;
    }
    Undine::AddSection(*Drawn, 0, undine::detail::waterMesh(Package.water().flow, HalfCells, Bounds),
                       InstanceOf(Surface));
    const bool bHasWhitecaps = !bIsOutlinedSea && Bounds.kind != undine::layout::boundaryKind::inland;
    if (SprayMaterial && Quality != EUndineQuality::Low && bHasWhitecaps)
        Undine::AddSection(*Drawn, 1, undine::detail::puffMesh(), InstanceOf(SprayMaterial));
    if (UnderwaterMaterial)
        Underwater->Settings.AddBlendable(InstanceOf(UnderwaterMaterial), 1.0f);
}

UMaterialInstanceDynamic* AUndineWater::InstanceOf(UMaterialInterface* Parent)
{
    UMaterialInstanceDynamic* Instance = UMaterialInstanceDynamic::Create(Parent, this);
    Instance->SetFlags(RF_Transient);
    for (const TPair<FName, TObjectPtr<UTexture2D>>& Texture : Textures)
        Instance->SetTextureParameterValue(Texture.Key, Texture.Value);
    Instances.Add(Instance);
    return Instance;
}

void AUndineWater::SetLook(const FVector& Eye)
{
    // An override that has been taken away is still in the instances.
    if (LookOverrides.Num() < SetOverrides)
        BuiltQuality.Reset();
    SetOverrides = LookOverrides.Num();
    TMap<FName, FLinearColor> Look;
    for (const undine::LookValue& Value :
         GetWater().package.look(Clock, GetWater().pose().toLocal(Undine::ToMetres(Eye))))
        Look.Add(Value.name, FLinearColor(float(Value.numbers[0]), float(Value.numbers[1]), float(Value.numbers[2]),
                                          float(Value.numbers[3])));
    Look.Append(LookOverrides);
    for (UMaterialInstanceDynamic* Instance : Instances) {
        // A name is that of a scalar or of a vector, and the other call does no harm.
        for (const TPair<FName, FLinearColor>& Value : Look) {
            Instance->SetScalarParameterValue(Value.Key, Value.Value.R);
            Instance->SetVectorParameterValue(Value.Key, Value.Value);
        }
    }
}

FString AUndineWater::RunSelfTest()
{
    const FString Head =
        FString::Printf(TEXT("%s, on %s with driver %s\n"), *Preset, *GRHIAdapterName, *GRHIAdapterUserDriverVersion);
    const undine::Package& Package = GetWater().package;
    undine::SelfTest Test(Sea->Bytes.GetData(), Sea->Bytes.Num());
    if (!Test.hasHeights() || !SelfTestMaterial)
        return Head + TEXT("Export this preset again, and run its set-up. FAIL\n");
    TArray<float> Floats;
    Floats.SetNumZeroed(undine::PlacedWater::frameFloats);
    Test.pack(Floats.GetData());

    UMaterialInstanceDynamic* Instance = UMaterialInstanceDynamic::Create(SelfTestMaterial, this);
    for (const TPair<FName, TObjectPtr<UTexture2D>>& Texture : Undine::MakeTextures(Package, Floats.GetData()))
        Instance->SetTextureParameterValue(Texture.Key, Texture.Value);
    UTextureRenderTarget2D* Target =
        UKismetRenderingLibrary::CreateRenderTarget2D(this, undine::SelfTest::count, 1, RTF_RGBA32f);
    UKismetRenderingLibrary::DrawMaterialToRenderTarget(this, Target, Instance); // it waits for the shaders
    // That library reads no 32-bit floats: it gives red in their place.
    FTextureRenderTargetResource* Resource = Target ? Target->GameThread_GetRenderTargetResource() : nullptr;
    TArray<FLinearColor> Pixels;
    if (!Resource || !Resource->ReadLinearColorPixels(Pixels) || Pixels.Num() < int32(undine::SelfTest::count))
        return Head + TEXT("What the GPU drew cannot be read. FAIL\n");
    TArray<float> Heights;
    for (const FLinearColor& Pixel : Pixels)
        Heights.Add(Pixel.R);
    return Head + UTF8_TO_TCHAR(Test.report(Heights.GetData()).c_str());
}
