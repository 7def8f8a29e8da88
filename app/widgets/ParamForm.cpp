#include "app/widgets/ParamForm.h"

#include "app/widgets/Actions.h"
#include "core/base/Text.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>

namespace undine {

ParamForm::ParamForm(const ParamList& params)
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(3);
    for (const Param* param : params) {
        if (param->inPanel)
            column->addWidget(m_rows.emplace_back(buildRow(*param)).widget);
    }
}

ParamForm::Row ParamForm::buildRow(const Param& param)
{
    const QString label = Text::tr(param.label);
    const Row row{&param,
                  new QWidget,
                  param.absent ? new QCheckBox(label) : nullptr,
                  param.absent ? new QLabel(Text::tr(param.absent)) : nullptr,
                  new ParamEditor(param),
                  new QToolButton};
    row.widget->setToolTip("<p>" + Text::tr(param.tip).toHtmlEscaped() + "</p>"); // rich text wraps
    row.widget->setMinimumHeight(std::max(24, row.editor->minimumSizeHint().height()));
    row.widget->setObjectName("setting");
    row.widget->setAccessibleName(label);
    QWidget* heading = row.present ? static_cast<QWidget*>(row.present) : new QLabel(label);
    heading->setFixedWidth(fontMetrics().horizontalAdvance("Refractive index") + 4);
    row.reset->setIcon(icon("reset"));
    row.reset->setIconSize({12, 12});
    row.reset->setObjectName(QString("reset ") + param.key);
    row.reset->setProperty("quiet", true);
    row.reset->setToolTip(tr("Reset %1").arg(label));
    row.reset->setFocusPolicy(Qt::TabFocus);
    QSizePolicy keepsPlace = row.reset->sizePolicy();
    keepsPlace.setRetainSizeWhenHidden(true);
    row.reset->setSizePolicy(keepsPlace);

    auto* line = new QHBoxLayout(row.widget);
    line->setContentsMargins({});
    line->setSpacing(2);
    line->addWidget(heading);
    line->addWidget(row.editor, 1);
    if (row.present) {
        row.present->setObjectName(QString("has ") + param.key);
        row.absence->setEnabled(false);
        line->addWidget(row.absence, 1);
        connect(row.present, &QCheckBox::clicked, this,
                [this, &param](bool on) { emit edited(param, on ? param.initialValue() : Value()); });
    }
    line->addWidget(row.reset);
    connect(row.reset, &QToolButton::clicked, this, [this, &param] { emit edited(param, param.defaultValue()); });
    connect(row.editor, &ParamEditor::gestureStarted, this, [this, &param] { emit gestureStarted(param); });
    connect(row.editor, &ParamEditor::edited, this, [this, &param](const Value& value) { emit edited(param, value); });
    connect(row.editor, &ParamEditor::gestureFinished, this, &ParamForm::gestureFinished);
    return row;
}

void ParamForm::display(const Values& values)
{
    for (const Row& row : m_rows) {
        const bool present = values.has(*row.param);
        row.widget->setVisible(!row.param->relevant || row.param->relevant(values));
        row.editor->setVisible(present);
        row.reset->setVisible(row.param->resettable && !values.isDefault(*row.param));
        if (present)
            row.editor->display(values.get(*row.param));
        if (row.present) {
            row.present->setChecked(present);
            row.absence->setVisible(!present);
        }
    }
}

} // namespace undine
