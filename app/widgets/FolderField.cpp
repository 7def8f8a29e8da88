#include "app/widgets/FolderField.h"

#include <QFileDialog>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QPushButton>

namespace undine {

FolderField::FolderField(const QString& label) : m_text(new QLineEdit)
{
    m_text->setAccessibleName(label);
    m_text->setPlaceholderText(tr("Type or paste a path"));
    auto* browse = new QPushButton(tr("Browse…"));
    browse->setAutoDefault(false); // Enter is for a dialog's own button
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(4);
    row->addWidget(m_text, 1);
    row->addWidget(browse);
    setFocusProxy(m_text);

    connect(m_text, &QLineEdit::textEdited, this, [this] { emit edited(path()); });
    connect(browse, &QPushButton::clicked, this, [this, label] {
        if (const QString chosen = QFileDialog::getExistingDirectory(this, label, path()); !chosen.isEmpty())
            emit edited(chosen);
    });
}

void FolderField::setPath(const QString& path)
{
    if (path != this->path())
        m_text->setText(QDir::toNativeSeparators(path));
}

QString FolderField::path() const
{
    QString typed = QDir::fromNativeSeparators(m_text->text().trimmed());
    if (typed.size() > 1 && typed.startsWith(u'"') && typed.endsWith(u'"')) // as Explorer copies a path
        typed = typed.mid(1).chopped(1);
    return typed == "~" || typed.startsWith("~/") ? QDir::homePath() + typed.mid(1) : typed;
}

} // namespace undine
