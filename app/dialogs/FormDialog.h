#pragma once

#include "app/widgets/ParamForm.h"

#include <QDialog>

class QLabel;
class QPushButton;

namespace undine {

/// A picture beside a form of options, with a message under them.
class FormDialog : public QDialog {
    Q_OBJECT

public:
    /// `picture` may be null.
    FormDialog(QWidget* parent, const QString& title, const QString& verb, const ParamList& params, QWidget* picture);

    const Values& options() const { return m_options; }
    void setOptions(const Values& options);
    /// A problem keeps the dialog from being accepted.
    void setMessage(const QString& message, bool problem = false);
    void setAcceptable(bool acceptable);

signals:
    /// Not in the middle of a slider's drag.
    void optionsSettled();

private:
    Values m_options;
    ParamForm* m_form;
    QLabel* m_message;
    QPushButton* m_accept;
    bool m_dragging = false;
};

} // namespace undine
