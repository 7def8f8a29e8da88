#include "UndineZone.h"

#include "UndineRuntime.h"

undine::Zone UUndineZoneComponent::GetPlaced(const undine::Weather& Weather) const
{
    undine::Zone Zone;
    Zone.center = undine::detail::flatPart(Undine::ToMetres(GetComponentLocation()));
    Zone.radius = 0.01 * Radius;
    Zone.feather = 0.01 * Feather;
    Zone.strength = Strength;
    Zone.waves = Waves;
    Zone.group = WaveGroup;
    Zone.foam = Foam;
    Zone.clarity = Clarity;
    Zone.color = {Color.R, Color.G, Color.B};
    Zone.colorShare = Color.A;
    Zone.current = undine::detail::flatPart(Undine::ToMetres(GetComponentQuat().RotateVector(Current)));
    Zone.swirl = 0.01 * Swirl;
    Zone.core = 0.01 * Core;
    for (std::size_t Index = 0; Index < Weather.stateCount(); ++Index) {
        if (Weather.stateName(Index) == TCHAR_TO_UTF8(*State))
            Zone.state = int(Index);
    }
    return Zone;
}
