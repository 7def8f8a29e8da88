#include "app/document/Workspace.h"

namespace undine {

Workspace::Workspace()
{
    playground.askForModels([this](const QString& path) { models.request(path); });
    QObject::connect(&models, &ModelLoader::loaded, &selection, [this](const QString& path, const LoadedModel& model) {
        playground.takeModel(path, model, *document.surface());
    });
    QObject::connect(&document, &Document::wasReset, &selection, [this] {
        playground.follow({}, *document.surface(), false);
        playground.restart(playback.time(), *document.surface());
        playground.follow(document.preset().objects, *document.surface(), false);
    });
    QObject::connect(&selection, &Selection::placedChanged, &document, [this] {
        if (document.editedBody())
            document.editBody(selection.placedIndex());
    });
    QObject::connect(&document, &Document::changed, &selection,
                     [this] { playground.follow(document.preset().objects, *document.surface(), true); });
}

} // namespace undine
