#pragma once

#include "core/base/Files.h"
#include "tests/support/Stage.h"
#include "tests/support/Testing.h"

#include <QDir>

namespace undine {

using Numbers = std::vector<double>;

/// Compiles those of a Unity export's classes that need no engine, with the programs in tests/engines. Returns the
/// errors.
inline QString buildUnityProbe(const QString& folder)
{
    QStringList arguments{"-warnaserror",        "-out:" + folder + "/probe.exe", engineFile("Probe.cs"),
                          engineFile("Play.cs"), engineFile("Misuse.cs"),         engineFile("Conform.cs")};
    arguments << "-langversion:7.2"
              << "-recurse:" + folder + "/Runtime/Generated/*.cs";
    for (const QFileInfo& file : QDir(folder + "/Runtime").entryInfoList({"*.cs"})) {
        if (!readResource(file.filePath()).contains("using UnityEngine"))
            arguments << file.filePath();
    }
    const Finished built = runProgram("mcs", arguments);
    return built.exitCode == 0 ? QString() : "mcs failed: " + built.output + built.errors;
}

/// Asks Play.cs.
class UnityPlayer {
public:
    explicit UnityPlayer(const QString& folder)
    {
        m_process.setProcessChannelMode(QProcess::ForwardedErrorChannel);
        m_process.start("mono", {folder + "/probe.exe", folder, "play"});
    }
    ~UnityPlayer()
    {
        m_process.closeWriteChannel();
        m_process.waitForFinished();
    }
    Q_DISABLE_COPY_MOVE(UnityPlayer)

    Numbers ask(const QString& word, const Numbers& numbers)
    {
        QByteArray line = word.toUtf8();
        for (const double number : numbers)
            line += ' ' + QByteArray::number(number, 'g', 17);
        m_process.write(line + '\n');
        while (!m_process.canReadLine() && m_process.waitForReadyRead()) {
        }
        Numbers answer;
        for (const QByteArray& number : m_process.readLine().simplified().split(' '))
            answer.push_back(number.toDouble());
        return answer;
    }

private:
    QProcess m_process;
};

} // namespace undine
