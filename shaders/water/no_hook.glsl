// A game that changes the material defines UNDINE_HAS_HOOK, and its own form of this function.
#include "water/material.glsl"
#ifndef UNDINE_HAS_HOOK
void undineMaterialHook(inout UndineMaterial material, UndinePoint spot) {
}
#endif
