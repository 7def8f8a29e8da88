#pragma once

#include "core/param/Param.h"

#include <QSet>

namespace undine {

/// Chooses the import dialog's rows: those of the file's format, and each that a message has named.
class ImportRows {
public:
    explicit ImportRows(const QString& path);

    /// Adds the rows whose flags the message names, and returns it with their labels in place of the flags.
    QString adopt(QString message);
    /// Makes the row of importing::channel a list.
    void offerChannels(const QStringList& names);

    ParamList params() const;
    /// The form's values as an import takes them.
    Values importOptions(Values form) const;

private:
    QSet<const Param*> m_shown;
    QStringList m_channels;
    QByteArray m_choices;
    Param m_channelList;
};

} // namespace undine
