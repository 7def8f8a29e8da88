#include "app/window/WarningList.h"

#include "app/widgets/Actions.h"
#include "app/widgets/SlowEdit.h"
#include "core/preset/Linking.h"
#include "core/preset/SkyParams.h"

#include <QFileDialog>
#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

namespace undine {

WarningList::WarningList(Document& document, Viewport& viewport, const Autosave& autosave, QAction* saveAs,
                         LevelActions& level)
    : QFrame(&viewport), m_document(document), m_viewport(viewport), m_autosave(autosave), m_saveAs(saveAs),
      m_level(level), m_show(makeAction(this, tr("&Warnings"), "warning", Qt::Key_F8)), m_more(new QLabel)
{
    setObjectName("warnings");
    setAttribute(Qt::WA_NoMousePropagation);
    // Floating over the viewport, it does not resize the picture in mid-drag.
    auto* column = new QVBoxLayout(&viewport);
    column->addWidget(this);
    column->addStretch();

    constexpr int mostShown = 4;
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(9, 5, 4, 5);
    grid->setVerticalSpacing(4);
    grid->setColumnStretch(0, 1);
    for (int i = 0; i < mostShown; ++i) {
        const Row& row = m_rows.emplace_back(Row{new QLabel, new QPushButton});
        row.text->setTextFormat(Qt::PlainText);
        row.text->setWordWrap(true);
        row.remedy->setAutoDefault(true);                                      // so that Enter presses it
        row.text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred); // or a long path widens the window
        grid->addWidget(row.text, i, 0);
        grid->addWidget(row.remedy, i, 1);
        connect(row.remedy, &QPushButton::clicked, this, [this, i] {
            const Entry entry = m_entries[i]; // mending replaces the entries
            m_viewport.setFocus();            // or it would go to whatever follows the button that is about to hide
            if (entry.choices.empty())
                entry.mend();
            else
                offer(entry.choices, m_rows[i].remedy);
            refresh();
        });
    }
    grid->addWidget(m_more, mostShown, 0);
    QAction* close = makeAction(this, tr("Hide the warnings"), "close");
    grid->addWidget(buttonFor(close), 0, 2, Qt::AlignTop);

    connect(close, &QAction::triggered, this, &QWidget::hide);
    connect(m_show, &QAction::triggered, this, [this] {
        show();
        m_rows.front().remedy->setFocus(Qt::TabFocusReason);
    });
    connect(&document, &Document::wasReset, this, [this] { m_dismissed.clear(); });
    connect(&document, &Document::changed, this, &WarningList::refresh);
    connect(&document, &Document::bedChanged, this, &WarningList::refresh);
    connect(&level.watcher(), &LevelWatcher::failureChanged, this, &WarningList::refresh, Qt::QueuedConnection);
    connect(&document, &Document::flowChanged, this, &WarningList::refresh);
    connect(&document, &Document::solvingFailureChanged, this, &WarningList::refresh, Qt::QueuedConnection);
    connect(&viewport.look(), &LookLoader::baked, this, &WarningList::refresh);
    connect(&autosave, &Autosave::finished, this, &WarningList::refresh);
    connect(&document, &Document::saved, this, &WarningList::refresh, Qt::QueuedConnection);
    connect(&viewport, &Viewport::warningsChanged, this, &WarningList::refresh, Qt::QueuedConnection);
    refresh();
}

std::vector<WarningList::Entry> WarningList::gather()
{
    std::vector<Entry> entries;
    if (!m_autosave.failure().isEmpty())
        entries.push_back(
            {tr("Autosave failed: %1").arg(m_autosave.failure()), tr("Save as…"), [this] { m_saveAs->trigger(); }});
    const auto retry = [this] { m_document.retrySolving(); };
    gatherLevelEntries(entries);
    if (const QString& cause = m_document.bed().failure(); !cause.isEmpty())
        entries.push_back({tr("The level's seabed could not be made. %1").arg(cause), tr("Try again"), retry});
    if (const QString& cause = m_document.shore().failure(); !cause.isEmpty())
        entries.push_back({tr("The waves over the seabed could not be solved. %1").arg(cause), tr("Try again"), retry});
    if (const QString& cause = m_document.flow().failure(); !cause.isEmpty())
        entries.push_back({tr("The lakes and rivers could not be solved. %1").arg(cause), tr("Try again"), retry});
    if (const QString& cause = m_document.currents().failure(); !cause.isEmpty())
        entries.push_back({tr("The currents could not be solved. %1").arg(cause), tr("Try again"), retry});
    if (const QString& cause = m_viewport.look().failure(); !cause.isEmpty())
        entries.push_back({tr("The sky and the textures could not be baked. %1").arg(cause), tr("Try again"),
                           [this] { m_viewport.setOptions(m_viewport.options()); }});
    for (const Warning& warning : warningsOf(*m_document.surface()))
        entries.push_back(entryOf(warning));
    const LookTextures& textures = m_viewport.drawnFrame().textures;
    for (const QString& message : m_viewport.warnings())
        entries.push_back(textures.exposureWarnings.contains(message)
                              ? exposureEntry(message, textures.sky->suitedExposure())
                              : fileEntry(message));
    if (!m_document.loadWarnings().isEmpty())
        entries.push_back(loadEntry());
    std::erase_if(entries, [this](const Entry& entry) { return m_dismissed.contains(entry.text); });
    return entries;
}

