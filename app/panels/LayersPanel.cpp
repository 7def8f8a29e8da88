#include "app/panels/LayersPanel.h"

#include "app/placed/EditedBodyBar.h"
#include "app/widgets/Actions.h"
#include "app/widgets/Messages.h"
#include "core/preset/LayerParams.h"
#include "core/waves/WindWaves.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QMenu>

namespace undine {

namespace {

/// Shows while the chosen state has other layers than the base.
QWidget* ownLayersBar(Document& document)
{
    auto* bar = new QWidget;
    auto* label = new QLabel(Text::tr("This state's own layers"));
    label->setProperty("mark", "own");
    QAction* revert = makeAction(bar, Text::tr("Revert to the base's layers"), "reset");
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(4, 0, 0, 0);
    row->addWidget(label, 1);
    row->addWidget(buttonFor(revert));
    QObject::connect(revert, &QAction::triggered, &document, [&document] {
        document.edit(Text::tr("Revert layers"), [&](Preset& preset) { preset.layers = document.whole().layers; });
    });
    QObject::connect(&document, &Document::changed, bar, [bar, &document] {
        bar->setVisible(document.state() > 0 && document.preset().layers != document.whole().layers);
    });
    bar->hide();
    return bar;
}

} // namespace

LayersPanel::LayersPanel(Workspace& workspace)
    : m_workspace(workspace), m_list(new LayerList(workspace)), m_menu(new QMenu(tr("&Layer"), this))
{
    QMenu* addMenu = m_menu->addMenu(icon("add"), tr("&Add"));
    for (const LayerType& type : layerTypes()) {
        QAction* action = makeAction(this, Text::tr(type.label), type.key);
        action->setStatusTip(Text::tr(type.tip));
        connect(action, &QAction::triggered, this, [this, &type] { addLayer(type); });
        addMenu->addAction(action);
    }

    const Selection& selection = workspace.selection;
    QList<QAction*> needLayer;
    const auto offer = [&](const QString& text, const QString& iconName, const QKeySequence& key, auto act) {
        QAction* action = makeAction(this, text, iconName, key);
        connect(action, &QAction::triggered, this, act);
        m_menu->addAction(action);
        needLayer << action;
        return action;
    };
    QAction* duplicate = offer(tr("&Duplicate layer"), "duplicate", Qt::CTRL | Qt::Key_D, [this] { duplicateLayer(); });
    offer(tr("&Rename layer"), {}, Qt::Key_F2,
          [this] { m_list->editItem(m_list->currentItem(), LayerList::NameColumn); });
    QAction* up = offer(tr("Move layer &up"), "up", Qt::CTRL | Qt::Key_Up,
                        [this, &selection] { m_list->moveSelected(selection.layerIndex() - 1); });
    QAction* down = offer(tr("Move layer do&wn"), "down", Qt::CTRL | Qt::Key_Down,
                          [this, &selection] { m_list->moveSelected(selection.layerIndex() + 1); });
    offer(tr("&Mute layer"), "hidden", Qt::Key_M, [this] { m_list->toggleSelected(layer::muted); });
    offer(tr("&Solo layer"), "solo", Qt::Key_S, [this] { m_list->toggleSelected(layer::solo); });
    QAction* split = offer(tr("S&plit into layers"), "split", {}, [this, &selection] {
        insertLayers(tr("Split into layers"), splitIntoLayers(*selection.layer()), true);
    });
    QAction* remove =
        offer(tr("De&lete layer"), "delete", deleteKey(), [this] { insertLayers(tr("Delete layer"), {}, true); });
    // Delete pressed over selected control points must not take a layer.
    remove->setShortcutContext(Qt::WidgetShortcut);
    m_list->addAction(remove);
    makeClipboardActions();
    needLayer << m_clipboard.first(3);

    const auto follow = [needLayer, split, &selection] {
        for (QAction* action : needLayer)
            action->setEnabled(selection.layer() && (action != split || selection.layer()->uses(layer::seed)));
    };
    connect(&selection, &Selection::layerChanged, this, follow);
    connect(&workspace.document, &Document::changed, this, follow);
    follow();
    m_list->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_list, &QWidget::customContextMenuRequested, this, [this](const QPoint& at) {
        QMenu::exec(m_menu->actions() + m_clipboard, m_list->mapToGlobal(at), nullptr, this);
    });

