#pragma once

#include "app/document/Document.h"

class QWidget;

namespace undine {

/// Shows while a panel has a body's layers or look in place of the sea's, and has a button to go back.
QWidget* editedBodyBar(Document& document);

} // namespace undine