WarningList::Entry WarningList::entryOf(const Warning& warning)
{
    if (!warning.fix)
        return {warning.text, tr("Dismiss"), [this, text = warning.text] { m_dismissed << text; }};
    if (warning.choices.empty())
        return {warning.text, warning.remedy,
                [this, warning] { editWholeWithProgress(m_document, warning.remedy, warning.fix); }};
    std::vector<Warning::Choice> choices{{warning.remedy, warning.fix}};
    std::ranges::copy(warning.choices, std::back_inserter(choices));
    return {warning.text, tr("Choose…"), {}, choices};
}

void WarningList::offer(const std::vector<Warning::Choice>& choices, QWidget* button)
{
    auto* menu = new QMenu(window());
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const Warning::Choice& choice : choices)
        menu->addAction(choice.remedy, this,
                        [this, choice] { editWholeWithProgress(m_document, choice.remedy, choice.fix); });
    menu->popup(button->mapToGlobal(button->rect().bottomLeft()));
}

void WarningList::gatherLevelEntries(std::vector<Entry>& entries)
{
    const Preset& preset = m_document.whole();
    if (!preset.level)
        return;
    const QStringList messages = levelWarningsOf(preset);
    if (!preset.level->loaded)
        return entries.push_back({messages.front(), tr("Find it…"), [this] { m_level.choose(); }});
    if (const QString& cause = m_level.watcher().failure(); !cause.isEmpty())
        entries.push_back({tr("%1. The level is kept as it was last read.").arg(cause), tr("Try again"),
                           [this] { m_level.watcher().reload(); }});
    if (!messages.isEmpty()) {
        const QString text =
            tr("%n texture(s) of the level cannot be read. %1", nullptr, static_cast<int>(messages.size()))
                .arg(messages.front());
        entries.push_back({text, tr("Dismiss"), [this, text] { m_dismissed << text; }});
    }
}

WarningList::Entry WarningList::loadEntry()
{
    const QStringList& all = m_document.loadWarnings();
    QString text = all.mid(0, 2).join(u'\n').remove(QFileInfo(m_document.path()).absolutePath() + u'/');
    if (all.size() > 2)
        text += u'\n' + tr("… and %1 more.").arg(all.size() - 2);
    const bool hasUnknown = m_document.whole().withoutUnknownKeys() != m_document.whole();
    return {text, hasUnknown ? tr("Remove the keys") : tr("Dismiss"), [this, text] {
                m_dismissed << text;
                m_document.editWhole(tr("Remove unknown keys"),
                                     [](Preset& preset) { preset = preset.withoutUnknownKeys(); });
            }};
}

WarningList::Entry WarningList::exposureEntry(const QString& message, double exposure)
{
    const QString remedy = tr("Set the exposure");
    const double allowed = std::clamp(exposure, sky::exposure.limits.low, sky::exposure.limits.high);
    return {message, remedy, [this, remedy, allowed] {
                m_document.edit(remedy, [&](Preset& preset) { preset.values.set(sky::exposure, allowed); });
            }};
}

// An error's message begins with its file.
WarningList::Entry WarningList::fileEntry(const QString& message)
{
    Entry entry{message, tr("Dismiss"), [this, message] { m_dismissed << message; }};
    Preset(m_document.whole()).forFiles([&](const Values& values, const Param& param, const QString&) {
        if (const QString path = values.text(param); message.startsWith(path + u':'))
            entry = {message, QFileInfo::exists(path) ? tr("Choose another…") : tr("Find it…"),
                     [this, path, &param] { findFile(path, param); }};
    });
    return entry;
}

void WarningList::findFile(const QString& lost, const Param& param)
{
    const QString name = QFileInfo(lost).fileName();
    const QString found =
        QFileDialog::getOpenFileName(this, tr("Find %1").arg(name), QFileInfo(m_document.path()).path(),
                                     tr("Supported files (%1);;All files (*)").arg(param.patterns));
    if (found.isEmpty())
        return;
    // Files that went missing together have usually moved together.
    m_document.editWhole(tr("Find files"), [&](Preset& preset) {
        preset.forFiles([&](Values& values, const Param& other, const QString&) {
            const QString path = values.text(other);
            const QString beside = QFileInfo(found).dir().filePath(QFileInfo(path).fileName());
            if (path == lost)
                values.set(other, found);
            else if (!QFileInfo::exists(path) && QFileInfo(beside).isFile())
                values.set(other, beside);
        });
    });
}

void WarningList::refresh()
{
    const std::vector<Entry> before = std::exchange(m_entries, gather());
    for (std::size_t i = 0; i < m_rows.size(); ++i) {
        const bool used = i < m_entries.size();
        m_rows[i].text->setVisible(used);
        m_rows[i].remedy->setVisible(used);
        m_rows[i].text->setText(used ? m_entries[i].text : QString());
        m_rows[i].remedy->setText(used ? m_entries[i].remedy : QString());
    }
    m_more->setVisible(m_entries.size() > m_rows.size());
    m_more->setText(tr("… and %1 more.").arg(std::ssize(m_entries) - std::ssize(m_rows)));
    m_show->setEnabled(!m_entries.empty());
    m_show->setIconText(QString::number(m_entries.size()));
    // A list that was put away comes back only for something new.
    if (m_entries.empty() || m_entries.size() > before.size())
        setVisible(!m_entries.empty());
}

} // namespace undine
