#pragma once

#include "app/document/Document.h"
#include "app/widgets/ParamForm.h"

namespace undine {

using ParamWriter = std::function<void(Preset&, const Param&, const Value&)>;

/// Makes a form's edits undoable edits of the document, one step to a gesture.
void bindForm(ParamForm& form, Document& document, const ParamWriter& write);

/// A form for some of the preset's own values, which follows the document.
ParamForm* presetForm(Document& document, const ParamList& params);

} // namespace undine
