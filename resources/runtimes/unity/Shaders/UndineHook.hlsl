// Yours to edit: an export keeps your changes to this file. It changes the material of every water at each pixel.
// The members of UndineMaterial and UndinePoint are described where Undine.hlsl declares them.
#define UNDINE_HAS_HOOK

void undineMaterialHook(inout UndineMaterial material, UndinePoint spot) {
}
