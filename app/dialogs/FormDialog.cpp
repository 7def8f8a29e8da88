#include "app/dialogs/FormDialog.h"

#include <QDialogButtonBox>
#include <QGridLayout>

#include <QLabel>
#include <QPushButton>

namespace undine {

FormDialog::FormDialog(QWidget* parent, const QString& title, const QString& verb, const ParamList& params,
                       QWidget* picture)
    : QDialog(parent), m_form(new ParamForm(params)), m_message(new QLabel)
{
    setWindowTitle(title);
    m_message->setObjectName("message");
    m_message->setTextFormat(Qt::PlainText);
    m_message->setWordWrap(true);
    m_message->setAlignment(Qt::AlignTop);
    m_form->setMinimumWidth(340);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_accept = buttons->addButton(verb, QDialogButtonBox::AcceptRole);
    m_accept->setObjectName("accept");
    m_accept->setDefault(true);
    auto* grid = new QGridLayout(this);
    grid->setSpacing(12);
    if (picture)
        grid->addWidget(picture, 0, 0);
    grid->addWidget(m_form, 0, 1, Qt::AlignTop);
    grid->addWidget(m_message, 1, 0, 1, 2);
    grid->addWidget(buttons, 2, 0, 1, 2);
    grid->setRowStretch(1, 1);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_form, &ParamForm::gestureStarted, this, [this] { m_dragging = true; });
    connect(m_form, &ParamForm::gestureFinished, this, [this] {
        m_dragging = false;
        emit optionsSettled();
    });
    connect(m_form, &ParamForm::edited, this, [this](const Param& param, const Value& value) {
        m_options.set(param, value);
        m_form->display(m_options);
        if (!m_dragging)
            emit optionsSettled();
    });
    m_form->display(m_options);
}

void FormDialog::setOptions(const Values& options)
{
    m_options = options;
    m_form->display(m_options);
}

void FormDialog::setMessage(const QString& message, bool problem)
{
    m_message->setText(message);
    m_message->setStyleSheet(problem ? "color: #ffb84d" : "");
    m_message->setMinimumHeight(m_message->heightForWidth(std::max(width(), minimumSizeHint().width()) - 24));
    setAcceptable(!problem);
}

void FormDialog::setAcceptable(bool acceptable)
{
    m_accept->setEnabled(acceptable);
}

} // namespace undine
