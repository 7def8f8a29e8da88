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
    : ImportDialog(parent, path, seaLevel, new HeightPreview)
{}

ImportDialog::ImportDialog(QWidget* parent, const QString& path, double seaLevel, HeightPreview* preview)
    : FormDialog(parent, tr("Import %1").arg(QFileInfo(path).fileName()), tr("Import"), importDialogParams(path),
                 preview),
      m_preview(preview), m_path(path), m_seaLevel(seaLevel)
{
    connect(this, &FormDialog::optionsSettled, this, &ImportDialog::read);
}

bool ImportDialog::read()
{

    try {
        m_heights = {};
        ImportedHeights heights;
        if (!runLongTask(
                isVisible() ? this : parentWidget(), tr("Reading the terrain…"),
                [&, chosen = options()](Progress& progress) { heights = importHeights(m_path, chosen, progress); })) {
            setMessage(tr("Reading was cancelled. Change an option to read the file again."), true);
            return false;
        }
        m_heights = std::move(heights);
        const auto raised = m_heights.betterSeaLevel(m_seaLevel);
        QStringList lines = QStringList(m_heights.summary()) + m_heights.notes;
        if (raised)
            lines << tr("It has no shore at the present sea level, so the sea level will be %1 m.")
                         .arg(exactNumber(*raised));
        m_preview->display(m_heights.heights, m_heights.size, raised.value_or(m_seaLevel));
        setMessage(withRowLabels(lines.join(u'\n')));
    } catch (const Error& error) {
        m_preview->clear();
        setMessage(withRowLabels(error.message()), true);
    }
    return true;
}

} // namespace undine
