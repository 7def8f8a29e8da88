// Fills the material. Each step is in material/ or style/, and does nothing while its feature is off.
#include "material/phong.glsl"
#include "material/physical.glsl"
#include "material/soft_foam.glsl"
#include "style/classic_foam.glsl"
#include "style/contact_foam.glsl"
#include "style/emission.glsl"
#include "style/hard_foam.glsl"
#include "style/highlights.glsl"
#include "style/paint.glsl"
#include "style/pattern.glsl"
#include "style/pixel_art.glsl"
#include "style/shore_lines.glsl"
#include "style/sparkles.glsl"
#include "water/point.glsl"

UndineMaterial undineMaterialOf(UndinePoint spot) {
    UndineMaterial material = undinePlainMaterial(spot, undineWaterAlpha(spot));
    undineAddFresnel(material, spot);
    undineAddScattering(material, spot);
    undineAddPhong(material);
    undineAddPaint(material, spot);
    undineAddWaveShade(material, spot);
    undineAddPaintedReflection(material, spot);
    undineShadeFacets(material, spot);

    undineAddSoftFoam(material, spot);
    undineAddPattern(material, spot);
    undineAddClassicFoam(material, spot);
    undineAddHardFoam(material, spot);
    undineAddShoreLines(material, spot);
    undineAddContactFoam(material, spot);

    undineAddHighlights(material, spot);
    undineAddSparkles(material, spot);
    undineAddShadowTint(material);
    undineSnapColors(material);
    undineAddEmission(material);
    return material;
}
