#include "app/dialogs/FormDialog.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace undine {

FormDialog::FormDialog(QWidget* parent, const QString& title, const QString& verb, const ParamList& params,
                       QWidget* picture)
    : QDialog(parent), m_grid(new QGridLayout(this)), m_message(new QLabel)
{
    setWindowTitle(title);
    m_message->setObjectName("message");
    m_message->setTextFormat(Qt::PlainText);
    m_message->setWordWrap(true);
    m_message->setAlignment(Qt::AlignTop);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_accept = buttons->addButton(verb, QDialogButtonBox::AcceptRole);
    m_accept->setObjectName("accept");
    m_grid->setSpacing(12);
    if (picture)
        m_grid->addWidget(picture, 0, 0);
    m_grid->addWidget(m_message, 1, 0, 1, 2);
    m_grid->addWidget(buttons, 2, 0, 1, 2);
    m_grid->setRowStretch(1, 1);
    m_accept->setDefault(true); // only now that it is in the dialog does that last once Cancel has had the focus

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    setParams(params);
}

void FormDialog::setParams(const ParamList& params)
{
    if (m_form) { // one of its rows may be reporting an edit
        m_form->disconnect(this);
        if (m_formScroller)
            m_formScroller->takeWidget();
        m_form->hide();
        m_form->deleteLater();
    }
    m_form = new ParamForm(params);
    m_form->setMinimumWidth(340);
    if (m_formScroller) {
        m_form->layout()->setAlignment(Qt::AlignTop);
        m_formScroller->setWidget(m_form);
    } else {
        m_grid->addWidget(m_form, 0, 1, Qt::AlignTop);
    }
    connect(m_form, &ParamForm::gestureStarted, this, [this] { m_dragging = true; });
    connect(m_form, &ParamForm::gestureFinished, this, [this] {
        m_dragging = false;
        emit optionsSettled();
    });
    connect(m_form, &ParamForm::edited, this, [this](const Param& param, const Value& value) {
        m_options.set(param, m_options.has(param) || value != param.initialValue() ? value : startingValue(param));
        m_form->display(m_options);
        if (!m_dragging)
            emit optionsSettled();
    });
    m_form->display(m_options);
}

void FormDialog::makeRoomForMore()
{
    const auto scrollerFor = [](QWidget* widget) {
        auto* scroller = new QScrollArea;
        scroller->setFrameShape(QFrame::NoFrame);
        scroller->setWidgetResizable(true);
        scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        scroller->setFocusPolicy(Qt::NoFocus);
        scroller->setWidget(widget);
        return scroller;
    };
    m_grid->addWidget(scrollerFor(m_message), 1, 0);
    m_formScroller = scrollerFor(m_form);
    m_formScroller->setMinimumWidth(370);
    m_grid->addWidget(m_formScroller, 0, 1, 2, 1);
}

void FormDialog::setOptions(const Values& options)
{
    m_options = options;
    m_form->display(m_options);
}

void FormDialog::setNotes(const QString& heading, const QStringList& notes)
{
    QString list;
    for (const QString& note : notes)
        list += "<tr><td>•</td><td>" + note.toHtmlEscaped().replace(u'“', "<b>").replace(u'”', "</b>") + "</td></tr>";
    setMessage(QString("<b>%1</b><table cellspacing=4>%2</table>").arg(heading.toHtmlEscaped(), list));
    m_message->setTextFormat(Qt::RichText);
}

void FormDialog::setMessage(const QString& message, bool problem)
{
    m_message->setTextFormat(Qt::PlainText);
    m_message->setText(message);
    m_message->setStyleSheet(problem ? "color: #ffb84d" : "");
    if (!m_formScroller)
        m_message->setMinimumHeight(m_message->heightForWidth(std::max(width(), minimumSizeHint().width()) - 24));
    setAcceptable(!problem);
}

void FormDialog::setAcceptable(bool acceptable)
{
    m_accept->setEnabled(acceptable);
}

} // namespace undine
