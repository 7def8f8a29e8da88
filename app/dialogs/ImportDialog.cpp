#include "app/dialogs/ImportDialog.h"

#include "app/dialogs/HeightPreview.h"
#include "app/widgets/LongTask.h"
#include "core/base/Error.h"
#include "core/base/Text.h"

#include <QFileInfo>

namespace undine {
namespace {

ParamList importDialogParams(const QString& path)
{
    ParamList params = importing::general;
    for (const Param* param : importOptionsFor(path))
        params.push_back(param);
    return params;
}

/// Messages name the command line's flags; here they should name the rows.
QString withRowLabels(QString message)
{
    for (const ParamList& params : {importing::byFormat, importing::general}) {
        for (const Param* param : params)
            message.replace(QString("--") + param->key, u'“' + Text::tr(param->label) + u'”');
    }
    return message.remove(" WIDTH,DEPTH").remove(" LOW,HIGH").remove(" COLUMNS,ROWS");
}

} // namespace

ImportDialog::ImportDialog(QWidget* parent, const QString& path, double seaLevel)
    : FormDialog(parent, tr("Import %1").arg(QFileInfo(path).fileName()), tr("Import"), importDialogParams(path),
                 new HeightPreview),
      m_path(path), m_seaLevel(seaLevel)
{
    connect(this, &FormDialog::optionsSettled, this, &ImportDialog::read);
}

bool ImportDialog::read()
{
    auto* preview = static_cast<HeightPreview*>(findChild<QLabel*>("preview"));
    try {
        m_heights = {};
        if (!runLongTask(isVisible() ? this : parentWidget(), tr("Reading the terrain…"),
                         [this](Progress& progress) { m_heights = importHeights(m_path, options(), progress); })) {
            setMessage(tr("Reading was cancelled. Change an option to read the file again."), true);
            return false;
        }
        const auto raised = m_heights.betterSeaLevel(m_seaLevel);
        QStringList lines = QStringList(m_heights.summary()) + m_heights.notes;
        if (raised)
            lines << tr("It has no shore at the present sea level, so the sea level will be %1 m.")
                         .arg(exactNumber(*raised));
        preview->display(m_heights.heights, m_heights.size, raised.value_or(m_seaLevel));
        setMessage(withRowLabels(lines.join(u'\n')));
    } catch (const Error& error) {
        preview->clear();
        setMessage(withRowLabels(error.message()), true);
    }
    return true;
}

} // namespace undine
