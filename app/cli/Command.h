#pragma once

#include "app/cli/Console.h"
#include "app/cli/ConsoleProgress.h"
#include "core/base/Error.h"
#include "core/surface/Surface.h"

#include <QCommandLineParser>
#include <QCoreApplication>

namespace undine {

class Invocation;

class UsageError : public Error {
public:
    using Error::Error;
};

struct Option {
    QString name;
    QString valueName; ///< Empty for a flag.
    QString help;
    bool required = false;

    QString spelling() const { return name == "output" ? "-o" : "--" + name; }
};

struct Command {
    QString name;
    QString operands; ///< As usage shows them: "", "PRESET", "[PRESET]" or "PRESET...".
    QString summary;
    std::vector<Option> options;
    int (*run)(Invocation&);
};

/// A flag for each parameter, named by its key.
std::vector<Option> optionsFor(const ParamList& params);

/// Invocation::preset applies it.
Option lookOption();
Option stateOption();

/// The preset at `path`, or else a new one with a light wind. For one that exists it prints `notice`, with the path.
Preset presetToChange(const QString& path, const QString& notice);

Command editorCommand();
Command presetsCommand();
Command looksCommand();
Command validateCommand();
Command schemaCommand();
Command sampleCommand();
Command renderCommand();
Command newTerrainCommand();
Command importTerrainCommand();
Command reloadTerrainCommand();
Command erodeCommand();
Command linkLevelCommand();
Command exportCommand();
Command doctorCommand();
Command cacheCommand();

/// One run of the program: its parsed arguments and its Qt application. The readers throw UsageError.
class Invocation {
public:
    Invocation(int argc, char** argv);

    void parse(const Command& command, const QStringList& words);
    const QStringList& operands() const { return m_operands; }
    bool has(const QString& option) const { return m_parser.isSet(option); }
    QString text(const QString& option) const { return m_parser.value(option); }
    double number(const QString& option, double fallback, Range limits) const;
    std::optional<glm::dvec2> pair(const QString& option, QChar separator, Range limits) const;
    std::vector<double> numbers(const QString& option, int count, Range limits) const;
    /// The value of --size.
    glm::ivec2 pictureSize(glm::ivec2 fallback) const;
    /// The index of the option's value among `choices`.
    int choice(const QString& option, const QStringList& choices, int fallback) const;
    /// Reads the options that optionsFor made.
    void read(const ParamList& params, Values& values) const;
    /// Opens the first operand and prints its warnings.
    Preset preset() const;

    /// The state that --state names, if it is given. Throws Error if the preset has no such state.
    std::optional<int> state(const Preset& preset) const;
    /// The preset compiled for these times alone, and held in that state.
    SurfacePtr surface(const Preset& preset, std::span<const double> times, Progress&& progress) const;

    /// Swaps the console application for one with a display. Without a display it prints advice and exits.
    void connectToDisplay();
    /// Makes an OffscreenContext possible: it connects to the display, unless there is none and EGL can do without.
    void prepareToDraw();

private:
    int m_argumentCount = 1; ///< Qt is not shown our options, some of which it would take for its own.
    int m_allArguments;
    char** m_arguments;
    std::unique_ptr<QCoreApplication> m_application;
    QCommandLineParser m_parser;
    QStringList m_operands;
};

/// Times beyond this, about 3,000 years, have no phase left in a double.
inline constexpr Range timeLimits{-1e11, 1e11};

} // namespace undine
