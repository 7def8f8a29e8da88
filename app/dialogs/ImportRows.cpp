#include "app/dialogs/ImportRows.h"

#include "core/base/Text.h"
#include "core/import/TerrainFormats.h"

#include <QRegularExpression>

namespace undine {

ImportRows::ImportRows(const QString& path) : m_channelList(importing::channel)
{
    for (const ParamList& params : {importing::general, importOptionsFor(path)})
        m_shown += QSet<const Param*>(params.begin(), params.end());
    m_channelList.kind = ParamKind::Choice;
}

QString ImportRows::adopt(QString message)
{
    for (const Param* param : importing::all) {
        const QRegularExpression flag(QString(R"(--%1(?![\w-])( [A-Z,]*[A-Z]\b)?)").arg(param->key));
        if (message.contains(flag))
            m_shown << param;
        message.replace(flag, u'“' + Text::tr(param->label) + u'”');
    }
    return message;
}

void ImportRows::offerChannels(const QStringList& names)
{
    if (!m_channels.isEmpty() || names.isEmpty())
        return;
    m_channels = names;
    m_choices = "auto=Detect";
    for (int i = 0; i < names.size(); ++i)
        m_choices += QString("|%1=%2").arg(i).arg(QString(names[i]).replace(u'|', u' ')).toUtf8();
    m_channelList.choices = m_choices.constData();
}

ParamList ImportRows::params() const
{
    ParamList params;
    for (const Param* param : importing::all) {
        if (param == &importing::channel && !m_channels.isEmpty())
            params.push_back(&m_channelList);
        else if (m_shown.contains(param) && !(param == &importing::depths && m_shown.contains(&importing::elevations)))
            params.push_back(param);
    }
    return params;
}

Values ImportRows::importOptions(Values form) const
{
    if (!form.isDefault(m_channelList))
        form.set(importing::channel, m_channels.value(form.text(m_channelList).toInt()));
    form.set(m_channelList, m_channelList.defaultValue());
    return form;
}

} // namespace undine
