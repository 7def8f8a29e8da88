#include "app/widgets/ParamForm.h"

#include "app/widgets/Actions.h"
#include "core/base/Text.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QStyle>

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
    auto* present = param.absent ? new QCheckBox(label) : nullptr;
    QWidget* heading = present ? static_cast<QWidget*>(present) : new QLabel(label);
    const Row row{&param,
                  new QWidget,
                  heading,
                  present,
                  param.absent ? new QLabel(Text::tr(param.absent)) : nullptr,
                  new ParamEditor(param),
                  new QToolButton};
    row.widget->setToolTip("<p>" + Text::tr(param.tip).toHtmlEscaped() + "</p>"); // rich text wraps
    row.widget->setMinimumHeight(std::max(24, row.editor->minimumSizeHint().height()));
    row.widget->setObjectName("setting");
    row.widget->setAccessibleName(label);
    heading->setFixedWidth(fontMetrics().horizontalAdvance("Refractive index") + 4);
    row.reset->setIcon(icon("reset"));
    row.reset->setIconSize({12, 12});
    row.reset->setObjectName(QString("reset ") + param.key);
    row.reset->setProperty("quiet", true);
    mark(row, "none");
    row.reset->setFocusPolicy(Qt::TabFocus);
    QSizePolicy keepsPlace = row.reset->sizePolicy();
    keepsPlace.setRetainSizeWhenHidden(true);
    row.reset->setSizePolicy(keepsPlace);

    auto* lines = new QVBoxLayout(row.widget);
    lines->setContentsMargins({});
    lines->setSpacing(2);
    auto* line = new QHBoxLayout;
    lines->addLayout(line);
    line->addWidget(heading);
    if (param.kind == ParamKind::Gradient) { // it needs the panel's whole width
        row.widget->setMinimumHeight(0);
        line->addStretch();
        lines->addWidget(row.editor);
    } else {
        line->addWidget(row.editor, 1);
    }
    if (row.present) {
        row.present->setObjectName(QString("has ") + param.key);
        row.absence->setEnabled(false);
        line->addWidget(row.absence, 1);
        connect(row.present, &QCheckBox::clicked, this,
                [this, &param](bool on) { emit edited(param, on ? param.initialValue() : Value()); });
    }
    line->addWidget(row.reset);
    connect(row.reset, &QToolButton::clicked, this, [this, &param] {
        emit edited(param, m_baseValues.contains(&param) ? Value(m_baseValues.at(&param)) : param.defaultValue());
    });
    connect(row.editor, &ParamEditor::gestureStarted, this, [this, &param] { emit gestureStarted(param); });
    connect(row.editor, &ParamEditor::edited, this, [this, &param](const Value& value) { emit edited(param, value); });
    connect(row.editor, &ParamEditor::gestureFinished, this, &ParamForm::gestureFinished);
    return row;
}

void ParamForm::mark(const Row& row, const char* kind)
{
    if (row.heading->property("mark") == kind)
        return;
    row.heading->setProperty("mark", kind);
    row.heading->style()->polish(row.heading);
    const QString label = Text::tr(row.param->label);
    row.reset->setToolTip(qstrcmp(kind, "own") == 0 ? tr("Revert %1 to the base's").arg(label)
                                                    : tr("Reset %1").arg(label));
    row.heading->setToolTip(qstrcmp(kind, "shared") == 0 ? tr("%1 is the same in every state").arg(label) : QString());
}

void ParamForm::display(const Values& values)
{
    m_baseValues.clear();
    for (const Row& row : m_rows)
        mark(row, "none");
    showValues(values);
}

void ParamForm::display(const Values& values, const Values& base, const ParamList& own)
{
    m_baseValues.clear();
    for (const Row& row : m_rows) {
        const bool isOwn = std::ranges::count(own, row.param) > 0;
        if (isOwn)
            m_baseValues[row.param] = base.get(*row.param);
        mark(row, !isOwn ? "shared" : agreeOn({row.param}, values, base) ? "none" : "own");
    }
    showValues(values);
}

void ParamForm::showValues(const Values& values)
{
    for (const Row& row : m_rows) {
        const bool present = values.has(*row.param);
        row.widget->setVisible(!row.param->relevant || row.param->relevant(values));
        row.editor->setVisible(present);
        row.reset->setVisible(m_baseValues.contains(row.param)
                                  ? m_baseValues.at(row.param) != values.get(*row.param)
                                  : row.param->resettable && !values.isDefault(*row.param));
        if (present)
            row.editor->display(values.get(*row.param));
        if (row.present) {
            row.present->setChecked(present);
            row.absence->setVisible(!present);
        }
    }
}

} // namespace undine
