#include "app/zones/ZonesPanel.h"

#include "app/panels/FormBinding.h"
#include "app/tools/ToolParams.h"
#include "app/widgets/Actions.h"
#include "app/widgets/Fold.h"
#include "app/widgets/Inputs.h"
#include "app/zones/LayerGroups.h"
#include "app/zones/ZoneEdits.h"
#include "app/zones/ZoneToolParams.h"
#include "core/preset/States.h"
#include "core/preset/ZoneJson.h"

#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace undine {
namespace {

constexpr int whirlpoolTool = 3;
constexpr int brushTool = 4;
constexpr int markerTool = 5;

QLabel* panelHeading(const QString& text = {})
{
    auto* label = new QLabel(text);
    QFont font = label->font();
    font.setBold(true);
    label->setFont(font);
    return label;
}

} // namespace

ZonesPanel::ZonesPanel(Workspace& workspace, const QList<QAction*>& tools)
    : m_workspace(workspace), m_tools(tools), m_hint(new QLabel), m_list(new QListWidget), m_state(new ChoiceBox),
      m_groups(new LayerGroups(workspace.document))
{
    m_hint->setText(
        tr("Zones and paint make a calm, a swell, foam, a colour or a current in one place. Choose a tool above."));
    m_hint->setWordWrap(true);
    add(buttonRowFor(tools.mid(0, whirlpoolTool)));
    add(buttonRowFor(tools.mid(whirlpoolTool)));
    add(m_hint);
    add(m_toolHeading = panelHeading());
    addToolSettings();
    add(m_listHeading = panelHeading(tr("Zones in the preset")));
    add(m_listRow = listWithButtons());
    addForms();
    add(m_groups);
    add(new Fold(tr("Currents"), presetForm(workspace.document, {&currents::solve})));

    for (QAction* action : tools)
        connect(action, &QAction::toggled, this, &ZonesPanel::refresh, Qt::QueuedConnection);
    connect(&workspace.document, &Document::changed, this, &ZonesPanel::refresh);
    connect(&workspace.settings, &ToolSettings::changed, this, &ZonesPanel::refresh);
    connect(&workspace.selection, &Selection::zoneChanged, this, &ZonesPanel::refresh);
    refresh();
}

void ZonesPanel::addToolSettings()
{
    const auto addForm = [&](const char* name, const ParamList& params) {
        auto* form = new ParamForm(params);
        form->setObjectName(name);
        connect(form, &ParamForm::edited, &m_workspace.settings, &ToolSettings::set);
        add(form);
        return form;
    };
    m_effect = addForm("zoneEffect", {&painting::effect, &painting::calm, &painting::swell, &painting::group,
                                      &painting::foam, &painting::color, &painting::clarity, &painting::speed});
    add(m_effectState = new ChoiceBox);
    m_effectState->setObjectName("paintState");
    m_effectState->setAccessibleName(tr("Weather to paint"));
    connect(m_effectState, &QComboBox::activated, this,
            [this] { m_workspace.settings.set(painting::state, m_effectState->currentData().toString()); });
    m_brush = addForm("paintBrush", {&tool::radius, &painting::softness, &painting::strength, &painting::erases});
    add(m_clearPaint = new QPushButton);
    m_clearPaint->setObjectName("clearPaint");
    connect(m_clearPaint, &QPushButton::clicked, this,
            [this] { m_workspace.document.edit(tr("Clear the paint"), [](Preset& edited) { edited.paint.clear(); }); });
    m_marker = addForm("driftMarker", {&painting::marker, &painting::markerTime, &painting::markerSpan});
}

QWidget* ZonesPanel::listWithButtons()
{
    m_list->setObjectName("zoneList");
    m_list->setAccessibleName(tr("Zones"));
    connect(m_list, &QListWidget::currentRowChanged, &m_workspace.selection, &Selection::selectZone);
    auto* holder = new QWidget;
    holder->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    auto* grid = new QGridLayout(holder);
    grid->setContentsMargins({});
    grid->setSpacing(2);
    grid->addWidget(m_list, 0, 0, 2, 1);
    const auto addButton = [&](int place, const QString& text, const QString& iconName,
                               const std::function<void()>& act) {
        QAction* action = makeAction(this, text, iconName);
        connect(action, &QAction::triggered, this, act);
        grid->addWidget(buttonFor(action), place % 2, 1 + place / 2);
    };
    addButton(0, tr("Move the zone earlier"), "up", [this] { moveSelected(-1); });
    addButton(1, tr("Move the zone later, over the others"), "down", [this] { moveSelected(1); });
    addButton(2, tr("Duplicate the zone"), "duplicate", [this] {
        if (m_workspace.selection.zoneIndex() < 0)
            return;
        PresetZone copy = m_workspace.document.preset().zones[m_workspace.selection.zoneIndex()];
        moveZone(copy, {}, glm::dvec2(1 + copy.values.number(zone::feather)));
        addZone(m_workspace, copy);
    });
    addButton(3, tr("Delete the zone"), "delete", [this] { removeSelectedZone(m_workspace); });
    return holder;
}

void ZonesPanel::moveSelected(int step)
{
    const int index = m_workspace.selection.zoneIndex();
    if (std::min(index, index + step) < 0 || index + step >= m_workspace.document.preset().zones.size())
        return;
    m_workspace.document.edit(tr("Reorder the zones"), [&](Preset& edited) { edited.zones.move(index, index + step); });
    m_workspace.selection.selectZone(index + step);
}

