#pragma once

#include "app/document/Document.h"
#include "core/erosion/Erosion.h"

namespace undine {

/// Erodes the terrain as one undo step, and shows it changing meanwhile. Then adds up to `rivers` rivers. Returns what
/// the user should be told, which is nothing if it was cancelled.
QString erodeInView(Document& document, ErosionOptions options, int rivers);

} // namespace undine
