#include "app/weather/BeaufortDialog.h"

#include "core/base/Text.h"
#include "core/waves/Spectrum.h"
#include "core/waves/WaveTable.h"
#include "core/weather/Beaufort.h"

#include <QRegularExpression>

namespace undine {
namespace {

// clang-format off
constexpr Param beaufortForces{.key = "forces", .label = "Forces", .kind = ParamKind::Text, .initial = "2, 5, 8",
    .tip = "Beaufort numbers from 0 to 12: 2 is a light breeze, 6 a strong one, 10 a storm."};
constexpr Param beaufortSeconds{.key = "secondsEach", .label = "Forecast", .unit = "s", .initial = 60.0, .limits = {1, 1e6},
    .slider = {10, 1200}, .logarithmic = true, .absent = "leave it as it is",
    .tip = "Replaces the forecast by one that rises through the states and falls again, with this time for each."};
// clang-format on

} // namespace

BeaufortDialog::BeaufortDialog(QWidget* parent, const Preset& preset)
    : FormDialog(parent, tr("States from Beaufort numbers"), tr("Add the states"), {&beaufortForces, &beaufortSeconds},
                 nullptr)
{
    Values values;
    if (preset.forecast.empty())
        values.set(beaufortSeconds, beaufortSeconds.initialValue());
    setOptions(values);
    connect(this, &FormDialog::optionsSettled, this, [this, preset] { describe(preset); });
    describe(preset);
}

std::vector<double> BeaufortDialog::forces() const
{
    std::set<double> found;
    for (const QString& word :
         options().text(beaufortForces).split(QRegularExpression("[,;\\s]+"), Qt::SkipEmptyParts)) {
        bool isNumber = false;
        const double force = word.toDouble(&isNumber);
        if (!isNumber || !(force >= 0 && force <= 12))
            return {};
        found.insert(force);
    }
    return {found.begin(), found.end()};
}

void BeaufortDialog::describe(const Preset& preset)
{
    if (forces().empty())
        return setMessage(tr("Give numbers from 0 to 12, with commas between them."), true);
    if (preset.states.size() + forces().size() > maxNamedStates)
        return setMessage(tr("There is room for %1 more states.").arg(maxNamedStates - std::ssize(preset.states)),
                          true);
    QStringList lines;
    for (const double force : forces()) {
        Preset under = preset;
        under.layers = *beaufortState(preset, force).layers;
        lines << tr("Force %1: a wind of %2 m/s, and waves of %3 m")
                     .arg(exactNumber(force), shortNumber(windSpeedOfBeaufort(force), 1),
                          shortNumber(significantHeight(compileWaves(under).waves), 2));
    }
    setMessage(lines.join(u'\n'));
}

void BeaufortDialog::addStatesTo(Preset& preset) const
{
    QStringList names;
    for (const double force : forces()) {
        if (preset.states.size() < maxNamedStates)
            names << preset.states.emplace_back(beaufortState(preset, force)).name;
    }
    if (names.size() == 1)
        names.prepend(baseStateName);
    if (options().has(beaufortSeconds) && !names.isEmpty())
        forecastThrough(preset, names, options().number(beaufortSeconds));
}

} // namespace undine
