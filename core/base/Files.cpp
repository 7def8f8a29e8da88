#include "core/base/Files.h"

#include "core/base/Error.h"
#include "core/base/Text.h"

#include <QCryptographicHash>
#include <QDeadlineTimer>
#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <QSaveFile>
#include <QStringDecoder>
#include <QThread>

namespace undine {
namespace {

#ifdef Q_OS_WIN
constexpr bool isWindows = true;
#else
constexpr bool isWindows = false;
#endif

/// From Microsoft's "Naming Files, Paths, and Namespaces".
bool namesADevice(const QString& name)
{
    static const QRegularExpression device(R"(^(con|conin\$|conout\$|prn|aux|nul|(com|lpt)[\d¹²³]) *([.:].*)?$)",
                                           QRegularExpression::CaseInsensitiveOption);
    return name.contains(device);
}

QStringConverter::Encoding detectEncoding(const QByteArray& bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return *marked;
    // Every format that we read starts with an ASCII character, whose other byte is zero in UTF-16.
    if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0))
        return bytes[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    return QStringConverter::Utf8;
}

QString decodeWindows1252(const QByteArray& bytes)
{
    constexpr QStringView differences = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar& character : text) {
        if (character.unicode() >= 0x80 && character.unicode() < 0xa0)
            character = differences[character.unicode() - 0x80];
    }
    return text;
}

} // namespace

void refuseDevices(const QString& path)
{
    for (const QString& name : isWindows ? QDir::fromNativeSeparators(path).split(u'/') : QStringList()) {
        if (namesADevice(name))
            throw Error(path, Text::tr("Windows keeps the name %1 for a device; choose another").arg(quoted(name)));
    }
}

QByteArray readFile(const QString& path, qint64 sizeLimit)
{
    refuseDevices(path);
    if (QFileInfo(path).isDir())
        throw Error(path, Text::tr("this is a folder, not a file"));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw Error(path, Text::tr("cannot be read: %1").arg(file.errorString()));
    // Pipes and devices have no size, so the limit is checked while reading too.
    QByteArray bytes = file.size() <= sizeLimit ? file.read(file.size()) : QByteArray();
    while (file.size() <= sizeLimit && bytes.size() <= sizeLimit) {
        const QByteArray more = file.read(mebibyte);
        if (file.error() != QFile::NoError)
            throw Error(path, Text::tr("cannot be read: %1").arg(file.errorString()));
        if (more.isEmpty())
            return bytes;
        bytes += more;
    }
    throw Error(path, Text::tr("the file is larger than the limit of %1 MiB").arg(sizeLimit / mebibyte));
}

QString readResource(const QString& path)
{
    return decodeText(readFile(path, 16 * mebibyte));
}

void writeWhole(QFileDevice& file, const QByteArray& bytes, const QString& name)
{
    // A write that fills the disk is only short. The next one fails, and says why.
    qint64 written = file.open(QIODevice::WriteOnly) ? 0 : -1;
    while (written >= 0 && written < bytes.size()) {
        const qint64 more = file.write(bytes.constData() + written, bytes.size() - written);
        written = more > 0 ? written + more : -1;
    }
    // Qt 6.4's QSaveFile::commit does not notice a failure of its own flush.
    if (written < 0 || !file.flush())
        throw Error(name, Text::tr("cannot be written: %1").arg(file.errorString()));
}

void writeFileAtomically(const QString& path, const QByteArray& bytes)
{
    refuseDevices(path);
    QString cause;
    if (!retryWhileHeld([&] {
            QSaveFile file(path);
            writeWhole(file, bytes, path);
            const bool done = file.commit();
            cause = file.errorString();
            return done;
        }))
        throw Error(path, cannotReplace(cause));
}

bool retryWhileHeld(const std::function<bool()>& attempt)
{
    const QDeadlineTimer deadline(isWindows ? 1000 : 0);
    while (!attempt()) {
        if (deadline.hasExpired())
            return false;
        QThread::msleep(100);
    }
    return true;
}

QString cannotReplace(const QString& cause)
{
    return (isWindows ? Text::tr("cannot be written, perhaps because another program has it open: %1")
                      : Text::tr("cannot be written: %1"))
        .arg(cause);
}

QString digestOf(const QByteArray& bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex();
}

QString fileStemFor(const QString& name)
{
    // A leading dot would hide the file, and Windows keeps a few names for devices.
    const QString stem = name.trimmed().left(60).replace(QRegularExpression(R"(^\.|[\\/:*?"<>|\p{Cc}])"), "_");
    return stem.isEmpty() || namesADevice(stem) ? u'_' + stem : stem;
}

QString decodeText(const QByteArray& bytes, bool* guessed)
{
    const auto encoding = detectEncoding(bytes);
    QStringDecoder decoder(encoding, QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    const bool legacy = decoder.hasError() && encoding == QStringConverter::Utf8;
    if (legacy)
        text = decodeWindows1252(bytes);
    if (guessed)
        *guessed = legacy;
    // Scripts that add a mark to text that has one leave two, and DOS tools end a file with Ctrl+Z.
    while (text.startsWith(QChar::ByteOrderMark))
        text.remove(0, 1);
    while (text.endsWith(u'\x1a'))
        text.chop(1);
    return text.replace("\r\n", "\n").replace(u'\r', u'\n');
}

} // namespace undine
