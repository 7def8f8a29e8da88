#pragma once

#include "app/document/LatestJob.h"
#include "core/param/Param.h"

#include <QPushButton>

namespace undine {

/// Shows a file's name, with a thumbnail if it is an image, and asks for another when it is clicked.
class FileButton : public QPushButton {
    Q_OBJECT

public:
    explicit FileButton(const Param& param);

    void setPath(const QString& path);

signals:
    void chosen(const QString& path);

private:
    void ask();
    void loadThumbnail();

    const Param& m_param;
    QString m_path;
    LatestJob m_thumbnail;
};

} // namespace undine
