#include "UndineWater.h"

#include "Camera/PlayerCameraManager.h"
#include "Engine/Texture2D.h"
#include "Interfaces/IPluginManager.h"
#include "Kismet/GameplayStatics.h"
#include "Materials/MaterialInstanceDynamic.h"
#include "Misc/FileHelper.h"
#include "Misc/Paths.h"
#include "Modules/ModuleManager.h"
#include "ProceduralMeshComponent.h"
#include "RHI.h"
#include "TextureResource.h"

THIRD_PARTY_INCLUDES_START
#include "undine/package.hpp"
#include "undine/query.hpp"
THIRD_PARTY_INCLUDES_END

IMPLEMENT_MODULE(FDefaultModuleImpl, Undine)

namespace {

FVector ToUnreal(undine::Vec3 Metres)
{
    return FVector(Metres.x, Metres.z, Metres.y) * 100;
}

template <typename Channel>
UTexture2D* MakeTexture(const undine::Chunk& Chunk, EPixelFormat Format, bool bMipmaps)
{
    UTexture2D* Texture = UTexture2D::CreateTransient(Chunk.width, Chunk.height, Format);
    Texture->SRGB = false;
    Texture->NeverStream = true;
    TIndirectArray<FTexture2DMipMap>& Mips = Texture->GetPlatformData()->Mips;
    TArray<Channel> Level(reinterpret_cast<const Channel*>(Chunk.data), Chunk.length / sizeof(Channel));
    for (int32 Width = Chunk.width, Height = Chunk.height;;) {
        Mips.Last().BulkData.Lock(LOCK_READ_WRITE);
        FMemory::Memcpy(Mips.Last().BulkData.Realloc(Level.Num() * sizeof(Channel)), Level.GetData(),
                        Level.Num() * sizeof(Channel));
        Mips.Last().BulkData.Unlock();
        if (!bMipmaps || Width < 2 || Height < 2)
            break;
        TArray<Channel> Smaller;
        for (int32 Row = 0; Row + 1 < Height; Row += 2) {
            for (int32 Item = 0; Item < Width / 2 * 4; ++Item) {
                const Channel* At = &Level[4 * Row * Width + Item / 4 * 8 + Item % 4];
                Smaller.Add(
                    Channel((float(At[0]) + float(At[4]) + float(At[4 * Width]) + float(At[4 * Width + 4])) / 4));
            }
        }
        Level = MoveTemp(Smaller);
        Mips.Add(new FTexture2DMipMap());
        Mips.Last().SizeX = Width /= 2;
        Mips.Last().SizeY = Height /= 2;
        Mips.Last().SizeZ = 1;
    }
    Texture->UpdateResource();
    return Texture;
}

/** Zeroed, because the shader reads the lengths of its loops from it, and may do so before the first tick. */
UTexture2D* MakeFrameTexture()
{
    static const float Zeros[4 * undine::frameTexels] = {};
    const undine::Chunk Blank{"", undine::ChunkKind::Data, undine::frameTexels,
                              1,  sizeof(Zeros),           reinterpret_cast<const uint8*>(Zeros)};
    return MakeTexture<float>(Blank, PF_A32B32G32R32F, false);
}

} // namespace

AUndineWater::AUndineWater()
{
    PrimaryActorTick.bCanEverTick = true;
    PrimaryActorTick.TickGroup = TG_PostUpdateWork; // after the camera has moved
    RootComponent = Mesh = CreateDefaultSubobject<UProceduralMeshComponent>(TEXT("Mesh"));
    Mesh->BoundsScale = 100000; // the material places the vertices
    Mesh->SetCastShadow(false);
    Mesh->bVisibleInRayTracing = false; // rays would meet the grid before the material has placed it
#if WITH_EDITORONLY_DATA
    bIsSpatiallyLoaded = false; // or World Partition unloads the sea when the player leaves the spot it was put in
#endif
}

void AUndineWater::BeginPlay()
{
    Super::BeginPlay();
    const FString Path = FPaths::Combine(IPluginManager::Get().FindPlugin(TEXT("Undine"))->GetBaseDir(), TEXT("Data"),
                                         Preset + TEXT(".bytes"));
    FFileHelper::LoadFileToArray(Bytes, *Path);
    Water = MakeShared<undine::Package>(Bytes.GetData(), Bytes.Num());
    if (!Water->isValid() || !Material) {
        UE_LOG(LogTemp, Error, TEXT("Undine needs a material and the package %s. %s"), *Path,
               UTF8_TO_TCHAR(Water->error().c_str()));
        return;
    }
    Instance = UMaterialInstanceDynamic::Create(Material, this);
    Frame = MakeFrameTexture();
    Instance->SetTextureParameterValue(TEXT("undineFrameMap"), Frame);
    for (const undine::Chunk& Chunk : Water->chunks()) {
        using Kind = undine::ChunkKind;
        if (Chunk.kind == Kind::TiledRgba8 || Chunk.kind == Kind::ExactRgba8 || Chunk.kind == Kind::Rgba8)
            Instance->SetTextureParameterValue(Chunk.name,
                                               MakeTexture<uint8>(Chunk, PF_R8G8B8A8, Chunk.kind == Kind::TiledRgba8));
        else if (Chunk.kind != Kind::Data)
            Instance->SetTextureParameterValue(
                Chunk.name, MakeTexture<FFloat16>(Chunk, PF_FloatRGBA, Chunk.kind == Kind::MippedRgba16F));
    }
    BuildMesh();
    Mesh->SetMaterial(0, Instance);
}