void ZonesPanel::addForms()
{
    const auto write = [this](Preset& preset, const Param& param, const Value& value) {
        const int index = m_workspace.selection.zoneIndex();
        if (index >= 0 && index < preset.zones.size() &&
            std::ranges::count(zoneParams(preset.zones[index].form), &param) > 0)
            preset.zones[index].values.set(param, value);
    };
    for (const PresetZone::Form form : {PresetZone::Circle, PresetZone::Outline, PresetZone::Path}) {
        add(m_forms[form] = new ParamForm(zoneParams(form)));
        m_forms[form]->setObjectName(iconNameOf(PresetZone{form}));
        bindForm(*m_forms[form], m_workspace.document, write);
    }
    add(m_state);
    m_state->setObjectName("zoneState");
    m_state->setAccessibleName(tr("Weather in the zone"));
    m_state->setToolTip(tr("The zone holds this state, whatever the forecast does outside it."));
    connect(m_state, &QComboBox::activated, this, [this, write](int row) {
        const Value state = row == 0 ? Value() : m_state->currentData().toString();
        m_workspace.document.edit(tr("Change the zone's weather"),
                                  [&](Preset& edited) { write(edited, zone::state, state); });
    });
}

qsizetype ZonesPanel::toolIndex() const
{
    const auto found =
        std::find_if(m_tools.begin(), m_tools.end(), [](const QAction* action) { return action->isChecked(); });
    return found == m_tools.end() ? -1 : found - m_tools.begin();
}

void ZonesPanel::refreshStates(QComboBox& box, const QString& chosen, bool offersNone) const
{
    box.clear();
    if (offersNone)
        box.addItem(tr("Weather: as forecast"));
    for (const QString& name : stateNames(m_workspace.document.whole()))
        box.addItem(tr("Weather: %1").arg(name), name);
    const int row = chosen.isEmpty() ? -1 : box.findData(chosen);
    box.setCurrentIndex(row >= 0 ? row : offersNone ? 0 : 1);
}

void ZonesPanel::refreshToolSettings()
{
    const Values& settings = m_workspace.settings.values();
    const qsizetype strokes = m_workspace.document.preset().paint.size();
    const qsizetype inHand = toolIndex();
    const bool hasEffect = inHand >= 0 && inHand != whirlpoolTool && inHand != markerTool;
    for (const auto& [form, isShown] :
         {std::pair(m_effect, hasEffect), {m_brush, inHand == brushTool}, {m_marker, inHand == markerTool}}) {
        form->setVisible(isShown);
        form->display(settings);
    }
    m_toolHeading->setText(inHand == brushTool ? tr("Brush") : tr("The next zone that you draw"));
    m_toolHeading->setVisible(hasEffect);
    refreshStates(*m_effectState, settings.text(painting::state), false);
    m_effectState->setVisible(hasEffect && painting::is(settings, "weather") && m_effectState->count() > 1);
    m_clearPaint->setText(tr("Clear all paint (strokes: %1)").arg(strokes));
    m_clearPaint->setVisible(inHand == brushTool && strokes > 0);
}

void ZonesPanel::refreshList()
{
    const QList<PresetZone>& zones = m_workspace.document.preset().zones;
    const QSignalBlocker blocker(m_list);
    while (m_list->count() > zones.size())
        delete m_list->takeItem(m_list->count() - 1);
    for (int row = 0; row < zones.size(); ++row) {
        QListWidgetItem* entry = row < m_list->count() ? m_list->item(row) : new QListWidgetItem(m_list);
        entry->setText(zones[row].values.text(zone::name));
        if (const QString iconName = iconNameOf(zones[row]); entry->data(Qt::UserRole) != iconName) {
            entry->setData(Qt::UserRole, iconName);
            entry->setIcon(icon(iconName));
        }
    }
    m_list->setCurrentRow(m_workspace.selection.zoneIndex());
    m_list->setFixedHeight(std::clamp(m_list->count(), 3, 5) * std::max(m_list->sizeHintForRow(0), 1) + 6);
}

void ZonesPanel::refresh()
{
    const int index = m_workspace.selection.zoneIndex();
    const bool showsZone = index >= 0 && toolIndex() < brushTool;
    const PresetZone selected = showsZone ? m_workspace.document.preset().zones[index] : PresetZone();
    refreshToolSettings();
    refreshList();
    m_hint->setVisible(index < 0 && toolIndex() < 0);
    m_listHeading->setVisible(showsZone);
    m_listRow->setVisible(showsZone);
    for (std::size_t form = 0; form < m_forms.size(); ++form)
        m_forms[form]->setVisible(showsZone && selected.form == form);
    m_forms[selected.form]->display(selected.values);
    refreshStates(*m_state, selected.values.has(zone::state) ? selected.values.text(zone::state) : QString(), true);
    m_state->setVisible(showsZone && !m_workspace.document.whole().states.empty());

    const Values& settings = m_workspace.settings.values();
    const bool zoneHasGroup = selected.values.has(zone::waves) && selected.values.text(zone::group) != "all";
    const bool toolHasGroup = !m_effect->isHidden() && painting::group.relevant(settings);
    m_groups->showGroup(zoneHasGroup   ? selected.values.text(zone::group)
                        : toolHasGroup ? settings.text(painting::group)
                                       : "all");
}

} // namespace undine