    QToolButton* add = buttonFor(addMenu->menuAction());
    add->setPopupMode(QToolButton::InstantPopup);
    add->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(0);
    buttons->addWidget(add);
    buttons->addStretch();
    for (QAction* action : {split, duplicate, up, down, remove})
        buttons->addWidget(buttonFor(action));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 4, 4, 4);
    column->setSpacing(2);
    column->addLayout(buttons);
    column->addWidget(ownLayersBar(workspace.document));
    column->addWidget(editedBodyBar(workspace.document));
    column->addWidget(m_list);
}

void LayersPanel::makeClipboardActions()
{
    const auto offer = [this](const QString& text, const QKeySequence& keys, auto act) {
        m_clipboard << makeAction(this, text, {}, keys);
        connect(m_clipboard.back(), &QAction::triggered, this, act);
    };
    const auto copy = [](const std::vector<Layer>& layers) {
        QGuiApplication::clipboard()->setText(writeLayers(layers));
    };
    offer(tr("Cu&t layer"), QKeySequence::Cut, [this, copy] {
        copy({*m_workspace.selection.layer()});
        insertLayers(tr("Cut layer"), {}, true);
    });
    offer(tr("&Copy layer"), QKeySequence::Copy, [this, copy] { copy({*m_workspace.selection.layer()}); });
    offer(tr("Copy &all layers"), Qt::CTRL | Qt::SHIFT | Qt::Key_C,
          [this, copy] { copy(m_workspace.document.preset().layers); });
    offer(tr("&Paste layers"), QKeySequence::Paste, [this] {
        reportingErrors(this, tr("There are no layers to paste"), [this] {
            insertLayers(tr("Paste layers"), readLayers(QGuiApplication::clipboard()->text(), tr("The clipboard")));
        });
    });
}

void LayersPanel::insertLayers(const QString& stepName, const std::vector<Layer>& layers, bool replacing)
{
    if (m_workspace.document.preset().layers.size() + layers.size() - (replacing ? 1 : 0) > maxLayers) {
        showMessage(this, QMessageBox::Warning, stepName, tr("A preset holds at most %1 layers.").arg(maxLayers));
        return;
    }
    const int place = m_workspace.selection.layerIndex() + (replacing ? 0 : 1);
    m_workspace.document.edit(stepName, [&](Preset& preset) {
        if (replacing)
            preset.layers.erase(preset.layers.begin() + place);
        preset.layers.insert(preset.layers.begin() + place, layers.begin(), layers.end());
    });
    m_workspace.selection.selectLayer(place);
}

void LayersPanel::addLayer(const LayerType& type)
{
    Layer layer(type.key);
    if (layer.is("noise")) {
        layer.values.set(layer::wavelength, 3.0);
        layer.values.set(layer::amplitude, 0.03);
    }
    if (layer.is("ripple"))
        layer.values.set(ripple::repeat, ripple::repeat.initialValue());
    // A new layer should not push the sea past the limit and flatten the others' crests.
    const double spare = std::max(0.0, steepnessLimit - m_workspace.document.surface()->table.steepness);
    for (const Param* sharpens : {&layer::steepness, &wind::choppiness}) {
        if (layer.uses(*sharpens))
            layer.values.set(*sharpens, std::min(layer.values.number(*sharpens), std::floor(spare * 100) / 100));
    }
    insertLayers(tr("Add layer"), {layer});
}

void LayersPanel::duplicateLayer()
{
    Layer copy = *m_workspace.selection.layer();
    if (!copy.values.isDefault(layer::name))
        copy.values.set(layer::name, tr("%1 copy").arg(copy.title()));
    insertLayers(tr("Duplicate layer"), {copy});
}

} // namespace undine