void AUndineWater::BuildMesh()
{
    const undine::Chunk Vertices = Water->chunk("waterVertices");
    const undine::Chunk Indices = Water->chunk("waterIndices");
    TArray<FVector> Places;
    TArray<FVector2D> Cells, Rings, Remainders;
    for (const FVector3f& Grid :
         MakeArrayView(reinterpret_cast<const FVector3f*>(Vertices.data), Vertices.length / 12)) {
        Places.Emplace(Grid.X, Grid.Z, Grid.Y);
        // Texture coordinates may be half floats, which cannot hold the place of a river's node in one.
        const FVector2D Cell(8 * FMath::RoundToDouble(Grid.X / 8.0), 8 * FMath::RoundToDouble(Grid.Z / 8.0));
        const bool bIsInland = Grid.Y < 0;
        Cells.Add(bIsInland ? Cell : FVector2D(Grid.X, Grid.Z));
        Remainders.Add(bIsInland ? FVector2D(Grid.X, Grid.Z) - Cell : FVector2D::ZeroVector);
        Rings.Emplace(Grid.Y, 0.0);
    }
    const TArray<int32> Triangles(reinterpret_cast<const int32*>(Indices.data), Indices.length / 4);
    Mesh->CreateMeshSection(0, Places, Triangles, {}, Cells, Rings, Remainders, {}, TArray<FColor>(), {}, false);
}

void AUndineWater::Tick(float Seconds)
{
    Super::Tick(Seconds);
    Clock += Seconds;
    const APlayerCameraManager* Camera = UGameplayStatics::GetPlayerCameraManager(this, 0);
    // With no resource, as on a server, UpdateTextureRegions would not free what it is given.
    if (!Frame || !Frame->GetResource() || !Camera)
        return;
    const FVector Eye = Camera->GetCameraLocation() / 100;
    float* Texels = new float[4 * undine::frameTexels]();
    SetActorTransform(FTransform(ToUnreal(Water->pack({Eye.X, Eye.Z, Eye.Y}, Clock, Texels))));
    for (const undine::LookValue& Value : Water->look(Clock)) {
        const std::array<double, 4>& N = Value.numbers;
        if (Value.length == 1)
            Instance->SetScalarParameterValue(Value.name, float(N[0]));
        else
            Instance->SetVectorParameterValue(Value.name,
                                              FLinearColor(float(N[0]), float(N[1]), float(N[2]), float(N[3])));
    }
    Frame->UpdateTextureRegions(0, 1, new FUpdateTextureRegion2D(0, 0, 0, 0, undine::frameTexels, 1),
                                16 * undine::frameTexels, 16, reinterpret_cast<uint8*>(Texels),
                                [](uint8* Data, const FUpdateTextureRegion2D* Region) {
                                    delete[] reinterpret_cast<float*>(Data);
                                    delete Region;
                                });
}

double AUndineWater::HeightAt(FVector Place) const
{
    FVector Normal, Velocity;
    return Sample(Place, Normal, Velocity);
}

double AUndineWater::Sample(FVector Place, FVector& Normal, FVector& Velocity) const
{
    const undine::Sample Here =
        undine::sample(Water ? Water->water() : undine::Water{}, Place.X / 100, Place.Y / 100, Clock);
    Normal = ToUnreal(Here.normal) / 100;
    Velocity = ToUnreal(Here.velocity);
    return 100 * Here.height;
}

void AUndineWater::AddRipple(FVector Place, double Amplitude, double Wavelength)
{
    if (Water)
        Water->addRipple({Place.X / 100, Place.Y / 100}, Clock, Amplitude / 100, Wavelength / 100);
}

bool AUndineWater::SetWeather(const FString& State, double Seconds)
{
    return Water && Water->weather().setWeather(TCHAR_TO_UTF8(*State), Seconds, Clock);
}

bool AUndineWater::FollowForecast(double Seconds)
{
    return Water && Water->weather().followForecast(Seconds, Clock);
}

bool AUndineWater::SetTide(double Height, double Seconds)
{
    return Water && Water->weather().setTide(Height / 100, Seconds, Clock);
}

bool AUndineWater::FollowTide(double Seconds)
{
    return Water && Water->weather().followTide(Seconds, Clock);
}

TArray<double> AUndineWater::GetWeatherNumbers() const
{
    const std::vector<double> Numbers = Water ? Water->weather().numbers() : std::vector<double>();
    return TArray<double>(Numbers.data(), int32(Numbers.size()));
}

bool AUndineWater::SetWeatherNumbers(const TArray<double>& Numbers)
{
    return Water && Water->weather().setNumbers(Numbers.GetData(), Numbers.Num());
}
