#include "app/coast/FeatureEdits.h"

#include "app/widgets/LongTask.h"
#include "app/widgets/SlowEdit.h"
#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/coast/SurfBreak.h"
#include "core/features/FeatureCurve.h"
#include "core/features/FeatureGround.h"
#include "core/preset/FeatureJson.h"
#include "core/preset/FeatureParams.h"
#include "core/sculpt/Coast.h"

#include <QApplication>

namespace undine {
namespace {

QString unusedFeatureName(const Preset& preset, Feature::Kind kind)
{
    const QString stem = Text::tr(featureTypes()[kind].label);
    QString name = stem;
    const auto isNamedSo = [&](const Feature& one) { return one.values.text(feature::name) == name; };
    for (int number = 2; std::ranges::any_of(preset.features, isNamedSo); ++number)
        name = QString("%1 %2").arg(stem).arg(number);
    return name;
}

/// Scales it to the length that was drawn, puts its crest where it will show, and turns its steep side to the sea.
void suitToGround(Feature& made, const CompiledTerrain& ground, double seaLevel)
{
    const FeatureCurve curve(made);
    const double scale = std::clamp(std::sqrt(curve.length() / 110), 0.1, 4.0);
    if (made.isScatter())
        return made.values.set(feature::size, roundSignificant(3.5 * scale, 2));
    const double width = roundSignificant(made.values.number(feature::width) * scale, 2);
    constexpr int samples = 16;
    double mean = 0;
    double riseToRight = 0;
    for (int i = 0; i < samples; ++i) {
        const glm::dvec2 place = curve.placeAt((i + 0.5) / samples);
        const glm::dvec2 aside = rightOf(curve.headingAt((i + 0.5) / samples)) * width;
        mean += (ground.heightAt(place) - seaLevel) / samples;
        riseToRight += ground.heightAt(place + aside) - ground.heightAt(place - aside);
    }
    const double usual = made.values.number(feature::crest) * scale;
    const double crest = made.kind == Feature::Channel ? std::min(usual, mean + usual / 2)
                         : usual > 0                   ? usual + std::max(mean, 0.0)
                                                       : std::max(usual, mean + 0.6 * std::abs(mean));
    made.values.set(feature::width, width);
    made.values.set(feature::crest, roundSignificant(crest, 2));
    if (riseToRight < 0)
        std::reverse(made.points.begin(), made.points.end());
}

/// Gives `preset` the fitted break, and the document that preset. Returns what the user should be told.
QString fitAndCommit(Workspace& workspace, Preset preset, qsizetype index, const QString& stepName)
{
    SurfBreakFit fit;
    try {
        const auto solve = [&](Progress& progress) { fit = fitSurfBreak(preset, index, progress); };
        if (!runLongTask(QApplication::activeWindow(), Text::tr("Shaping the reef…"), solve))
            return {};
    } catch (const Error& error) {
        return error.message();
    }
    preset.features[index] = fit.fitted;
    editWithProgress(workspace.document, stepName, [&](Preset& edited) { edited = preset; });
    workspace.selection.selectFeature(static_cast<int>(index));
    return fit.summary();
}

} // namespace

QString addDrawnFeature(Workspace& workspace, Feature::Kind kind, const Polyline& drawn, int pointCount)
{
    Preset preset = workspace.document.preset();
    if (preset.features.size() >= maxFeatures)
        return Text::tr("There may be no more than %1 features.").arg(maxFeatures);
    if (!preset.terrain && preset.level)
        return Text::tr("Features shape a terrain, and never the linked level. Make or import a terrain first.");
    const auto ground = preset.terrain ? workspace.document.surface()->terrain : nullptr;
    if (!preset.terrain)
        preset.terrain = groundAround(Landform::Island, drawn, preset.seaLevel(), 9);
    Feature made = newFeature(kind);
    made.values.set(feature::name, unusedFeatureName(preset, kind));
    fitFeatureCurve(made, drawn, std::max(pointCount, made.isScatter() ? 6 : 3));
    if (kind != Feature::SurfBreak)
        suitToGround(made, *(ground ? ground : CompiledTerrain::compile(*preset.terrain)), preset.seaLevel());
    preset.features << made;
    const qsizetype index = preset.features.size() - 1;
    if (kind == Feature::SurfBreak)
        return fitAndCommit(workspace, preset, index, Text::tr("Make a surf break"));
    editWithProgress(workspace.document, Text::tr("Add a feature"), [&](Preset& edited) { edited = preset; });
    workspace.selection.selectFeature(static_cast<int>(index));
    return {};
}

QString refitSelectedSurfBreak(Workspace& workspace)
{
    const Preset& preset = workspace.document.preset();
    return fitAndCommit(workspace, preset, workspace.selection.featureIndex(), Text::tr("Fit the surf break"));
}

void removeSelectedFeature(Workspace& workspace)
{
    if (const int index = workspace.selection.featureIndex(); index >= 0)
        workspace.document.edit(Text::tr("Delete the feature"),
                                [=](Preset& edited) { edited.features.removeAt(index); });
}

void duplicateSelectedFeature(Workspace& workspace)
{
    const Preset& preset = workspace.document.preset();
    const int index = workspace.selection.featureIndex();
    if (index < 0 || preset.features.size() >= maxFeatures)
        return;
    Feature copy = preset.features[index];
    copy.values.set(feature::name, unusedFeatureName(preset, copy.kind));
    const glm::dvec2 aside =
        glm::round(rightOf(FeatureCurve(copy).headingAt(0.5)) * copy.values.number(feature::width));
    for (glm::dvec3& point : copy.points)
        point = glm::clamp(point + atHeight(aside, 0), -maxCoordinate, maxCoordinate);
    workspace.document.edit(Text::tr("Duplicate the feature"),
                            [&](Preset& edited) { edited.features.insert(index + 1, copy); });
    workspace.selection.selectFeature(index + 1);
}

void moveSelectedFeature(Workspace& workspace, int step)
{
    const int index = workspace.selection.featureIndex();
    if (std::min(index, index + step) < 0 || index + step >= workspace.document.preset().features.size())
        return;
    workspace.document.edit(Text::tr("Reorder the features"),
                            [=](Preset& edited) { edited.features.move(index, index + step); });
    workspace.selection.selectFeature(index + step);
}

void bakeSelectedFeature(Workspace& workspace)
{
    if (const int index = workspace.selection.featureIndex(); index >= 0)
        editWithProgress(workspace.document, Text::tr("Bake features"),
                         [=](Preset& edited) { bakeFeatures(edited, index); });
}

} // namespace undine
