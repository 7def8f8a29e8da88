#pragma once

#include "app/document/Document.h"

#include <QWidget>

class QCheckBox;
class QLabel;

namespace undine {

/// A check box for each layer, which puts it in the group that a zone or the brush scales.
class LayerGroups : public QWidget {
    Q_OBJECT

public:
    explicit LayerGroups(Document& document);

    /// `group` is a key of zone::group. With "all" it hides.
    void showGroup(const QString& group);

private:
    Document& m_document;
    QString m_group;
    QLabel* m_title;
    std::vector<QCheckBox*> m_boxes;
};

} // namespace undine
