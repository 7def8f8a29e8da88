#pragma once

#include "app/viewport/Viewport.h"

namespace undine {

/// Saves what the viewport shows: as a picture, as frames that loop, or as an entry in the user's library or looks.
class PictureActions : public QObject {
    Q_OBJECT

public:
    PictureActions(Document& document, Viewport& viewport, QWidget* window);

    const QList<QAction*>& actions() const { return m_actions; }

signals:
    void finished(const QString& summary);

private:
    void savePicture();
    void saveLoop();
    void saveToLibrary();
    void saveToLooks();
    bool askOptions(const QString& title, const ParamList& params, const QString& message);
    /// `save(index, picture)` is called on another thread. Returns false after Cancel or an error.
    bool draw(const Preset& preset, const std::vector<double>& times,
              const std::function<void(int, const QImage&)>& save);

    Document& m_document;
    Viewport& m_viewport;
    QWidget* m_window;
    QList<QAction*> m_actions;
    Values m_options;
    QStringList m_warnings; ///< Of the last drawing.
};

} // namespace undine
