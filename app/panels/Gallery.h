#pragma once

#include <QListWidget>

namespace undine {

/// The built-in presets as thumbnails.
class Gallery : public QListWidget {
    Q_OBJECT

public:
    explicit Gallery(int thumbnailWidth);

signals:
    void chosen(const QString& name);

protected:
    void keyPressEvent(QKeyEvent* event) override;
};

} // namespace undine
