#include "app/weather/StateStrip.h"

#include "app/panels/FormBinding.h"
#include "app/weather/StateColors.h"
#include "app/widgets/Actions.h"
#include "core/preset/States.h"
#include "core/preset/WeatherParams.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QMenu>
#include <QPainter>
#include <QScrollBar>

namespace undine {
namespace {

QIcon stateIcon(const QImage& thumbnail, int state)
{
    QPixmap picture(2 * StateThumbnails::size);
    picture.fill(colorOfState(state).darker(400));
    QPainter painter(&picture);
    painter.drawImage(0, 0, thumbnail);
    painter.fillRect(0, picture.height() - 8, picture.width(), 8, colorOfState(state));
    painter.end();
    QIcon untinted(picture);
    untinted.addPixmap(picture, QIcon::Selected);
    return untinted;
}

} // namespace

StateStrip::StateStrip(Document& document, const Viewport& viewport, WeatherActions& actions)
    : m_document(document), m_thumbnails(document, viewport), m_list(new QListWidget)
{
    setObjectName("states");
    setAttribute(Qt::WA_StyledBackground);
    m_list->setAccessibleName(tr("States"));
    m_list->setViewMode(QListView::IconMode);
    m_list->setMovement(QListView::Static);
    m_list->setWrapping(false);
    m_list->setHorizontalScrollMode(QListView::ScrollPerPixel);
    m_list->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setEditTriggers(QListView::DoubleClicked);
    m_list->setIconSize(StateThumbnails::size);
    m_list->setGridSize(StateThumbnails::size + QSize(8, fontMetrics().height() + 6));
    m_list->setFixedHeight(m_list->gridSize().height() + 9);
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_list->addActions(actions.menu()->actions());
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 4, 4, 0);
    row->addWidget(m_list, 1);
    row->addWidget(controlsFor(actions));

    connect(m_list, &QListWidget::currentRowChanged, this,
            [this](int state) { m_document.chooseState(std::max(state, 0)); });
    connect(m_list, &QListWidget::itemPressed, this, [this] { m_document.chooseState(m_list->currentRow()); });
    connect(m_list, &QListWidget::itemChanged, this, [this, &actions](QListWidgetItem* item) {
        actions.rename(m_list->row(item), item->text());
        refresh();
    });
    connect(&actions, &WeatherActions::renameWanted, this, [this] { m_list->editItem(m_list->currentItem()); });
    connect(&document, &Document::changed, this, &StateStrip::refresh);
    connect(&m_thumbnails, &StateThumbnails::drawn, this, &StateStrip::refresh);
    hide();
}

QWidget* StateStrip::controlsFor(const WeatherActions& actions)
{
    auto* controls = new QWidget;
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(0);
    for (QAction* action : actions.buttons()) {
        QToolButton* button = buttonFor(action);
        if (action->isCheckable()) {
            button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
            buttons->addStretch();
        }
        buttons->addWidget(button);
    }
    ParamForm* repeat = presetForm(m_document, {&forecast::period});
    connect(&m_document, &Document::changed, repeat,
            [this, repeat] { repeat->setEnabled(!m_document.whole().forecast.empty()); });
    auto* column = new QVBoxLayout(controls);
    column->setContentsMargins({});
    column->addLayout(buttons);
    column->addWidget(repeat);
    column->addStretch();
    controls->ensurePolished();
    controls->setFixedWidth(std::max(fontMetrics().horizontalAdvance(u'0') * 34, buttons->sizeHint().width()));
    return controls;
}

void StateStrip::refresh()
{
    const QStringList names = stateNames(m_document.whole());
    setVisible(names.size() > 1);
    const QSignalBlocker quiet(m_list);
    while (m_list->count() > names.size())
        delete m_list->takeItem(m_list->count() - 1);
    for (int state = 0; state < names.size() && names.size() > 1; ++state) {
        QListWidgetItem* item = state < m_list->count() ? m_list->item(state) : new QListWidgetItem(m_list);
        item->setFlags(item->flags().setFlag(Qt::ItemIsEditable, state > 0));
        item->setText(names[state]);
        item->setSizeHint(m_list->gridSize() - QSize(2, 2));
        if (const QImage picture = m_thumbnails.of(names[state]); item->data(Qt::UserRole) != picture.cacheKey()) {
            item->setData(Qt::UserRole, picture.cacheKey());
            item->setIcon(stateIcon(picture, state));
        }
    }
    m_list->setCurrentRow(m_document.state());
}

} // namespace undine
