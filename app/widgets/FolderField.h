#pragma once

#include <QWidget>

class QLineEdit;

namespace undine {

/// A folder's path, to type, to paste or to browse for.
class FolderField : public QWidget {
    Q_OBJECT

public:
    explicit FolderField(const QString& label);

    void setPath(const QString& path);

signals:
    /// At each key. The path may be relative, and need not exist.
    void edited(const QString& path);

private:
    QString path() const;

    QLineEdit* m_text;
};

} // namespace undine
