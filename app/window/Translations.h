#pragma once

namespace undine {

/// Loads Qt's and Undine's translations for the user's language, where there are any. Call it before making widgets.
void installTranslations();

} // namespace undine
