#include "app/cli/CommandLine.h"

#include "app/cli/Command.h"
#include "app/widgets/Messages.h"
#include "core/base/Text.h"

#include <QFileInfo>
#include <QMessageBox>

namespace undine {
namespace {

QString usageOf(const Command& command)
{
    QString usage = QString("undine %1 %2").arg(command.name, command.operands).simplified();
    constexpr std::size_t mostListed = 6;
    const bool many = command.options.size() > mostListed;
    for (const Option& option : command.options) {
        if (many && !option.required)
            continue;
        const QString text = (option.spelling() + u' ' + option.valueName).trimmed();
        usage += u' ' + (option.required ? text : u'[' + text + u']');
    }
    return many ? usage + " [OPTIONS]" : usage;
}

QString helpFor(const Command& command)
{
    QString help = Text::tr("Usage: %1\n\n%2\n\n").arg(usageOf(command), command.summary);
    for (const Option& option : command.options)
        help += QString("  %1  %2\n").arg(option.spelling() + u' ' + option.valueName, -22).arg(option.help);
    return help;
}

QString overallHelp(const std::vector<Command>& commands)
{
    QString help = Text::tr("Undine %1, an editor for game water.\n\n").arg(UNDINE_VERSION);
    for (const Command& command : commands)
        help += QString("  %1\n      %2\n").arg(usageOf(command), command.summary);
    return help +
           Text::tr("  undine --help | --version | COMMAND --help\n\nPRESET is a file or a built-in preset's name. "
                    "Only the editor needs a display.\n"
                    "Exit codes: 0 on success, 1 on bad input or a failed write, 2 on bad usage.\n");
}

int dispatch(Invocation& invocation, QStringList words, QString& usage)
{
    const std::vector<Command> commands = allCommands();
    const auto named = std::find_if(commands.begin() + 1, commands.end(),
                                    [&](const Command& command) { return words.value(0) == command.name; });
    const Command& command = named == commands.end() ? commands.front() : *named;
    if (named != commands.end()) {
        words.removeFirst();
        usage = usageOf(command);
    } else if (words.size() > 1 && !words[0].startsWith(u'-') && !words[1].startsWith(u'-') &&
               !QFileInfo::exists(words[0])) {
        throw UsageError(Text::tr("there is no command %1").arg(quoted(words[0])));
    }

    if (words.contains("--help") || words.contains("-h")) {
        printResult(named == commands.end() ? overallHelp(commands) : helpFor(command));
        return 0;
    }
    if (words.contains("--version")) {
        printResult("undine " UNDINE_VERSION "\n");
        return 0;
    }
    invocation.parse(command, words);
    return command.run(invocation);
}

void complain(Invocation& invocation, const QString& message)
{
    if (hasConsole())
        return printMessage("undine: " + message);
    invocation.connectToDisplay();
    showMessage(nullptr, QMessageBox::Critical, "Undine", message);
}

} // namespace

std::vector<Command> allCommands()
{
    return {editorCommand(),    presetsCommand(),    looksCommand(),         validateCommand(),      sampleCommand(),
            renderCommand(),    newTerrainCommand(), importTerrainCommand(), reloadTerrainCommand(), erodeCommand(),
            linkLevelCommand(), exportCommand(),     schemaCommand(),        doctorCommand(),        cacheCommand()};
}

int runCommandLine(int argc, char** argv)
{
    prepareConsole();
    Invocation invocation(argc, argv);
    QString usage = "undine --help";
    try {
        return dispatch(invocation, QCoreApplication::arguments().mid(1), usage);
    } catch (const UsageError& error) {
        complain(invocation, Text::tr("%1\nUsage: %2").arg(error.message(), usage));
        return 2;
    } catch (const Error& error) {
        complain(invocation, error.message());
    } catch (const std::bad_alloc&) {
        complain(invocation, Text::tr("out of memory"));
    }
    return 1;
}

} // namespace undine
