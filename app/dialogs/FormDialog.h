#pragma once

#include "app/widgets/ParamForm.h"

#include <QDialog>

class QGridLayout;
class QLabel;
class QPushButton;
class QScrollArea;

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

protected:
    void setParams(const ParamList& params);
    /// Gives the form the dialog's whole height and puts the message under the picture. Both scroll if they must.
    void makeRoomForMore();
    /// A message with a list under it, in which the names of controls, between curly quotes, stand out.
    void setNotes(const QString& heading, const QStringList& notes);
    /// What an optional parameter starts at when it is ticked.
    virtual Value startingValue(const Param& param) const { return param.initialValue(); }

private:
    Values m_options;
    QGridLayout* m_grid;
    ParamForm* m_form = nullptr;
    QScrollArea* m_formScroller = nullptr;
    QLabel* m_message;
    QPushButton* m_accept;
    bool m_dragging = false;
};

} // namespace undine
