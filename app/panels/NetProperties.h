#pragma once

#include "app/document/Document.h"

#include <QWidget>

class QLabel;

namespace undine {

/// The terrain's size, degree, count and knots.
class NetProperties : public QWidget {
    Q_OBJECT

public:
    explicit NetProperties(Document& document);

private:
    void change(const Param& param, const Value& value);
    void refresh();

    Document& m_document;
    class ParamForm* m_form;
    QLabel* m_problem;
};

} // namespace undine
