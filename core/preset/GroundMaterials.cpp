#include "core/preset/GroundMaterials.h"

#include "core/preset/SceneParams.h"

namespace undine {
namespace {

struct MaterialRule {
    double cover = 0;
    Range heights{-1e5, 1e5};
    Range slopes{0, 90};
    Range exposure{0, 1};
    Range deposit{0, 1};
};

GroundMaterial materialWith(const char* key, const char* label, std::variant<const Param*, const char*> color,
                            double size, const MaterialRule& rule)
{
    GroundMaterial made{key, label};
    if (const auto* lookColor = std::get_if<const Param*>(&color))
        made.lookColor = *lookColor;
    else
        made.color.initial = std::get<const char*>(color);
    made.size.initial = size;
    made.cover.initial = rule.cover;
    made.heights.initial = Param::Triple{rule.heights.low, rule.heights.high};
    made.slopes.initial = Param::Triple{rule.slopes.low, rule.slopes.high};
    made.exposure.initial = Param::Triple{rule.exposure.low, rule.exposure.high};
    made.deposit.initial = Param::Triple{rule.deposit.low, rule.deposit.high};
    return made;
}

} // namespace

ParamList GroundMaterial::params() const
{
    ParamList list;
    if (this != &groundMaterials()[Sand]) // which lies under all the others
        list = {&cover, &heights, &slopes, &exposure, &deposit};
    if (!lookColor)
        list.push_back(&color);
    list.insert(list.end(), {&size, &colorMap, &normalMap});
    return list;
}

const std::array<GroundMaterial, GroundMaterial::Count>& groundMaterials()
{
    static const std::array<GroundMaterial, GroundMaterial::Count> all{
        materialWith("sand", QT_TRANSLATE_NOOP("undine::Text", "Sand"), &ground::sand, 1, {}),
        materialWith("shingle", QT_TRANSLATE_NOOP("undine::Text", "Shingle"), "#8d857a", 1.1,
                     {.cover = 0.35, .heights = {-0.8, 2.5}, .slopes = {7, 40}, .exposure = {0.6, 1}}),
        materialWith("mud", QT_TRANSLATE_NOOP("undine::Text", "Mud"), "#7a6b55", 2.5,
                     {.cover = 0.6, .heights = {-1000, -0.2}, .slopes = {0, 6}, .exposure = {0, 0.15}}),
        materialWith("seagrass", QT_TRANSLATE_NOOP("undine::Text", "Seagrass"), "#66783f", 1.8,
                     {0.38, {-9, -2}, {0, 18}, {0, 0.9}, {0, 0.3}}),
        materialWith("coral", QT_TRANSLATE_NOOP("undine::Text", "Coral"), "#c29a7c", 2.6,
                     {0, {-12, -1}, {0, 70}, {0.45, 1}, {0, 0.2}}),
        materialWith("rock", QT_TRANSLATE_NOOP("undine::Text", "Rock"), &ground::rock, 6,
                     {.cover = 1, .slopes = {43, 90}}),
        materialWith("grass", QT_TRANSLATE_NOOP("undine::Text", "Grass"), &ground::grass, 1.3,
                     {.cover = 1, .heights = {2.2, 5000}}),
        materialWith("snow", QT_TRANSLATE_NOOP("undine::Text", "Snow"), "#e7eaef", 3,
                     {.cover = 1, .heights = {1500, 10000}, .slopes = {0, 45}}),
    };
    return all;
}

bool usesMaterials(const Values& look)
{
    return look.flag(materials::enabled) && !look.flag(pool::enabled);
}

} // namespace undine
