#pragma once

#include "app/document/Document.h"

#include <QFrame>

namespace undine {

class FileActions;

/// Offers the gallery, a new sea and the user's files, under the live viewport. It goes at the first edit.
class StartPage : public QFrame {
    Q_OBJECT

public:
    StartPage(Document& document, FileActions& files, QAction* newFromGodot);
};

} // namespace undine
