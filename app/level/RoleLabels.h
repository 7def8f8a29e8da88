#pragma once

#include "core/base/Text.h"

#include <QStringList>

namespace undine {

/// In the order of NodeRole.
inline QStringList roleLabels()
{
    return {Text::tr("Automatic"), Text::tr("Ground"), Text::tr("Overhang"), Text::tr("Ignored")};
}

} // namespace undine
