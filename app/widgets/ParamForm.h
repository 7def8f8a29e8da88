#pragma once

#include "app/widgets/ParamEditor.h"

class QCheckBox;
class QLabel;
class QToolButton;

namespace undine {

/// A row for each parameter: its label, its editor and a button that resets it.
class ParamForm : public QWidget {
    Q_OBJECT

public:
    explicit ParamForm(const ParamList& params);

    void display(const Values& values);
    /// For a variation of `base`. Those of `own` are marked where they differ from it, and go back to it.
    void display(const Values& values, const Values& base, const ParamList& own);

signals:
    void gestureStarted(const undine::Param& param);
    void edited(const undine::Param& param, const undine::Value& value);
    void gestureFinished(bool accepted);

private:
    struct Row {
        const Param* param;
        QWidget* widget;
        QWidget* heading;
        QCheckBox* present; ///< Null unless the parameter is optional.
        QLabel* absence;
        ParamEditor* editor;
        QToolButton* reset;
    };

    Row buildRow(const Param& param);
    void showValues(const Values& values);
    static void mark(const Row& row, const char* kind);

    std::vector<Row> m_rows;
    std::map<const Param*, Value> m_baseValues;
};

} // namespace undine
