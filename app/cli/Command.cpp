#include "app/cli/Command.h"

#include "app/document/UserFolders.h"
#include "core/base/Text.h"
#include "core/preset/BuiltinPresets.h"
#include "core/preset/Linking.h"
#include "core/preset/LookFile.h"
#include "core/preset/SceneParams.h"
#include "core/preset/States.h"
#include "render/gl/Gl.h"
#include "render/gl/HeadlessContext.h"

#include <QApplication>
#include <QDir>

#include <cstdlib>

namespace undine {
namespace {

// Qt aborts when it finds no display or no OpenGL at all. This turns that into advice and an exit code.
void adviseOnFatalMessage(QtMsgType type, const QMessageLogContext&, const QString& message)
{
    if (type != QtFatalMsg)
        return;
    printMessage("undine: " +
                 (message.contains("GL")
                      ? missingGlAdvice()
                      : Text::tr("cannot open a display. Run this in a desktop session, or under Xvfb: "
                                 "`xvfb-run undine ...`. Only the editor needs one: the other commands draw "
                                 "through EGL when DISPLAY and WAYLAND_DISPLAY are not set.")));
    std::_Exit(1);
}

/// The shells of Windows leave * and ? to the program.
QStringList filesMatching(const QString& pattern)
{
    const QFileInfo file(pattern);
    QStringList paths;
    if (!file.exists() && (file.fileName().contains(u'*') || file.fileName().contains(u'?'))) {
        for (const QString& name : file.dir().entryList({file.fileName()}, QDir::Files, QDir::Name))
            paths << file.dir().filePath(name);
    }
    return paths.isEmpty() ? QStringList(pattern) : paths;
}

} // namespace

Invocation::Invocation(int argc, char** argv)
    : m_allArguments(argc), m_arguments(argv), m_application(std::make_unique<QCoreApplication>(m_allArguments, argv))
{
    QCoreApplication::setOrganizationName("Undine");
    QCoreApplication::setApplicationName("Undine");
    QCoreApplication::setApplicationVersion(UNDINE_VERSION);
    placeSettings();
}

void Invocation::parse(const Command& command, const QStringList& words)
{
    for (const Option& option : command.options)
        m_parser.addOption({option.name == "output" ? QStringList{"o", "output"} : QStringList{option.name},
                            option.help, option.valueName});
    if (!m_parser.parse(QStringList("undine") + words))
        throw UsageError(m_parser.errorText());
    for (const Option& option : command.options) {
        if (option.required && text(option.name).isEmpty())
            throw UsageError(Text::tr("%1 %2 is missing").arg(option.spelling(), option.valueName));
    }
    const bool takesMany = command.operands.endsWith("...");
    for (const QString& operand : m_parser.positionalArguments())
        m_operands += takesMany ? filesMatching(operand) : QStringList(operand);
    const qsizetype most = command.operands.isEmpty() ? 0 : takesMany ? operands().size() : 1;
    if (operands().size() > most)
        throw UsageError(Text::tr("unexpected argument %1").arg(quoted(operands()[most])));
    if (operands().isEmpty() && !command.operands.isEmpty() && !command.operands.startsWith(u'['))
        throw UsageError(Text::tr("%1 is missing").arg(command.operands));
}

double Invocation::number(const QString& option, double fallback, Range limits) const
{
    if (!has(option))
        return fallback;
    const auto value = parseNumber(text(option));
    if (!value || *value < limits.low || *value > limits.high)
        throw UsageError(Text::tr("--%1 expects a number from %2 to %3, not %4")
                             .arg(option, exactNumber(limits.low), exactNumber(limits.high), quoted(text(option))));
    return *value;
}

std::optional<glm::dvec2> Invocation::pair(const QString& option, QChar separator, Range limits) const
{
    if (!has(option))
        return std::nullopt;
    const QStringList parts = text(option).toLower().split(separator);
    const auto first = parseNumber(parts.front());
    const auto second = parseNumber(parts.back());
    if (parts.size() != 2 || !first || !second || std::min(*first, *second) < limits.low ||
        std::max(*first, *second) > limits.high) {
        throw UsageError(
            Text::tr("--%1 expects two numbers from %2 to %3 joined by \"%4\", not %5")
                .arg(option, exactNumber(limits.low), exactNumber(limits.high), separator, quoted(text(option))));
    }
    return glm::dvec2(*first, *second);
}

std::vector<double> Invocation::numbers(const QString& option, int count, Range limits) const
{
    std::vector<double> list;
    for (const QString& part : text(option).split(u','))
        list.push_back(parseNumber(part).value_or(infinity));
    if (std::ssize(list) != count || std::ranges::min(list) < limits.low || std::ranges::max(list) > limits.high)
        throw UsageError(Text::tr("--%1 expects %2 numbers from %3 to %4 joined by \",\", not %5")
                             .arg(option, QString::number(count), exactNumber(limits.low), exactNumber(limits.high),
                                  quoted(text(option))));
    return list;
}

glm::ivec2 Invocation::pictureSize(glm::ivec2 fallback) const
{
    const glm::dvec2 size = pair("size", u'x', {1, 8192}).value_or(fallback);
    if (size != glm::floor(size))
        throw UsageError(Text::tr("--size expects whole numbers of pixels"));
    return size;
}

int Invocation::choice(const QString& option, const QStringList& choices, int fallback) const
{
    if (has(option) && !choices.contains(text(option)))
        throw UsageError(
            Text::tr("--%1 expects one of %2, not %3").arg(option, choices.join(", "), quoted(text(option))));
    return has(option) ? static_cast<int>(choices.indexOf(text(option))) : fallback;
}

void Invocation::read(const ParamList& params, Values& values) const
{
    for (const Param* param : params) {
        if (!has(param->key))
            continue;
        if (param->kind == ParamKind::Flag)
            values.set(*param, true);
        else if (param->kind == ParamKind::Choice)
            values.set(*param, param->choiceKeys()[choice(param->key, param->choiceKeys(), 0)]);
        else if (param->kind == ParamKind::Text)
            values.set(*param, text(param->key));
        else if (param->kind == ParamKind::Numbers && param->length > 2)
            values.set(*param, numbers(param->key, param->length, param->limits));
        else if (param->kind == ParamKind::Numbers)
            values.set(*param,
                       toValue(*pair(param->key, text(param->key).contains(u'x') ? u'x' : u',', param->limits)));
        else
            values.set(*param, number(param->key, 0, param->limits));
    }
}

std::vector<Option> optionsFor(const ParamList& params)
{
    const std::map<QString, QString> valueNames{{"size", "WIDTH,DEPTH"},
                                                {"height", "LOW,HIGH"},
                                                {"raw-size", "COLUMNS,ROWS"},
                                                {"crop", "COLUMN,ROW,COLUMNS,ROWS"},
                                                {"columns", "X,Y,Z"},
                                                {"channel", "NAME"},
                                                {"state", "NAME"}};
    std::vector<Option> options;
    for (const Param* param : params) {
        const QString value = param->kind == ParamKind::Flag     ? QString()
                              : param->kind == ParamKind::Choice ? param->choiceKeys().join(u'|')
                              : valueNames.contains(param->key) && param->kind != ParamKind::Integer
                                  ? valueNames.at(param->key)
                                  : "N";
        options.push_back({param->key, value, Text::tr(param->tip)});
    }
    return options;
}

std::optional<int> Invocation::state(const Preset& preset) const
{
    return has("state") ? std::optional(stateNamed(preset, text("state"), operands().front())) : std::nullopt;
}

SurfacePtr Invocation::surface(const Preset& preset, std::span<const double> times, Progress&& progress) const
{
    const std::optional<int> held = state(preset);
    constexpr double meshed = 0.05;
    const SurfacePtr draft = heldIn(*compileDraft(preset, {}, progress.part(0, meshed)), held);
    return solved(narrowedTo(*draft, times), progress.part(meshed, 1));
}

Preset presetToChange(const QString& path, const QString& notice)
{
    if (QFileInfo(path).isFile() && QFileInfo(path).size() > 0) {
        LoadedPreset loaded = loadPreset(path);
        printWarnings(loaded.warnings);
        printMessage(notice.arg(path));
        return std::move(loaded.preset);
    }
    Preset preset = newPreset();
    preset.values.set(scene::name, presetStem(path));
    return preset;
}

Option lookOption()
{
    return {"look", "LOOK", Text::tr("draw the water in this look: a file, or one that `undine looks` lists")};
}

Option stateOption()
{
    return {"state", "NAME", Text::tr("hold this state (default: follow the forecast)")};
}

Preset Invocation::preset() const
{
    LoadedPreset loaded = findPreset(operands().front());
    printWarnings(loaded.warnings + levelWarningsOf(loaded.preset));
    if (m_parser.optionNames().contains("look")) {
        const Look look = findLook(text("look"));
        printWarnings(look.warnings);
        applyLook(look.values, loaded.preset.values);
    }
    return std::move(loaded.preset);
}

void Invocation::connectToDisplay()
{
    m_application.reset();
    QSurfaceFormat::setDefaultFormat(glFormat());
    // AA_ShareOpenGLContexts stays off: with it, Qt does not give a viewport a new context after a driver's reset.
    const QtMessageHandler previous = qInstallMessageHandler(adviseOnFatalMessage);
    m_application = std::make_unique<QApplication>(m_argumentCount, m_arguments);
    qInstallMessageHandler(previous);
}

void Invocation::prepareToDraw()
{
    if (!HeadlessContext::isNeeded())
        connectToDisplay();
}

} // namespace undine
