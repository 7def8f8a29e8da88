#include "app/widgets/ParamEditor.h"

#include "app/widgets/ColorPicker.h"
#include "app/widgets/FileButton.h"
#include "app/widgets/FolderField.h"
#include "app/widgets/GradientEditor.h"
#include "app/widgets/Inputs.h"
#include "core/base/Text.h"

#include <QCheckBox>
#include <QHBoxLayout>

namespace undine {
namespace {

double sliderFractionOf(const Param& param, double value)
{
    const auto [low, high] = param.sliderRange();
    if (param.kind == ParamKind::Direction && (value < 0 || value > 360))
        value = glm::mod(value, 360.0);
    return param.logarithmic ? std::log(std::max(value, low) / low) / std::log(high / low)
                             : (value - low) / (high - low);
}

double sliderValueAt(const Param& param, double fraction)
{
    const auto [low, high] = param.sliderRange();
    if (param.logarithmic)
        return roundSignificant(low * std::pow(high / low, fraction), 3);
    const double step = std::pow(10.0, std::floor(std::log10((high - low) / 100)));
    return roundSignificant(std::round(glm::mix(low, high, fraction) / step) * step, 9);
}

} // namespace

ParamEditor::ParamEditor(const Param& param) : m_param(param)
{
    setObjectName(param.key);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(4);
    switch (param.kind) {
    case ParamKind::Number:
    case ParamKind::Integer:
    case ParamKind::Direction:
        buildNumber();
        break;
    case ParamKind::Numbers:
        buildNumbers();
        break;
    case ParamKind::Flag:
        buildFlag();
        break;
    case ParamKind::Choice:
        buildChoice();
        break;
    case ParamKind::Text:
        buildText();
        break;
    case ParamKind::Color:
        buildColor();
        break;
    case ParamKind::Gradient:
        buildGradient();
        break;
    case ParamKind::File:
        qstrlen(param.patterns) == 0 ? buildFolder() : buildFile();
        break;
    }
}

void ParamEditor::display(const Value& value)
{
    if (std::exchange(m_value, value) != value)
        m_refresh();
}

template <typename Control>
Control* ParamEditor::add(Control* control, int stretch)
{
    control->setAccessibleName(Text::tr(m_param.label));
    static_cast<QHBoxLayout*>(layout())->addWidget(control, stretch);
    return control;
}

template <typename Control>
void ParamEditor::forwardGestures(Control* control)
{
    connect(control, &Control::grabbed, this, &ParamEditor::gestureStarted);
    connect(control, &Control::letGo, this, [this] {
        emit gestureFinished(true);
        m_refresh(); // the drag may have been undone on its way
    });
}

void ParamEditor::buildNumber()
{
    const auto report = [this](double value) { emit edited(value); };
    auto* dial = m_param.kind == ParamKind::Direction ? add(new DirectionDial) : nullptr;
    auto* slider = add(new Slider, 1);
    auto* field = add(new NumberField(m_param.unit, m_param.kind == ParamKind::Integer));
    if (m_param.kind == ParamKind::Integer)
        slider->setKeySteps(static_cast<int>(m_param.sliderRange().high - m_param.sliderRange().low));
    forwardGestures(slider);
    connect(slider, &Slider::moved, this, [this](double fraction) { emit edited(sliderValueAt(m_param, fraction)); });
    connect(field, &NumberField::edited, this, report);
    if (dial) {
        forwardGestures(dial);
        connect(dial, &DirectionDial::moved, this, report);
    }
    m_refresh = [=, this] {
        const double value = std::get<double>(m_value);
        slider->setFraction(sliderFractionOf(m_param, value));
        field->setValue(value);
        if (dial)
            dial->setDegrees(value);
    };
}

void ParamEditor::buildNumbers()
{
    std::vector<NumberField*> fields;
    for (int i = 0; i < m_param.length; ++i) {
        fields.push_back(add(new NumberField(m_param.length > 2 ? "" : m_param.unit), 1));
        connect(fields.back(), &NumberField::edited, this, [this, i](double value) {
            auto list = std::get<std::vector<double>>(m_value);
            list[i] = value;
            emit edited(list);
        });
    }
    m_refresh = [this, fields] {
        for (std::size_t i = 0; i < fields.size(); ++i)
            fields[i]->setValue(std::get<std::vector<double>>(m_value)[i]);
    };
}

void ParamEditor::buildFlag()
{
    auto* box = add(new QCheckBox, 1);
    connect(box, &QCheckBox::clicked, this, [this](bool checked) { emit edited(checked); });
    m_refresh = [this, box] { box->setChecked(std::get<bool>(m_value)); };
}

void ParamEditor::buildChoice()
{
    auto* box = add(new ChoiceBox, 1);
    box->addItems(m_param.choiceLabels());
    connect(box, &QComboBox::activated, this, [this](int index) { emit edited(m_param.choiceKeys()[index]); });
    m_refresh = [this, box] { box->setCurrentIndex(m_param.choiceKeys().indexOf(std::get<QString>(m_value))); };
}

void ParamEditor::buildText()
{
    auto* field = add(new QLineEdit, 1);
    connect(field, &QLineEdit::editingFinished, this, [this, field] {
        if (field->isModified())
            emit edited(field->text());
    });
    m_refresh = [this, field] {
        field->setText(std::get<QString>(m_value));
        field->setCursorPosition(0);
    };
}

void ParamEditor::buildColor()
{
    auto* swatch = add(new ColorButton, 1);
    connect(swatch, &ColorButton::grabbed, this, &ParamEditor::gestureStarted);
    connect(swatch, &ColorButton::moved, this, [this](const QString& name) { emit edited(name); });
    connect(swatch, &ColorButton::finished, this, &ParamEditor::gestureFinished);
    m_refresh = [this, swatch] { swatch->setColor(std::get<QString>(m_value)); };
}

void ParamEditor::buildGradient()
{
    auto* bar = add(new GradientEditor, 1);
    connect(bar, &GradientEditor::grabbed, this, &ParamEditor::gestureStarted);
    connect(bar, &GradientEditor::edited, this, [this](const Gradient& gradient) { emit edited(toValue(gradient)); });
    connect(bar, &GradientEditor::finished, this, [this](bool accepted) {
        emit gestureFinished(accepted);
        m_refresh(); // the drag may have been undone on its way
    });
    m_refresh = [this, bar] { bar->setGradient(gradientOf(m_value)); };
}

void ParamEditor::buildFolder()
{
    auto* field = add(new FolderField(Text::tr(m_param.label)), 1);
    connect(field, &FolderField::edited, this, [this](const QString& path) { emit edited(path); });
    m_refresh = [this, field] { field->setPath(std::get<QString>(m_value)); };
}

void ParamEditor::buildFile()
{
    auto* button = add(new FileButton(m_param), 1);
    connect(button, &FileButton::chosen, this, [this](const QString& path) { emit edited(path); });
    m_refresh = [this, button] { button->setPath(std::get<QString>(m_value)); };
}

} // namespace undine
